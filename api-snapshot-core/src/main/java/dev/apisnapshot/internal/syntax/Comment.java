package dev.apisnapshot.internal.syntax;

/**
 * A comment.
 *
 * @param text as written, with its delimiters
 */
public record Comment(String text, Position position) {
  /** Returns the text between the delimiters, without white space around it. */
  public String content() {
    return text.substring(2, text.length() - (text.startsWith("/*") ? 2 : 0)).strip();
  }

  public boolean isJsDoc() {
    return text.startsWith("/**") && !text.equals("/**/");
  }
}
