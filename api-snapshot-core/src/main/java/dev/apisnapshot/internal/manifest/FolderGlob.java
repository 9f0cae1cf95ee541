package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pattern of a workspace, without braces. {@code **} stands for any number of folders. */
final class FolderGlob {
  private static final int MOST_CHOICES = 10_000;
  private static final String ANY_DEPTH = "**";
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*,[^{}]*)}");
  private static final Pattern WILDCARD =
      Pattern.compile("(?<kind>[?*+@!])\\((?<choices>[^()]*)\\)|\\[(?<set>[^\\]]+)]|[*?]");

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
  static List<FolderGlob> parse(String text) {
    List<FolderGlob> globs = new ArrayList<>();
    addChoices(text, globs);
    return globs;
  }

  private static void addChoices(String text, List<FolderGlob> globs) {
    Matcher braces = BRACES.matcher(text);
    if (braces.find()) {
      for (String choice : braces.group(1).split(",", -1)) {
        addChoices(
            text.substring(0, braces.start()) + choice + text.substring(braces.end()), globs);
      }
    } else if (globs.size() < MOST_CHOICES) {
      globs.add(new FolderGlob(text));
    } else {
      throw new PatternSyntaxException("its braces offer more than 10,000 choices", text, -1);
    }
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
    } else if (WILDCARD.matcher(segment).find()) {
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
    Pattern pattern = Pattern.compile((segment.startsWith(".") ? "" : "(?!\\.)") + regex(segment));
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

  /** Returns whether a path from the workspace's root matches. */
  boolean matches(String path) {
    String pattern =
        segments.stream()
            .map(segment -> segment.equals(ANY_DEPTH) ? "(?:[^/]+/)*" : regex(segment) + "/")
            .collect(Collectors.joining());
    return (path.isEmpty() ? "" : composed(path) + "/").matches(pattern);
  }

  /** Throws {@link java.util.regex.PatternSyntaxException} for a range such as {@code [z-a]}. */
  void requireValid() {
    segments.forEach(segment -> Pattern.compile(regex(segment)));
  }

  /** Returns whether the other glob asks only for what this one matches. */
  boolean covers(FolderGlob other) {
    return matches(String.join("/", other.segments));
  }

  private static String regex(String segment) {
    StringBuilder regex = new StringBuilder();
    Matcher wildcard = WILDCARD.matcher(segment);
    int done = 0;
    while (wildcard.find()) {
      regex.append(Pattern.quote(segment.substring(done, wildcard.start())));
      regex.append(regex(wildcard, segment.substring(wildcard.end())));
      done = wildcard.end();
    }
    return regex + Pattern.quote(segment.substring(done));
  }

  private static String regex(Matcher wildcard, String rest) {
    if (wildcard.group("set") != null) {
      String set = wildcard.group("set").replaceFirst("^!", "^");
      return "[" + set.replaceAll("[\\[&]", "\\\\$0") + "]";
    }
    if (wildcard.group("kind") == null) {
      return wildcard.group().equals("*") ? "[^/]*" : "[^/]";
    }
    String choices =
        Stream.of(wildcard.group("choices").split("\\|", -1))
            .map(FolderGlob::regex)
            .collect(Collectors.joining("|", "(?:", ")"));
    return switch (wildcard.group("kind")) {
      case "@" -> choices;
      case "!" -> "(?!" + choices + regex(rest) + "(?:/|$))[^/]*";
      default -> choices + wildcard.group("kind");
    };
  }
}
