package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing to make of a source. Its file seems to lie beside the source, so that relative paths to
 * assets hold.
 */
record Output(Path source, boolean declarations, boolean esm) {
  /** A source's name, and the ending that makes it the name of an output. */
  static final Pattern ENDING =
      Pattern.compile("(\\.(?:[cm]?[jt]s|[jt]sx|json))\\.(?:([cm])js|d\\.([cm])ts)");

  private static final Pattern NAME = Pattern.compile(".*" + ENDING.pattern(), Pattern.DOTALL);

  /** Returns the output that a path would name, if its source exists. */
  static @Nullable Output named(Path path) {
    String name = SlashPaths.name(path);
    Matcher match = NAME.matcher(name);
    Path source =
        match.matches()
            ? SlashPaths.resolve(SlashPaths.parent(path), name.substring(0, match.end(1)))
            : null;
    if (source == null) {
      return null;
    }
    boolean declarations = match.group(3) != null;
    return new Output(source, declarations, match.group(declarations ? 3 : 2).equals("m"));
  }

  Path path() {
    String format = esm ? "m" : "c";
    return Objects.requireNonNull(
        SlashPaths.withEnding(source, declarations ? ".d." + format + "ts" : "." + format + "js"));
  }
}
