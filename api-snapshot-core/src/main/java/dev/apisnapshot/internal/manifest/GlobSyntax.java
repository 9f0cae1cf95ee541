package dev.apisnapshot.internal.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The braces and wildcards that package managers read in a glob. */
final class GlobSyntax {
  private static final int MOST_CHOICES = 10_000;
  private static final Pattern BRACES =
      Pattern.compile("\\{(?:(?<list>[^{}]*,[^{}]*)|(?<from>\\d{1,6})\\.\\.(?<to>\\d{1,6}))}");
  private static final Pattern WILDCARD =
      Pattern.compile(
          "\\\\(?<escaped>.)|(?<kind>[?*+@!])\\((?<choices>[^()]*)\\)|\\[(?<set>[^\\]]+)]|\\*+(?!\\()|[*?]");

  private GlobSyntax() {}

  /**
   * Returns a glob without braces for each choice that they offer.
   *
   * @throws PatternSyntaxException if they offer too many
   */
  static List<String> choices(String glob) {
    List<String> globs = new ArrayList<>();
    addChoices(glob, globs);
    return globs;
  }

  private static void addChoices(String glob, List<String> globs) {
    Matcher braces = BRACES.matcher(glob);
    if (braces.find()) {
      for (String choice : offeredBy(braces)) {
        addChoices(
            glob.substring(0, braces.start()) + choice + glob.substring(braces.end()), globs);
      }
    } else if (globs.size() < MOST_CHOICES) {
      globs.add(glob);
    } else {
      throw new PatternSyntaxException("its braces offer more than 10,000 choices", glob, -1);
    }
  }

  private static List<String> offeredBy(Matcher braces) {
    if (braces.group("list") != null) {
      return List.of(braces.group("list").split(",", -1));
    }
    int from = Integer.parseInt(braces.group("from"));
    int to = Integer.parseInt(braces.group("to"));
    int width = braces.group("from").startsWith("0") ? braces.group("from").length() : 0;
    return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
        .mapToObj(Integer::toString)
        .map(digits -> "0".repeat(Math.max(0, width - digits.length())) + digits)
        .toList();
  }

  static boolean hasWildcard(String segment) {
    return WILDCARD.matcher(segment).find();
  }

  /** Returns the regular expression for one name of a path. */
  static String regex(String segment) {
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
    if (wildcard.group("escaped") != null) {
      return Pattern.quote(wildcard.group("escaped"));
    }
    if (wildcard.group("set") != null) {
      String set = wildcard.group("set").replaceFirst("^!", "^");
      return "[" + set.replaceAll("[\\[&]", "\\\\$0") + "]";
    }
    if (wildcard.group("kind") == null) {
      return wildcard.group().startsWith("*") ? "[^/]*" : "[^/]";
    }
    String choices =
        Stream.of(wildcard.group("choices").split("\\|", -1))
            .map(GlobSyntax::regex)
            .collect(Collectors.joining("|", "(?:", ")"));
    return switch (wildcard.group("kind")) {
      case "@" -> choices;
      case "!" -> "(?!" + choices + regex(rest) + "(?:/|$))[^/]*";
      default -> choices + wildcard.group("kind");
    };
  }
}
