package dev.apisnapshot.gradle;

import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Kotlin copies into a library's folder and never deletes there. Once the compiler writes no
 * declarations, as when all sources are gone, those of an earlier build would still match.
 */
final class LeftoverLibrary {
  private LeftoverLibrary() {}

  /** Returns a failure if a library has declarations, and none is among the files to be copied. */
  static Optional<String> among(Collection<File> libraries, Collection<File> copied) {
    Set<String> current = copied.stream().map(File::getName).collect(Collectors.toSet());
    return libraries.stream()
        .filter(
            library -> {
              List<String> declarations = declarationsIn(library);
              return !declarations.isEmpty() && declarations.stream().noneMatch(current::contains);
            })
        .findFirst()
        .map(
            library ->
                library
                    + ": its declarations are left from an earlier build, and the compiler now writes none\n"
                    + "Restore the target's sources or generateTypeScriptDefinitions(), or delete this folder.");
  }

  private static List<String> declarationsIn(File library) {
    return Stream.ofNullable(library.list())
        .flatMap(Stream::of)
        .filter(name -> name.endsWith(".d.ts") || name.endsWith(".d.mts"))
        .toList();
  }
}
