package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.resolve.Dialect.Quirk;
import dev.apisnapshot.internal.semver.VersionRange;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The Node.js releases that read package.json alike, oldest ways first. Names and ranges are the
 * categories of the npm package node-exports-info.
 *
 * <p>{@code exports} counts from 12.17 and 13.0, and has patterns from 12.20 and 14.13. Folder
 * mappings end with 17.0. From 20.19 and 22.12, {@code require} loads ES modules.
 */
public enum NodeRelease {
  PRE_EXPORTS("pre-exports", "<12.17"),
  BROKEN("broken", "13.0 || 13.1"),
  EXPERIMENTAL("experimental", ">=13.2 <13.7"),
  MAIN_FALLBACK("conditions-main-fallback", ">=13.7 <13.10"),
  CONDITIONS("conditions", ">=13.10 <13.13"),
  EXACT_TARGETS("broken-dir-slash-conditions-dot-segments", "13.13 || 14.0"),
  NULL_FALLTHROUGH(
      "broken-dir-slash-conditions-dot-segments+null-fallthrough",
      ">=12.17 <12.19 || ^13.14.0 || >=14.1 <14.6"),
  REQUIRE_NULL_FALLTHROUGH(
      "broken-dir-slash-conditions-dot-segments+require-null-fallthrough", ">=14.6 <14.9"),
  NO_DOT_SEGMENTS("broken-dir-slash-conditions", "12.19 || >=14.9 <14.13"),
  PATTERNS("patterns", "^12.20.0 || >=14.13 <14.19 || >=15.0 <16.9"),
  TRAILERS("pattern-trailers-no-node-addons", "16.9"),
  NODE_ADDONS("pattern-trailers", "^14.19.0 || >=16.10 <16.14"),
  JSON_IMPORTS("pattern-trailers+json-imports", "^16.14.0"),
  NO_FOLDERS("pattern-trailers-no-dir-slash", "17.0"),
  NO_FOLDERS_JSON_IMPORTS(
      "pattern-trailers-no-dir-slash+json-imports", ">=17.1 <20.19 || >=21.0 <21.5"),
  IGNORES_INVALID(
      "pattern-trailers-no-dir-slash+json-imports+ignore-invalid-exports", ">=21.5 <22.12"),
  REQUIRE_ESM_BACKPORT("require-esm-no-ignore-invalid-exports", "^20.19.0"),
  REQUIRE_ESM("require-esm", ">=22.12 <22.18 || >=23.0 <23.6"),
  STRIPS_TYPES("strips-types", "^22.18.0 || >=23.6");

  private final String category;
  private final String range;

  NodeRelease(String category, String range) {
    this.category = category;
    this.range = range;
  }

  /** Returns the category's name. */
  public String category() {
    return category;
  }

  /** Returns its versions as a semver range. */
  public String range() {
    return range;
  }

  /** Returns the categories that have a version in the range, newest first. */
  public static List<NodeRelease> within(VersionRange range) {
    return Stream.of(values())
        .filter(it -> range.overlaps(Objects.requireNonNull(VersionRange.parse(it.range))))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  boolean isBefore(NodeRelease other) {
    return compareTo(other) < 0;
  }

  boolean hasImport() {
    return !isBefore(EXPERIMENTAL);
  }

  boolean requiresEsm() {
    return !isBefore(REQUIRE_ESM_BACKPORT);
  }

  /** Returns whether an {@code exports} that is a number or a boolean counts as absent. */
  boolean ignoresInvalidExports() {
    return !isBefore(IGNORES_INVALID) && this != REQUIRE_ESM_BACKPORT;
  }

  /** Returns whether {@code "exports": null} shuts everything off. */
  boolean closesOnNull(Request request) {
    return request == Request.IMPORT && (this == CONDITIONS || this == EXACT_TARGETS);
  }

  /** Returns whether {@code main} serves where {@code exports} has no {@code .}. */
  boolean fallsBackOnMain() {
    return this == EXPERIMENTAL || this == MAIN_FALLBACK;
  }

  /** Returns whether {@code require} adds an extension or an index file to any target. */
  boolean completesTargets() {
    return isBefore(EXACT_TARGETS);
  }

  /** Returns whether {@code import} completes the {@code main} of a package of ES modules. */
  boolean completesModuleMain() {
    return !isBefore(NO_DOT_SEGMENTS);
  }

  /** Returns the conditions that hold; the added ones count where there are conditions at all. */
  Set<String> conditions(Request request, Collection<String> added) {
    if (isBefore(MAIN_FALLBACK)) {
      return this == EXPERIMENTAL ? Set.of("default") : Set.of();
    }
    Set<String> conditions = new HashSet<>(added);
    conditions.addAll(Set.of("default", "node", request == Request.IMPORT ? "import" : "require"));
    if (!isBefore(NODE_ADDONS)) {
      conditions.add("node-addons");
    }
    if (requiresEsm()) {
      conditions.add("module-sync");
    }
    return conditions;
  }

  Dialect dialect(Request request) {
    Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    for (Quirk quirk : Quirk.values()) {
      if (has(quirk, request)) {
        quirks.add(quirk);
      }
    }
    return new Dialect(quirks);
  }

  private boolean has(Quirk quirk, Request request) {
    return switch (quirk) {
      case STAR_MAY_BE_EMPTY, NULL_ENDS_FALLBACKS -> false;
      case INVALID_GOES_ON, FLAT_FALLBACKS -> isBefore(CONDITIONS);
      case NULL_GOES_ON, EMPTY_ARRAY_GOES_ON ->
          isBefore(CONDITIONS)
              || this == NULL_FALLTHROUGH
              || (this == REQUIRE_NULL_FALLTHROUGH && request == Request.REQUIRE);
      case NUMERIC_CONDITIONS -> isBefore(MAIN_FALLBACK);
      case FOLDER_KEYS -> isBefore(NO_FOLDERS);
      case NO_PATTERNS -> isBefore(PATTERNS);
      case NO_PATTERN_TRAILERS -> isBefore(TRAILERS);
      case LITERAL_SEGMENTS -> isBefore(JSON_IMPORTS) || this == NO_FOLDERS;
      case DOT_SEGMENTS -> isBefore(NO_DOT_SEGMENTS);
    };
  }
}
