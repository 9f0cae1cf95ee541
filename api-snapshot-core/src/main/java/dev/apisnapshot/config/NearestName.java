package dev.apisnapshot.config;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Says which name a mistyped one may have meant. */
public final class NearestName {
  private NearestName() {}

  /** Returns the first of the names that are nearest to what was typed, in any case. */
  public static String among(Collection<String> names, String typed) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    return Collections.min(
        names, Comparator.comparingInt(it -> distance(wanted, it.toLowerCase(Locale.ROOT))));
  }

  /** Counts the edits between two words, but a part such as "depth" is near its whole. */
  private static int distance(String typed, String known) {
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (typed.charAt(i) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    int edits = row[known.length()];
    return typed.length() > 3 && known.contains(typed) ? Math.min(edits, 2) : edits;
  }
}
