package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.scan.CommonJsExports;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** The names that Node.js finds in a CommonJS file, and in those that it passes on, by reading. */
final class DetectedNames {
  private final PackageInputs inputs;
  private final BiFunction<String, Path, Optional<Path>> required;
  private final Set<Path> seen = new HashSet<>();
  private final Set<String> names = new LinkedHashSet<>();

  private DetectedNames(PackageInputs inputs, BiFunction<String, Path, Optional<Path>> required) {
    this.inputs = inputs;
    this.required = required;
  }

  /**
   * Returns the names, in a set of the caller's own.
   *
   * @param required gives the file that a specifier in a file leads to
   */
  static Set<String> in(
      Path file, PackageInputs inputs, BiFunction<String, Path, Optional<Path>> required) {
    DetectedNames found = new DetectedNames(inputs, required);
    found.read(file);
    return found.names;
  }

  private void read(Path file) {
    if (!seen.add(file)) {
      return;
    }
    CommonJsExports detected = inputs.exportsDetectedIn(file);
    names.addAll(detected.names());
    for (String specifier : detected.reexports()) {
      try {
        required
            .apply(specifier, file)
            .filter(next -> !Set.of("json", "node").contains(ModuleFormats.extensionOf(next)))
            .ifPresent(this::read);
      } catch (ApiSnapshotException ignored) {
        // The call may be dead code. If it is not, running it reports what is wrong with the file.
      }
    }
  }
}
