package dev.apisnapshot.internal.scan;

import java.util.Set;

/** Finds words that may be variables: those outside comments and strings, and not after a dot. */
public final class FreeWords {
  private FreeWords() {}

  public static boolean anyIn(String source, Set<String> words) {
    if (words.stream().noneMatch(source::contains)) {
      return false;
    }
    boolean afterDot = false;
    for (ScriptToken token : ScriptTokenizer.tokenize(source)) {
      if (!afterDot && words.contains(token.text())) {
        return true;
      }
      afterDot = token.is(".");
    }
    return false;
  }
}
