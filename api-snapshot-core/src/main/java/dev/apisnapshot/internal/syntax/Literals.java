package dev.apisnapshot.internal.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;

/** The one spelling of strings and numbers. */
public final class Literals {
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;
  private static final int MOST_DIGITS_BEFORE_POINT = 21;
  private static final int MOST_ZEROS_AFTER_POINT = 5;
  // At a power of two, the nearest decimal may not read back although its neighbour does.
  private static final List<RoundingMode> NEAREST_FIRST =
      List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN);

  private Literals() {}

  /** Returns the string in single quotes, on one line, safe in UTF-8 and inside a comment. */
  public static String quote(String value) {
    StringBuilder quoted = new StringBuilder(value.length() + 2).append('\'');
    int index = 0;
    while (index < value.length()) {
      int c = value.codePointAt(index);
      switch (c) {
        case '\'' -> quoted.append("\\'");
        case '\\' -> quoted.append("\\\\");
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\t' -> quoted.append("\\t");
        case '/' -> quoted.append(value.startsWith("*", index - 1) ? "\\/" : "/");
        default -> {
          if (needsEscape(c)) {
            quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
          } else {
            quoted.appendCodePoint(c);
          }
        }
      }
      index += Character.charCount(c);
    }
    return quoted.append('\'').toString();
  }

  /** Returns a name as it stands before a colon or in an export list. */
  public static String quotedIfNeeded(String name) {
    return Identifiers.isIdentifierName(name) ? name : quote(name);
  }

  /** Returns what JavaScript's {@code String(value)} does, which is "0" for either zero. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER) {
      return Long.toString((long) value);
    }
    BigDecimal decimal = shortestDecimal(value).stripTrailingZeros();
    int digitsBeforePoint = decimal.precision() - decimal.scale();
    if (digitsBeforePoint <= MOST_DIGITS_BEFORE_POINT
        && -digitsBeforePoint <= MOST_ZEROS_AFTER_POINT) {
      return decimal.toPlainString();
    }
    int exponent = digitsBeforePoint - 1;
    return decimal.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  // Double.toString gives more digits than needed for some values before JDK 19.
  private static BigDecimal shortestDecimal(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : NEAREST_FIRST) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded;
        }
      }
    }
  }

  // Fixed ranges, since Unicode's categories differ between JDKs: controls, line separators,
  // marks that are invisible or reorder text, the byte order mark and lone surrogates.
  private static boolean needsEscape(int c) {
    return Character.isISOControl(c)
        || (c >= 0x200b && c <= 0x200f)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xfeff
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }
}
