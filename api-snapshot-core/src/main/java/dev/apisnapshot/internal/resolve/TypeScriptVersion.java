package dev.apisnapshot.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.semver4j.Semver;
import org.semver4j.SemverException;

/** Matches releases of TypeScript against ranges. */
final class TypeScriptVersion {
  /** The release whose view of a package the standard loaders record. */
  static final String RECORDED = "6.0";

  private static final Map<List<String>, Boolean> ANSWERS = new ConcurrentHashMap<>();

  private TypeScriptVersion() {}

  static boolean isIn(String release, String range) {
    return ANSWERS.computeIfAbsent(List.of(release, range), unused -> satisfies(release, range));
  }

  /** A release stands for its patch 3, as those before 2 are previews. */
  private static boolean satisfies(String release, String range) {
    try {
      return range.isBlank() || new Semver(release + ".3").satisfies(range);
    } catch (SemverException | NumberFormatException e) {
      // TypeScript passes over a range that it cannot read.
      return false;
    }
  }
}
