package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pattern of package.json, without braces. {@code **} stands for any number of folders. */
public final class FolderGlob {
  private static final String ANY_DEPTH = "**";

  private final List<String> segments;

  private FolderGlob(String text) {
    segments =
        Stream.of(composed(text).split("[/\\\\]", -1)).filter(it -> !it.matches("\\.?")).toList();
  }

  /**
   * Returns a glob for each choice that the text's braces offer.
   *
   * @throws PatternSyntaxException if they offer too many
   */
  public static List<FolderGlob> parse(String text) {
    return GlobSyntax.choices(text).stream().map(FolderGlob::new).toList();
  }

  @Override
  public String toString() {
    return String.join("/", segments);
  }

  /** Returns the existing folders that match, from the given one. */
  Set<Path> expand(Path root, InputFiles files) {
    Set<Path> folders = Set.of(root);
    for (String segment : segments) {
      Set<Path> next = new LinkedHashSet<>();
      folders.forEach(folder -> step(folder, segment, files, next));
      folders = next;
    }
    return folders;
  }

  private static void step(Path folder, String segment, InputFiles files, Set<Path> found) {
    if (segment.equals(ANY_DEPTH)) {
      found.add(folder);
      // Links are not followed, as one may lead back up.
      for (Path child : children(folder, "*", files)) {
        if (files.realPath(child).equals(files.realPath(folder).resolve(child.getFileName()))) {
          step(child, segment, files, found);
        }
      }
    } else if (GlobSyntax.hasWildcard(segment)) {
      found.addAll(children(folder, segment, files));
    } else {
      Path child = SlashPaths.resolve(folder, segment);
      if (child != null && files.isDirectory(child)) {
        found.add(child);
      } else {
        found.addAll(children(folder, segment, files));
      }
    }
  }

  private static List<Path> children(Path folder, String segment, InputFiles files) {
    Pattern pattern =
        Pattern.compile((segment.startsWith(".") ? "" : "(?!\\.)") + GlobSyntax.regex(segment));
    return files.list(folder).stream()
        .filter(child -> pattern.matcher(composed(SlashPaths.name(child))).matches())
        .filter(child -> files.isDirectory(child) && !holdsCopies(child, files))
        .toList();
  }

  /** macOS takes an accent for the same whether or not it is a character of its own. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static boolean holdsCopies(Path folder, InputFiles files) {
    return switch (SlashPaths.name(folder)) {
      case "node_modules", "bower_components" -> true;
      case "target" -> files.isFile(folder.resolveSibling("pom.xml"));
      default -> false;
    };
  }

  /** Returns whether a path from that file's folder matches. */
  public boolean matches(String path) {
    String pattern =
        segments.stream()
            .map(
                segment ->
                    segment.equals(ANY_DEPTH) ? "(?:[^/]+/)*" : GlobSyntax.regex(segment) + "/")
            .collect(Collectors.joining());
    return (path.isEmpty() ? "" : composed(path) + "/").matches(pattern);
  }

  /** Throws {@link java.util.regex.PatternSyntaxException} for a range such as {@code [z-a]}. */
  public void requireValid() {
    segments.forEach(segment -> Pattern.compile(GlobSyntax.regex(segment)));
  }

  /** Returns whether the other glob asks only for what this one matches. */
  boolean covers(FolderGlob other) {
    return matches(String.join("/", other.segments));
  }
}
