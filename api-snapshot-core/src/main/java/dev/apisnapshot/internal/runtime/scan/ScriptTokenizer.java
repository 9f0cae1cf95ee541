package dev.apisnapshot.internal.runtime.scan;

import dev.apisnapshot.internal.runtime.scan.ScriptToken.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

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
  private static final List<String> LONG_PUNCTUATION =
      List.of("...", "===", "!==", "==", "!=", "=>", "&&", "||", "++", "--");

  /** What an open bracket began, which decides how to read on after it is closed. */
  private enum Opened {
    EXPRESSION,
    STATEMENT,
    SUBSTITUTION
  }

  private final String text;
  private final List<ScriptToken> tokens = new ArrayList<>();
  private final Deque<Opened> open = new ArrayDeque<>();
  private int at;
  private boolean regexAllowed = true;

  private ScriptTokenizer(String text) {
    this.text = text;
  }

  static List<ScriptToken> tokenize(String text) {
    ScriptTokenizer tokenizer = new ScriptTokenizer(text);
    if (text.startsWith("#!")) {
      tokenizer.skipLine();
    }
    while (tokenizer.at < text.length()) {
      tokenizer.step();
    }
    return tokenizer.tokens;
  }

  private void step() {
    char c = text.charAt(at);
    if (c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF') {
      at++;
    } else if (text.startsWith("//", at)) {
      skipLine();
    } else if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      at = close < 0 ? text.length() : close + 2;
    } else if (c == '"' || c == '\'') {
      add(Kind.STRING, endOfString(c), false);
    } else if (c == '`' || (c == '}' && open.peek() == Opened.SUBSTITUTION)) {
      template(c == '}');
    } else if (isWordPart(c) || c == '#') {
      word(c);
    } else if (c == '/' && regexAllowed && endOfRegex() > 0) {
      add(Kind.OTHER, endOfRegex(), false);
    } else {
      punctuation(c);
    }
  }

  private void skipLine() {
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
  }

  private void word(char first) {
    int end = endOfWord(at + 1);
    boolean isKeyword =
        !before(1).equals(".") && BEFORE_EXPRESSION.contains(text.substring(at, end));
    add(Character.isDigit(first) ? Kind.OTHER : Kind.WORD, end, isKeyword);
  }

  private int endOfWord(int from) {
    int end = from;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int endOfString(char quote) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote) {
      end += text.charAt(end) == '\\' ? 2 : 1;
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

  private void template(boolean continues) {
    if (continues) {
      open.pop();
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '`' && !text.startsWith("${", end)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    boolean substitutes = text.startsWith("${", end);
    add(Kind.OTHER, end + (substitutes ? 2 : 1), substitutes);
    if (substitutes) {
      open.push(Opened.SUBSTITUTION);
    }
  }

  private void punctuation(char c) {
    if (c == '(' || c == '{') {
      boolean statement = c == '(' ? opensCondition() : opensBlock();
      add(Kind.PUNCTUATION, at + 1, true);
      open.push(statement ? Opened.STATEMENT : Opened.EXPRESSION);
    } else if (c == ')' || c == '}') {
      add(Kind.PUNCTUATION, at + 1, open.poll() == Opened.STATEMENT);
    } else {
      int length = punctuationLength();
      boolean endsOperand = c == ']' || (length == 2 && (c == '+' || c == '-'));
      add(Kind.PUNCTUATION, at + length, !endsOperand);
    }
  }

  private int punctuationLength() {
    for (String punctuation : LONG_PUNCTUATION) {
      if (text.startsWith(punctuation, at)) {
        return punctuation.length();
      }
    }
    return 1;
  }

  private boolean opensCondition() {
    return BEFORE_CONDITION.contains(before(1)) && !before(2).equals(".");
  }

  /** After a word that wants no expression, a brace opens a class, a catch or the like. */
  private boolean opensBlock() {
    return !regexAllowed || tokens.isEmpty() || BEFORE_BLOCK.contains(before(1));
  }

  private String before(int distance) {
    return tokens.size() < distance ? "" : tokens.get(tokens.size() - distance).text();
  }

  private void add(Kind kind, int end, boolean regexMayFollow) {
    int stop = Math.min(end, text.length());
    tokens.add(new ScriptToken(kind, text.substring(at, stop), at, open.size()));
    at = stop;
    regexAllowed = regexMayFollow;
  }

  private static boolean isWordPart(char c) {
    return c > ' ' && (Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || c == '\\');
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == '\u2028' || c == '\u2029';
  }
}
