package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells a text file's encoding from its first bytes. */
final class Encodings {
  private Encodings() {}

  /** Returns the text without its byte order mark. */
  static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Without a mark, the zeros of the first character tell: in code and JSON that is ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    int first = byteAt(bytes, 0);
    int second = byteAt(bytes, 1);
    if (first == 0 && second == 0 && (byteAt(bytes, 2) == 0xFE || byteAt(bytes, 3) > 0)) {
      return Charset.forName("UTF-32BE");
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return UTF_16BE;
    }
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return byteAt(bytes, 2) == 0 && byteAt(bytes, 3) == 0
          ? Charset.forName("UTF-32LE")
          : UTF_16LE;
    }
    return UTF_8;
  }

  private static int byteAt(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
