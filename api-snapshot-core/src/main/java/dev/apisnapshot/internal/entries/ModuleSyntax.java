package dev.apisnapshot.internal.entries;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * Tells an ES module from a script by its tokens, for files whose name and package.json do not say.
 * It looks for {@code import} and {@code export} declarations and for {@code import.meta}.
 */
public final class ModuleSyntax {
  private static final Set<String> EXPORTABLE =
      Set.of("{", "*", "default", "const", "let", "var", "function", "async", "class");
  private static final Set<String> WORDS_BEFORE_OPERAND =
      Set.of(
          "return",
          "typeof",
          "case",
          "in",
          "of",
          "void",
          "delete",
          "throw",
          "else",
          "do",
          "yield",
          "await",
          "instanceof",
          "new");
  private static final Set<String> WORDS_BEFORE_CONDITION = Set.of("if", "while", "for", "with");
  private static final String LITERAL = "'";
  private static final String SUBSTITUTION = "${";
  private static final String STATEMENT_START = ";";

  private final String text;

  /** For each open bracket, the token before it. */
  private final Deque<String> open = new ArrayDeque<>();

  private int at;
  private String previous = STATEMENT_START;

  private ModuleSyntax(String text) {
    this.text = text;
  }

  public static boolean isIn(String source) {
    return new ModuleSyntax(source).scan();
  }

  private boolean scan() {
    if (text.startsWith("#!")) {
      skipPast("\n");
    }
    String keyword = "";
    while (skipBlanks()) {
      String token = token();
      if ((keyword.equals("export") && EXPORTABLE.contains(token))
          || (keyword.equals("import") && followsImport(token))) {
        return true;
      }
      keyword = previous.equals(".") || previous.equals("#") ? "" : token;
      previous = token;
    }
    return false;
  }

  private boolean followsImport(String token) {
    return token.equals(".")
        || (open.size() == (token.equals("{") ? 1 : 0)
            && (token.equals("{") || token.equals("*") || token.equals(LITERAL) || isWord(token)));
  }

  private String token() {
    int start = at;
    char first = text.charAt(at++);
    if (Character.isJavaIdentifierPart(first)) {
      while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
        at++;
      }
      return text.substring(start, at);
    }
    return switch (first) {
      case '\'', '"' -> quoted(first);
      case '`' -> template();
      case '/' -> expectsOperand() ? quoted('/') : "/";
      case '(', '{' -> {
        open.push(previous.equals(SUBSTITUTION) ? "" : previous);
        yield String.valueOf(first);
      }
      case ')' -> WORDS_BEFORE_CONDITION.contains(close()) ? STATEMENT_START : ")";
      case '}' -> close().equals(SUBSTITUTION) ? template() : "}";
      case '+', '-' -> String.valueOf(first).equals(previous) ? ")" : String.valueOf(first);
      default -> String.valueOf(first);
    };
  }

  private String close() {
    return open.isEmpty() ? "" : open.pop();
  }

  private boolean expectsOperand() {
    return isWord(previous)
        ? WORDS_BEFORE_OPERAND.contains(previous)
        : !previous.equals(LITERAL) && !previous.equals(")") && !previous.equals("]");
  }

  private static boolean isWord(String token) {
    return !token.equals(SUBSTITUTION) && Character.isJavaIdentifierPart(token.charAt(0));
  }

  /** Skips a string or a regular expression. Neither spans lines, which bounds a wrong guess. */
  private String quoted(char quote) {
    boolean inClass = false;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == '\\') {
        at += text.startsWith("\r\n", at) ? 2 : 1;
      } else if (next == '\n' || (next == quote && !inClass)) {
        break;
      } else if (quote == '/' && (next == '[' || next == ']')) {
        inClass = next == '[';
      }
    }
    return LITERAL;
  }

  private String template() {
    while (at < text.length() && !text.startsWith(SUBSTITUTION, at)) {
      char next = text.charAt(at++);
      if (next == '`') {
        return LITERAL;
      }
      at += next == '\\' ? 1 : 0;
    }
    at += SUBSTITUTION.length();
    open.push(SUBSTITUTION);
    return SUBSTITUTION;
  }

  /** Skips white space and comments, and returns whether a token follows. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        skipPast("\n");
      } else if (text.startsWith("/*", at)) {
        at += 2;
        skipPast("*/");
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipPast(String end) {
    int index = text.indexOf(end, at);
    at = index < 0 ? text.length() : index + end.length();
  }
}
