package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.Locale;
import java.util.Set;

/** Reads the text of an option or a property as true or false. */
public final class FlagText {
  private static final Set<String> TRUE = Set.of("true", "yes", "on", "1");
  private static final Set<String> FALSE = Set.of("false", "no", "off", "0");

  private FlagText() {}

  /** Returns whether the text is true, yes, on or 1, in any case. */
  public static boolean isTrue(String text) {
    return TRUE.contains(text.strip().toLowerCase(Locale.ROOT));
  }

  /** Returns whether the text is false, no, off or 0, in any case. */
  public static boolean isFalse(String text) {
    return FALSE.contains(text.strip().toLowerCase(Locale.ROOT));
  }

  /** Returns whether the text turns an option on: it is true, or empty as in {@code -Dname}. */
  public static boolean turnsOn(String text) {
    return text.isBlank() || isTrue(text);
  }

  /**
   * Returns whether the text turns the named option on.
   *
   * @throws ApiSnapshotException if it turns it neither on nor off
   */
  public static boolean read(String option, String text) {
    return OptionValue.of(text).named(option).flag();
  }
}
