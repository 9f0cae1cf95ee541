package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells a text file's encoding from its first bytes. */
public final class Encodings {
  private Encodings() {}

  /** Returns the text without its byte order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Without a mark, zeros tell: code and JSON start with two characters of ASCII. */
  public static Charset charsetOf(byte[] bytes) {
    StringBuilder start = new StringBuilder();
    for (int index = 0; index < Math.min(4, bytes.length); index++) {
      start.append(
          switch (bytes[index] & 0xFF) {
            case 0 -> '0';
            case 0xFE -> 'E';
            case 0xFF -> 'F';
            default -> 'x';
          });
    }
    return switch (start.toString()) {
      case "00EF", "000x" -> Charset.forName("UTF-32BE");
      case "FE00", "x000" -> Charset.forName("UTF-32LE");
      case "0x0x" -> UTF_16BE;
      case "x0x0" -> UTF_16LE;
      default -> start.indexOf("EF") == 0 ? UTF_16BE : start.indexOf("FE") == 0 ? UTF_16LE : UTF_8;
    };
  }
}
