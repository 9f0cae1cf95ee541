package dev.apisnapshot.internal.resolve;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.semver4j.Semver;
import org.semver4j.SemverException;

/** The release of TypeScript whose view of a package is recorded. */
final class TypeScriptVersion {
  private static final String VERSION = "6.0.3";

  private final Map<String, Boolean> answers = new ConcurrentHashMap<>();

  /** Returns whether it is in a range of {@code typesVersions} or a {@code types@} condition. */
  boolean isIn(String range) {
    return answers.computeIfAbsent(range, TypeScriptVersion::satisfies);
  }

  private static boolean satisfies(String range) {
    try {
      return range.isBlank() || new Semver(VERSION).satisfies(range);
    } catch (SemverException | NumberFormatException e) {
      // TypeScript passes over a range that it cannot read.
      return false;
    }
  }
}
