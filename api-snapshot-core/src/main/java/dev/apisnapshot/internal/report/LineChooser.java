package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Of several changed lines of a declaration, picks the one that a change's sentence is about. */
final class LineChooser {
  private static final int NAMED_PART = 1_000;
  private static final int COMMENT = 500;
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_$-]++|[^\\s'\"`]");
  private static final Pattern LABEL = Pattern.compile("/\\* [^*]*+\\*/");
  private static final Pattern BOTH_TYPES = Pattern.compile("(`[^`]*+`) (?:became|to) (`[^`]*+`)");
  private static final Pattern OUTERMOST_PART =
      Pattern.compile("(?:parameter (\\d{1,4})|the result) of (?!parameter |the result )");

  private final Set<String> quoted = new HashSet<>();
  private final List<String> members;
  private final String part;
  private final boolean isStatic;
  private final boolean aboutTags;
  private final boolean aboutEntry;

  static LineChooser forStored(Change change) {
    return new LineChooser(change, "$1");
  }

  static LineChooser forCurrent(Change change) {
    return new LineChooser(change, "$2");
  }

  /** Of two types that the sentence quotes, only that of the one version counts. */
  private LineChooser(Change change, String quotedType) {
    String sentence =
        BOTH_TYPES
            .matcher(change.message().replaceFirst(" \\(affects [^()]*\\)$", ""))
            .replaceAll(quotedType);
    List<String> tokens = tokensOf(sentence);
    for (int i = 0; i < tokens.size(); i++) {
      quoted.add(tokens.get(i));
      quoted.add(pairAt(tokens, i));
    }
    Matcher outermost = OUTERMOST_PART.matcher(sentence);
    part =
        !outermost.find()
            ? ""
            : outermost.group(1) == null ? ")" : "_" + (Integer.parseInt(outermost.group(1)) - 1);
    members = change.subject().stream().skip(1).toList();
    aboutEntry = change.subject().isEmpty() && change.export().isEmpty();
    isStatic = sentence.contains("static ");
    aboutTags = Set.of("deprecated", "made-internal", "made-public").contains(change.rule());
  }

  static List<String> tokensOf(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String pairAt(List<String> tokens, int at) {
    return String.join(" ", tokens.subList(Math.max(0, at - 1), at + 1));
  }

  /** Returns the best line from 1, the first of equals, or 0 if there is none. */
  int among(List<Integer> lines, SnapshotOutline outline) {
    int best = -1;
    int highest = Integer.MIN_VALUE;
    for (int at : lines) {
      int score = scoreOf(LABEL.matcher(outline.line(at)).replaceAll("").strip());
      if (score > highest) {
        best = at;
        highest = score;
      }
    }
    return best + 1;
  }

  private int scoreOf(String code) {
    if (code.startsWith("/*") || code.startsWith("* ") || code.startsWith("*/")) {
      boolean isMeant = aboutTags ? code.contains("@") : aboutEntry && code.contains("Loaded by:");
      return isMeant ? 3 * NAMED_PART : -COMMENT;
    }
    List<String> tokens = tokensOf(code.replaceFirst("^[|&] ", ""));
    Set<String> shared = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      shared.add(pairAt(tokens, i));
      if (Character.isJavaIdentifierPart(tokens.get(i).charAt(0))) {
        shared.add(tokens.get(i));
      }
    }
    shared.retainAll(quoted);
    boolean hasMember = !members.isEmpty() && tokens.contains(members.get(members.size() - 1));
    boolean startsPart = !tokens.isEmpty() && tokens.get(0).equals(part);
    return shared.size()
        + (hasMember ? NAMED_PART : 0)
        + (startsPart ? NAMED_PART : 0)
        - (code.startsWith("static ") && !isStatic ? NAMED_PART : 0);
  }
}
