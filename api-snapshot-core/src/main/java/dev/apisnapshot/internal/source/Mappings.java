package dev.apisnapshot.internal.source;

import java.util.ArrayList;
import java.util.List;

/** Reads the {@code mappings} of a source map that has one source. */
final class Mappings {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int MORE = 32;

  /** A line and a column, both counted from 1; 0 stands for unknown. */
  record Place(int line, int column) {}

  private Mappings() {}

  /** Returns where a place of the output came from. */
  static Place origin(String mappings, Place inOutput) {
    String[] lines = mappings.split(";", -1);
    Place found = new Place(0, 0);
    int sourceLine = 1;
    int sourceColumn = 1;
    for (int line = 1; line <= Math.min(inOutput.line(), lines.length); line++) {
      int column = 1;
      for (String segment : lines[line - 1].split(",", -1)) {
        List<Integer> steps = numbersOf(segment);
        column += steps.isEmpty() ? 0 : steps.get(0);
        if (steps.size() >= 4) {
          sourceLine += steps.get(2);
          sourceColumn += steps.get(3);
          if (line == inOutput.line() && (found.line() == 0 || column <= inOutput.column())) {
            found = new Place(sourceLine, inOutput.column() == 0 ? 0 : sourceColumn);
          }
        }
      }
    }
    return found;
  }

  private static List<Integer> numbersOf(String segment) {
    List<Integer> numbers = new ArrayList<>();
    int bits = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = DIGITS.indexOf(segment.charAt(i));
      bits |= (digit % MORE) << shift;
      shift += 5;
      if (digit < MORE) {
        numbers.add((bits & 1) == 0 ? bits >> 1 : -(bits >> 1));
        bits = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
