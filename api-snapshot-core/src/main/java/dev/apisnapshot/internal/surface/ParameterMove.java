package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A parameter whose label stands at another index in a signature's next version. */
public record ParameterMove(String label, int from, int to) {
  private static final Pattern OR = Pattern.compile("Or(?=\\p{Lu})|_or_");

  /** Returns the moves in the order of the old parameters. A new label alone is a rename. */
  public static List<ParameterMove> between(Signature old, Signature now) {
    return between(labels(old), labels(now));
  }

  static List<ParameterMove> between(List<String> old, List<String> now) {
    List<ParameterMove> moves = new ArrayList<>();
    for (int from = 0; from < old.size(); from++) {
      String label = old.get(from);
      int to = label.isEmpty() ? -1 : now.indexOf(label);
      if (to >= 0 && !(from < now.size() && takes(now.get(from), label))) {
        moves.add(new ParameterMove(label, from, to));
      }
    }
    return moves;
  }

  static List<String> labels(Signature signature) {
    return signature.parameters().stream().map(Signature.Parameter::label).toList();
  }

  /** {@code optionsOrCallback} says that the callback is still taken in its old place. */
  private static boolean takes(String now, String old) {
    String[] choices = OR.split(now, -1);
    return now.equals(old)
        || (choices.length > 1 && Arrays.stream(choices).anyMatch(old::equalsIgnoreCase));
  }
}
