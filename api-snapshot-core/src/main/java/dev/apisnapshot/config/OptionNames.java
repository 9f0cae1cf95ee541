package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds an option by its name in any spelling, or else says which one may be meant. */
final class OptionNames {
  private OptionNames() {}

  static Option<?> find(String name, List<Option<?>> options) {
    String wanted = name.replace("-", "").replace("_", "");
    for (Option<?> option : options) {
      if (option.name().equalsIgnoreCase(wanted)) {
        return option;
      }
    }
    List<String> names = options.stream().map(Option::name).sorted().toList();
    String typed = wanted.toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            names, Comparator.comparingInt(it -> distance(typed, it.toLowerCase(Locale.ROOT))));
    throw new ApiSnapshotException(
        Diagnostic.of(
            "There is no option `" + name + "`.",
            "The nearest is `"
                + nearest
                + "`. The options are: "
                + String.join(", ", names)
                + "."));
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
