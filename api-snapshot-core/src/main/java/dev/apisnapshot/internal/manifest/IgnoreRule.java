package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** One line of an ignore file, as npm reads it. After a {@code !} it keeps what it matches. */
final class IgnoreRule {
  private record Segment(String text, Predicate<String> test) {}

  private final boolean keeps;
  private final Omission omission;
  private final List<List<Segment>> choices = new ArrayList<>();

  /**
   * Reads a line.
   *
   * @param file where it stands, for an error
   * @param omission what is said of a file that it drops
   */
  IgnoreRule(String line, String file, Omission omission) {
    String glob = line.strip().replaceFirst("^!+", "");
    this.keeps = (line.strip().length() - glob.length()) % 2 == 1;
    this.omission = omission;
    try {
      for (String choice : GlobSyntax.choices(glob)) {
        choices.add(Stream.of(choice.split("/+", -1)).map(IgnoreRule::segment).toList());
      }
    } catch (PatternSyntaxException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file,
              "`" + glob + "` is not a valid pattern: " + e.getDescription(),
              "Correct what stands in its brackets or braces."),
          e);
    }
  }

  private static Segment segment(String text) {
    if (!GlobSyntax.hasWildcard(text)) {
      return new Segment(text, text::equalsIgnoreCase);
    }
    Pattern pattern =
        Pattern.compile(GlobSyntax.regex(text), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return new Segment(text, name -> !name.isEmpty() && pattern.matcher(name).matches());
  }

  boolean keeps() {
    return keeps;
  }

  Omission omission() {
    return omission;
  }

  /** Returns whether it matches the path, which starts at the rule's folder. */
  boolean matches(String path) {
    return matches(path, /* orBelow= */ false);
  }

  /** A rule that keeps files also matches each folder in which it might find one. */
  boolean matchesFolder(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    boolean isOneName =
        choices.stream()
            .anyMatch(it -> it.size() == 1 || (it.size() == 2 && it.get(1).text().isEmpty()));
    return (isOneName ? Stream.of(path, name) : Stream.of(path))
        .anyMatch(it -> matches(it + "/") || (keeps && matches(it, /* orBelow= */ true)));
  }

  private boolean matches(String path, boolean orBelow) {
    List<String> rooted = List.of(("/" + path).split("/", -1));
    List<String> name = List.of(rooted.get(rooted.size() - (path.endsWith("/") ? 2 : 1)));
    return choices.stream()
        .anyMatch(
            glob ->
                glob.size() == 1
                    ? matches(glob, name, orBelow)
                    : matches(glob, rooted, orBelow)
                        || matches(glob, rooted.subList(1, rooted.size()), orBelow));
  }

  /** A path that ends in a slash has an empty last name. */
  private static boolean matches(List<Segment> glob, List<String> path, boolean orBelow) {
    if (glob.isEmpty()) {
      return path.isEmpty() || path.equals(List.of(""));
    }
    if (path.isEmpty()) {
      return orBelow;
    }
    List<Segment> restOfGlob = glob.subList(1, glob.size());
    List<String> restOfPath = path.subList(1, path.size());
    if (glob.get(0).text().equals("**")) {
      return restOfGlob.isEmpty()
          || matches(restOfGlob, path, orBelow)
          || matches(glob, restOfPath, orBelow);
    }
    return glob.get(0).test().test(path.get(0)) && matches(restOfGlob, restOfPath, orBelow);
  }
}
