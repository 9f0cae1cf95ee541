package dev.apisnapshot.internal.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Converts between paths and the {@code /}-separated text that JavaScript tools write. */
public final class SlashPaths {
  private SlashPaths() {}

  /** Returns where the text leads from a folder, or null if no file can have such a name. */
  public static @Nullable Path resolve(Path directory, String text) {
    try {
      return directory.resolve(text).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Returns the way from a folder to a path. */
  public static String between(Path directory, Path path) {
    StringJoiner text = new StringJoiner("/");
    directory.relativize(path).forEach(segment -> text.add(segment.toString()));
    return text.toString();
  }

  /** Returns the last segment, which is empty for a file system's root. */
  public static String name(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  /** Returns the folder that holds the path; a file system's root holds itself. */
  public static Path parent(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : parent;
  }
}
