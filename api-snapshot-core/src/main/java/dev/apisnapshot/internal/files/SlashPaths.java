package dev.apisnapshot.internal.files;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Converts between paths and the {@code /}-separated text that JavaScript tools write.
 *
 * <p>Node.js reads file names as UTF-8. Under the POSIX locale, the default in many containers, the
 * JVM converts only ASCII names, so the others go by way of a URI, which keeps their bytes.
 */
public final class SlashPaths {
  private static final char UNDECODED = '\uFFFD';

  private SlashPaths() {}

  /** Returns where the text leads from a folder, or null if no file can have such a name. */
  public static @Nullable Path resolve(Path directory, String text) {
    try {
      return directory.resolve(text).normalize();
    } catch (InvalidPathException e) {
      return isUnix(directory) && text.indexOf('\0') < 0 ? resolveBytes(directory, text) : null;
    }
  }

  /** Returns the path with more text after its name, or null if no file can have such a name. */
  public static @Nullable Path withEnding(Path path, String ending) {
    return resolve(parent(path), name(path) + ending);
  }

  /** Returns the way from a folder to a path. */
  public static String between(Path directory, Path path) {
    StringJoiner text = new StringJoiner("/");
    directory.relativize(path).forEach(segment -> text.add(name(segment)));
    return text.toString();
  }

  /** Returns the last segment, which is empty for a file system's root. */
  public static String name(Path path) {
    Path segment = path.getFileName();
    String name = segment == null ? "" : segment.toString();
    if (name.indexOf(UNDECODED) < 0 || !isUnix(path)) {
      return name;
    }
    String decoded = path.toUri().getPath().replaceFirst("/$", "");
    return decoded.substring(decoded.lastIndexOf('/') + 1);
  }

  /** Returns the folder that holds the path; a file system's root holds itself. */
  public static Path parent(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : parent;
  }

  private static boolean isUnix(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault())
        && path.getFileSystem().getSeparator().equals("/");
  }

  private static Path resolveBytes(Path directory, String text) {
    String base = text.startsWith("/") ? "" : directory.toUri().getRawPath() + "/";
    String encoded =
        URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
    return Path.of(URI.create("file://" + (base + encoded).replaceAll("/+", "/"))).normalize();
  }
}
