package dev.apisnapshot.internal.resolve.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** What each part of a URL escapes, beside control characters and all that is not ASCII. */
enum PercentEncoding {
  OPAQUE(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{}"),
  FILE_NAME(" \"#<>?^`{}%\\"),
  CREDENTIALS(" \"#<>?^`{}/:;=@[\\]|");

  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%").withUpperCase();

  private final String escaped;

  PercentEncoding(String escaped) {
    this.escaped = escaped;
  }

  String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    text.codePoints()
        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
        .forEach(
            c -> {
              if (c < ' ' || c > '~' || escaped.indexOf(c) >= 0) {
                ESCAPES.formatHex(encoded, Character.toString(c).getBytes(UTF_8));
              } else {
                encoded.append((char) c);
              }
            });
    return encoded.toString();
  }
}
