package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.resolve.Loader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subpath under a loader, with at least one file to read.
 *
 * @param subpath {@code .} or {@code ./name}
 * @param script the real path of the file to evaluate, if there is one
 * @param declarations the real path of the declaration file, if there is one
 * @param namedDirectly whether the {@code entries} option named it, so it may be a classic script
 * @param describedBy the declaration file, even where that surface is not checked
 */
public record EntryPoint(
    String subpath,
    Loader loader,
    @Nullable Path script,
    @Nullable Path declarations,
    boolean namedDirectly,
    @Nullable Path describedBy) {

  public EntryPoint(
      String subpath,
      Loader loader,
      @Nullable Path script,
      @Nullable Path declarations,
      boolean namedDirectly) {
    this(subpath, loader, script, declarations, namedDirectly, declarations);
  }

  /** Returns those of the two files that it has. */
  public List<Path> files() {
    return Stream.of(script, declarations).filter(Objects::nonNull).toList();
  }
}
