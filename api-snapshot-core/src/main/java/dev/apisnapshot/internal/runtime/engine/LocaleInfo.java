package dev.apisnapshot.internal.runtime.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.shadowed.com.ibm.icu.text.Collator;
import org.graalvm.shadowed.com.ibm.icu.util.Calendar;
import org.graalvm.shadowed.com.ibm.icu.util.TimeZone;
import org.graalvm.shadowed.com.ibm.icu.util.ULocale;

/** What {@code Intl.Locale} tells of a locale in V8 and not in GraalJS, from the latter's ICU. */
public final class LocaleInfo {
  private LocaleInfo() {}

  /** Returns the value of a getter such as {@code weekInfo} for a language tag. */
  public static Object of(String getter, String tag) {
    ULocale locale = ULocale.forLanguageTag(tag);
    return switch (getter) {
      case "calendars" ->
          unicodeNames("ca", Calendar.getKeywordValuesForLocale("calendar", locale, true)).toList();
      case "collations" ->
          unicodeNames("co", Collator.getKeywordValuesForLocale("collation", locale, true))
              .filter(name -> !name.equals("standard") && !name.equals("search"))
              .sorted()
              .toList();
      case "textInfo" -> Map.of("direction", locale.isRightToLeft() ? "rtl" : "ltr");
      case "timeZones" ->
          TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL, locale.getCountry(), null)
              .stream()
              .sorted()
              .toList();
      case "weekInfo" -> week(Calendar.getInstance(locale).getWeekData());
      default -> throw new IllegalArgumentException(getter);
    };
  }

  private static Stream<String> unicodeNames(String key, String[] names) {
    return Arrays.stream(names).map(name -> ULocale.toUnicodeLocaleType(key, name));
  }

  private static List<Object> week(Calendar.WeekData week) {
    List<Integer> weekend =
        Stream.of(fromMonday(week.weekendOnset), fromMonday(week.weekendCease))
            .distinct()
            .sorted()
            .toList();
    return List.of(fromMonday(week.firstDayOfWeek), weekend);
  }

  private static int fromMonday(int day) {
    return day == Calendar.SUNDAY ? 7 : day - 1;
  }
}
