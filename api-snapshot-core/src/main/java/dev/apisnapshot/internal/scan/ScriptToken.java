package dev.apisnapshot.internal.scan;

/**
 * A token of JavaScript.
 *
 * @param text as written, with the quotes of a string
 * @param depth how many parentheses, braces and template substitutions are open before it
 */
record ScriptToken(Kind kind, String text, int start, int depth) {
  enum Kind {
    WORD,
    STRING,
    PUNCTUATION,
    /** A number, a regular expression or a piece of a template. */
    OTHER
  }

  int end() {
    return start + text.length();
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Returns a word itself and a string's value. */
  String value() {
    if (kind != Kind.STRING) {
      return text;
    }
    StringBuilder value = new StringBuilder();
    int at = 1;
    while (at < text.length() - 1) {
      char c = text.charAt(at++);
      if (c == '\\') {
        at = unescape(at, value);
      } else {
        value.append(c);
      }
    }
    return value.toString();
  }

  private int unescape(int at, StringBuilder value) {
    char c = text.charAt(at);
    if (c == 'u' && text.startsWith("{", at + 1)) {
      int close = text.indexOf('}', at);
      return close < 0 ? text.length() : appendCodePoint(at + 2, close, value) + 1;
    }
    if (c == 'u' || c == 'x') {
      return appendCodePoint(at + 1, at + (c == 'u' ? 5 : 3), value);
    }
    if (c == '\r' || c == '\n') {
      return text.startsWith("\r\n", at) ? at + 2 : at + 1;
    }
    int control = "0btnvfr".indexOf(c);
    value.append(control < 0 ? c : "\0\b\t\n\13\f\r".charAt(control));
    return at + 1;
  }

  private int appendCodePoint(int from, int to, StringBuilder value) {
    try {
      value.appendCodePoint(Integer.parseInt(text, from, to, 16));
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      // The file will fail to compile, and that error says more.
      value.append('\uFFFD');
    }
    return to;
  }
}
