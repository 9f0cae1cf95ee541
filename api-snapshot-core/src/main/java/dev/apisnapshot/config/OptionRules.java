package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;

/** Refuses values that have the right type but no meaning. */
final class OptionRules {
  static final String SURFACES_REMEDY = "Give any of runtime, types and schemas.";

  private OptionRules() {}

  static void requireSurfaces(Set<Surface> surfaces) {
    if (surfaces.isEmpty()) {
      throw refused("surfaces", "", SURFACES_REMEDY);
    }
  }

  static void check(Options options) {
    if (options.outputDir().isBlank()) {
      throw refused("outputDir", "", "Give a folder, such as __snapshots__/{package}.");
    }
    checkExtensions(options.extensionRuntime(), options.extensionDts());
    if (options.memberDepth() < 0) {
      throw refused("memberDepth", String.valueOf(options.memberDepth()), "Give 0 or more.");
    }
    if (options.timeout().compareTo(Duration.ZERO) <= 0) {
      throw refused(
          "timeout", String.valueOf(options.timeout().toSeconds()), "Give 1 second or more.");
    }
    for (String subpath : options.entries().keySet()) {
      if (!subpath.matches("(?s)\\.(/.+)?")) {
        throw refused("entries", subpath, "A subpath is `.` or starts with `./`.");
      }
    }
    if (options.importMap().isEmpty() && !options.importMapRoots().isEmpty()) {
      throw refused("importMap", "", "importMapRoots serves the URLs of a map, so name one.");
    }
    for (String condition : options.conditions()) {
      if (!condition.matches("[^\\s\\p{Cntrl},.*][^\\s\\p{Cntrl},*]*")) {
        throw refused("conditions", condition, "Give names of conditions, such as development.");
      }
    }
  }

  private static void checkExtensions(String runtime, String types) {
    checkExtension("extensionRuntime", runtime);
    checkExtension("extensionDts", types);
    String foldedRuntime = runtime.toLowerCase(Locale.ROOT);
    String foldedTypes = types.toLowerCase(Locale.ROOT);
    if (foldedRuntime.endsWith(foldedTypes) || foldedTypes.endsWith(foldedRuntime)) {
      throw refused(
          "extensionDts",
          types,
          "Neither it nor extensionRuntime (" + runtime + ") may end with the other.");
    }
  }

  private static void checkExtension(String name, String extension) {
    if (extension.toLowerCase(Locale.ROOT).endsWith(".jsonc")) {
      throw refused(name, extension, "That is how the snapshots of schemas end.");
    }
    if (!extension.matches("\\.[\\w.-]{0,38}\\w")) {
      throw refused(name, extension, "Give a dot and then letters and dots, as in .snapshot.js.");
    }
  }

  static ApiSnapshotException refused(String name, String value, String remedy) {
    String shown = value.isEmpty() ? "empty" : "`" + value + "`";
    return new ApiSnapshotException(
        Diagnostic.of("The option " + name + " cannot be " + shown + ".", remedy));
  }
}
