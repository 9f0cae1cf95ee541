package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Another view of a package's files. The methods mean what those of {@link InputFiles} mean. */
public interface Overlay {
  boolean isFile(Path path);

  boolean isDirectory(Path path);

  byte[] readBytes(Path file);

  List<Path> list(Path directory);

  Path realPath(Path path);

  default void prepare(Collection<Path> files) {}

  default boolean isPacked() {
    return false;
  }

  default boolean admits(Path importer, String specifier, Path target) {
    return true;
  }

  /** Restates a problem with this view in terms of the files that its user has. */
  Diagnostic explain(Diagnostic problem);
}
