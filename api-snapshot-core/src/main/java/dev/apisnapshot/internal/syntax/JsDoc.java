package dev.apisnapshot.internal.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the JSDoc of a declaration, and in it the {@code deprecated} tag, as TypeScript does. */
final class JsDoc {
  private static final String DEPRECATED = "@deprecated";
  private static final Pattern MARGIN = Pattern.compile("\\s*\\*?");
  private static final Pattern LINK = Pattern.compile("\\{@link(?:code|plain)?\\b[^}]*}?");

  private JsDoc() {}

  /** Returns the JSDoc of what starts at the lexer's token. */
  static Doc before(Lexer lexer) {
    Position position = lexer.position();
    boolean deprecated = false;
    String last = "";
    for (Comment comment : lexer.commentsBefore()) {
      if (comment.isJsDoc() && !endsPreviousLine(comment, lexer)) {
        last = comment.text();
        deprecated |= deprecates(last);
      }
    }
    return new Doc(deprecated, last, position);
  }

  /** Returns the JSDoc of one variable or specifier, with what its statement's adds. */
  static Doc within(Doc statement, Doc part) {
    return new Doc(
        statement.deprecated() || part.deprecated(),
        part.comment().isEmpty() ? statement.comment() : part.comment(),
        part.position());
  }

  // TypeScript also passes over a comment in the middle of a line. We do not, since a formatter
  // that breaks the line would then change the API.
  private static boolean endsPreviousLine(Comment comment, Lexer lexer) {
    return lexer.trailsPreviousToken(comment)
        && comment.position().line() + comment.text().lines().count() <= lexer.position().line();
  }

  private static boolean deprecates(String comment) {
    if (!comment.contains(DEPRECATED)) {
      return false;
    }
    boolean afterTag = false;
    String content = comment.substring("/**".length(), comment.length() - "*/".length());
    for (String written : content.lines().toList()) {
      Matcher margin = MARGIN.matcher(written);
      String line = LINK.matcher(margin.replaceFirst("")).replaceAll("{}");
      boolean inCode = false;
      for (int i = 0; i < line.length(); i++) {
        // Backticks hide a tag only in the text of another tag, and only to the end of the line.
        if (afterTag && line.charAt(i) == '`') {
          inCode = !inCode;
        } else if (!inCode && startsTag(line, i)) {
          if (line.startsWith(DEPRECATED, i) && !continuesName(line, i + DEPRECATED.length())) {
            return true;
          }
          afterTag = true;
        }
      }
    }
    return false;
  }

  private static boolean startsTag(String line, int index) {
    return line.charAt(index) == '@'
        && (index == 0 || Character.isWhitespace(line.charAt(index - 1)))
        && continuesName(line, index + 1);
  }

  private static boolean continuesName(String line, int index) {
    return index < line.length()
        && (line.charAt(index) == '-' || Identifiers.isPart(line.codePointAt(index)));
  }
}
