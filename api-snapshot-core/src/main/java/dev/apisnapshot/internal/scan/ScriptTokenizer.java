package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits JavaScript into tokens. It never fails: GraalJS reports what is malformed. Without a
 * parser, it tells a regular expression from a division by the tokens before the slash.
 */
final class ScriptTokenizer {
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of(
          "await",
          "case",
          "delete",
          "do",
          "else",
          "in",
          "instanceof",
          "new",
          "of",
          "return",
          "throw",
          "typeof",
          "void",
          "yield");
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "for", "while", "with");
  private static final Set<String> BEFORE_BLOCK = Set.of(")", ";", "{", "}", "=>", "else", "do");

  /** What an open bracket began, which decides how to read on after it is closed. */
  private enum Opened {
    EXPRESSION,
    STATEMENT,
    SUBSTITUTION
  }

  private final String text;
  private final Deque<Opened> open = new ArrayDeque<>();
  private int at;
  private boolean wantsOperand = true;
  private String last = "";
  private String beforeLast = "";

  ScriptTokenizer(String text) {
    this.text = text;
    if (text.startsWith("#!")) {
      skipLine();
    }
  }

  static List<ScriptToken> tokenize(String text) {
    ScriptTokenizer tokenizer = new ScriptTokenizer(text);
    List<ScriptToken> tokens = new ArrayList<>();
    for (ScriptToken token = tokenizer.next(); token != null; token = tokenizer.next()) {
      tokens.add(token);
    }
    return tokens;
  }

  /** Returns null at the end of the text. */
  @Nullable ScriptToken next() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'))) {
        at++;
      } else if (c == '/' && text.startsWith("//", at)) {
        skipLine();
      } else if (c == '/' && text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        return token(c);
      }
    }
    return null;
  }

  private ScriptToken token(char first) {
    if (first == '"' || first == '\'') {
      return take(Kind.STRING, endOfString(first), false);
    }
    if (first == '`' || (first == '}' && open.peek() == Opened.SUBSTITUTION)) {
      return template(first == '}');
    }
    if (isWordPart(first) || first == '#') {
      return take(Character.isDigit(first) ? Kind.OTHER : Kind.WORD, endOfWord(at + 1), false);
    }
    int end = first == '/' && regexAllowed() ? endOfRegex() : -1;
    return end > 0 ? take(Kind.OTHER, end, false) : punctuation(first);
  }

  private boolean regexAllowed() {
    return wantsOperand || (BEFORE_EXPRESSION.contains(last) && !beforeLast.equals("."));
  }

  private void skipLine() {
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
  }

  private int endOfWord(int from) {
    int end = from;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** A string ends with its line at the latest, which bounds a wrong guess about a slash. */
  private int endOfString(char quote) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote && text.charAt(end) != '\n') {
      end += text.charAt(end) != '\\' ? 1 : text.startsWith("\r\n", end + 1) ? 3 : 2;
    }
    return end + 1;
  }

  /** Returns -1 where the line ends first, so that the slash must be a division after all. */
  private int endOfRegex() {
    boolean inClass = false;
    int end = at + 1;
    while (end < text.length() && !isLineEnd(text.charAt(end))) {
      char c = text.charAt(end);
      if (c == '/' && !inClass) {
        return endOfWord(end + 1);
      }
      inClass = c == '[' || (inClass && c != ']');
      end += c == '\\' ? 2 : 1;
    }
    return -1;
  }

  private ScriptToken template(boolean continues) {
    if (continues) {
      open.pop();
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '`' && !text.startsWith("${", end)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    boolean substitutes = text.startsWith("${", end);
    ScriptToken piece = take(Kind.OTHER, end + (substitutes ? 2 : 1), substitutes);
    if (substitutes) {
      open.push(Opened.SUBSTITUTION);
    }
    return piece;
  }

  private ScriptToken punctuation(char c) {
    if (c == '(' || c == '{') {
      boolean statement = c == '(' ? opensCondition() : opensBlock();
      ScriptToken bracket = take(Kind.PUNCTUATION, at + 1, true);
      open.push(statement ? Opened.STATEMENT : Opened.EXPRESSION);
      return bracket;
    }
    if (c == ')' || c == '}') {
      return take(Kind.PUNCTUATION, at + 1, open.poll() == Opened.STATEMENT);
    }
    int length = punctuationLength(c);
    boolean endsOperand = c == ']' || (length == 2 && (c == '+' || c == '-'));
    return take(Kind.PUNCTUATION, at + length, !endsOperand);
  }

  private int punctuationLength(char first) {
    return switch (first) {
      case '.' -> text.startsWith("...", at) ? 3 : 1;
      case '=', '!' ->
          text.startsWith("==", at + 1)
              ? 3
              : text.startsWith("=", at + 1) || text.startsWith("=>", at) ? 2 : 1;
      case '&', '|', '+', '-' -> at + 1 < text.length() && text.charAt(at + 1) == first ? 2 : 1;
      default -> 1;
    };
  }

  private boolean opensCondition() {
    return BEFORE_CONDITION.contains(last) && !beforeLast.equals(".");
  }

  /** After a word that wants no expression, a brace opens a class, a catch or the like. */
  private boolean opensBlock() {
    return last.isEmpty() || BEFORE_BLOCK.contains(last) || !regexAllowed();
  }

  private ScriptToken take(Kind kind, int end, boolean operandFollows) {
    int start = at;
    at = Math.min(end, text.length());
    wantsOperand = operandFollows;
    beforeLast = last;
    last = text.substring(start, at);
    return new ScriptToken(kind, last, start, open.size());
  }

  private static boolean isWordPart(char c) {
    return c > ' ' && (Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || c == '\\');
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029';
  }
}
