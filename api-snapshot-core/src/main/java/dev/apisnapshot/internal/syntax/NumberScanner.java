package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.math.BigInteger;

/** Reads numbers and bigints. */
final class NumberScanner {
  /** Converting digits takes quadratic time. */
  private static final int MOST_DIGITS = 10_000;

  private final Cursor cursor;

  NumberScanner(Cursor cursor) {
    this.cursor = cursor;
  }

  boolean atNumber() {
    return isDigit(cursor.peek(cursor.peek() == '.' ? 1 : 0), 10);
  }

  /** Returns the number in decimal notation without separators; a bigint keeps its {@code n}. */
  String number() {
    Position start = cursor.position();
    int radix = cursor.peek() == '0' ? radixOf(cursor.peek(1)) : 10;
    String number;
    if (radix == 10) {
      number = decimal(start);
    } else {
      cursor.offset += 2;
      number = new BigInteger(digits(radix, start), radix).toString();
    }
    if (cursor.peek() == 'n' && number.chars().allMatch(c -> isDigit(c, 10))) {
      cursor.offset++;
      number += "n";
    }
    if (Identifiers.isPart(cursor.peek())) {
      throw malformed(start);
    }
    return number;
  }

  private String decimal(Position start) {
    if (cursor.peek() == '0' && (isDigit(cursor.peek(1), 10) || cursor.peek(1) == '_')) {
      throw cursor.error(start, "A number cannot have a leading zero; octal is written 0o17.");
    }
    String number = cursor.peek() == '.' ? "0" : digits(10, start);
    if (cursor.eat('.')) {
      number += isDigit(cursor.peek(), 10) ? "." + digits(10, start) : ".0";
    }
    if (cursor.eat('e') || cursor.eat('E')) {
      boolean negative = !cursor.eat('+') && cursor.eat('-');
      number += (negative ? "e-" : "e") + digits(10, start);
    }
    return number;
  }

  private String digits(int radix, Position start) {
    int first = cursor.offset;
    do {
      if (!isDigit(cursor.peek(), radix)) {
        throw malformed(start);
      }
      cursor.offset++;
    } while (cursor.eat('_') || isDigit(cursor.peek(), radix));
    if (cursor.offset - first > MOST_DIGITS) {
      throw cursor.error(start, "This number has more than " + MOST_DIGITS + " digits.");
    }
    return cursor.text.substring(first, cursor.offset).replace("_", "");
  }

  private ApiSnapshotException malformed(Position start) {
    return cursor.error(start, "This number is malformed.");
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'b', 'B' -> 2;
      case 'o', 'O' -> 8;
      case 'x', 'X' -> 16;
      default -> 10;
    };
  }

  private static boolean isDigit(int c, int radix) {
    return c >= '0' && c < 0x80 && Character.digit(c, radix) >= 0;
  }
}
