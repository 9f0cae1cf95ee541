package dev.apisnapshot.internal.drift;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A part of a sentence that has a short and a full form. While the sentence is put together it
 * holds both, between noncharacters, which Unicode keeps for such use.
 */
public final class Elision {
  private static final Pattern MARK = Pattern.compile("[\\uFDD0-\\uFDD2]");
  private static final Pattern BOTH =
      Pattern.compile("\\uFDD0([^\\uFDD0-\\uFDD2]*+)\\uFDD1([^\\uFDD0-\\uFDD2]*+)\\uFDD2");

  private Elision() {}

  /** Returns a text that stands for both forms. */
  public static String of(String cut, String full) {
    return cut.equals(full) || MARK.matcher(cut + full).find()
        ? cut
        : "\uFDD0" + cut + "\uFDD1" + full + "\uFDD2";
  }

  static String cut(String sentence) {
    return BOTH.matcher(sentence).replaceAll(it -> Matcher.quoteReplacement(it.group(1)));
  }

  static String full(String sentence) {
    return BOTH.matcher(sentence).replaceAll(it -> Matcher.quoteReplacement(it.group(2)));
  }
}
