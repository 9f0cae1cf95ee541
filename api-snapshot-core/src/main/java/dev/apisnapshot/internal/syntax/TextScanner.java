package dev.apisnapshot.internal.syntax;

import java.util.HexFormat;

/** Reads the tokens that may hold escapes: words, strings and templates. */
final class TextScanner {
  private final Cursor cursor;

  TextScanner(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Whether a word starts at the cursor. */
  boolean atWord() {
    int c = codePoint();
    return c == '\\' || Identifiers.isStart(c) || Identifiers.isNewerThanThisJdk(c);
  }

  String word() {
    int start = cursor.offset;
    skipWordCharacters();
    if (cursor.peek() != '\\') {
      return cursor.text.substring(start, cursor.offset);
    }
    StringBuilder word = new StringBuilder().append(cursor.text, start, cursor.offset);
    while (cursor.peek() == '\\') {
      Position escape = cursor.position();
      cursor.offset++;
      int c = cursor.eat('u') ? unicodeEscape(escape) : Cursor.END;
      if (!(word.isEmpty() ? Identifiers.isStart(c) : Identifiers.isPart(c))) {
        throw cursor.error(escape, "This escape is not allowed in a name.");
      }
      int rest = cursor.offset;
      skipWordCharacters();
      word.appendCodePoint(c).append(cursor.text, rest, cursor.offset);
    }
    return word.toString();
  }

  /** Reads a string from its opening quote. */
  String string() {
    Position start = cursor.position();
    int quote = cursor.peek();
    cursor.offset++;
    StringBuilder value = new StringBuilder();
    for (int c = cursor.peek(); c != quote; c = cursor.peek()) {
      if (c == Cursor.END || c == '\n' || c == '\r') {
        throw cursor.error(start, "This string is never closed.");
      }
      appendNext(value);
    }
    cursor.offset++;
    return value.toString();
  }

  /** Reads from a backtick or a closing brace up to, and not with, the end or a substitution. */
  String templateText() {
    Position start = cursor.position();
    cursor.offset++;
    StringBuilder value = new StringBuilder();
    for (int c = cursor.peek();
        c != '`' && (c != '$' || cursor.peek(1) != '{');
        c = cursor.peek()) {
      if (c == Cursor.END) {
        throw cursor.error(start, "This template is never closed.");
      }
      if (Cursor.isLineBreak(c)) {
        value.append(c == '\r' ? '\n' : (char) c);
        cursor.skipLineBreak();
      } else {
        appendNext(value);
      }
    }
    return value.toString();
  }

  private void skipWordCharacters() {
    for (int c = codePoint();
        Identifiers.isPart(c) || Identifiers.isNewerThanThisJdk(c);
        c = codePoint()) {
      cursor.offset += Character.charCount(c);
    }
  }

  private int codePoint() {
    int c = cursor.peek();
    return c < Character.MIN_SURROGATE ? c : cursor.text.codePointAt(cursor.offset);
  }

  private void appendNext(StringBuilder value) {
    if (cursor.peek() != '\\') {
      value.append(cursor.text.charAt(cursor.offset++));
      return;
    }
    Position escape = cursor.position();
    cursor.offset++;
    int c = cursor.peek();
    if (Cursor.isLineBreak(c)) {
      cursor.skipLineBreak();
    } else if (c != Cursor.END) {
      cursor.offset++;
      value.appendCodePoint(escaped(c, escape));
    }
  }

  private int escaped(int c, Position escape) {
    return switch (c) {
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0b;
      case 'x' -> hexDigits(2, escape);
      case 'u' -> unicodeEscape(escape);
      case '0', '1', '2', '3', '4', '5', '6', '7' -> octalEscape(c - '0');
      default -> c;
    };
  }

  private int octalEscape(int first) {
    int value = first;
    for (int left = first < 4 ? 2 : 1; left > 0; left--) {
      if (cursor.peek() < '0' || cursor.peek() > '7') {
        break;
      }
      value = value * 8 + cursor.text.charAt(cursor.offset++) - '0';
    }
    return value;
  }

  private int unicodeEscape(Position escape) {
    if (!cursor.eat('{')) {
      return hexDigits(4, escape);
    }
    int value = 0;
    do {
      value = value * 16 + hexDigits(1, escape);
      if (value > Character.MAX_CODE_POINT) {
        throw cursor.error(escape, "This escape is beyond the last Unicode character.");
      }
    } while (!cursor.eat('}'));
    return value;
  }

  private int hexDigits(int count, Position escape) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (!HexFormat.isHexDigit(cursor.peek())) {
        throw cursor.error(escape, "This escape lacks a hexadecimal digit.");
      }
      value = value * 16 + HexFormat.fromHexDigit(cursor.text.charAt(cursor.offset++));
    }
    return value;
  }
}
