package dev.apisnapshot.internal.registry;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of npm's configuration. It may be a secret, so errors name its place instead.
 *
 * @param source a file or a variable
 * @param line 0 for a variable
 * @param unsetVariable one that the value refers to, and that the environment lacks
 */
record NpmSetting(
    String key, String value, String source, int line, @Nullable String unsetVariable) {
  private static final Pattern VARIABLE = Pattern.compile("(\\\\*)(\\$\\{([^${}?]+)(\\?)?})");

  /** Fills in {@code ${NAME}} and {@code ${NAME?}}, in the key too. A backslash escapes them. */
  static NpmSetting expanded(
      String key, String value, String source, int line, Map<String, String> environment) {
    List<String> unset = new ArrayList<>();
    String filled = expand(value.strip(), environment, unset);
    return new NpmSetting(
        expand(key, environment, new ArrayList<>()),
        filled,
        source,
        line,
        unset.isEmpty() ? null : unset.get(0));
  }

  private static String expand(String text, Map<String, String> environment, List<String> unset) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            use -> {
              int backslashes = use.group(1).length();
              String value =
                  backslashes % 2 == 1
                      ? use.group(2)
                      : environment.getOrDefault(use.group(3), use.group(4) == null ? null : "");
              if (value == null) {
                unset.add(use.group(3));
              }
              return Matcher.quoteReplacement(
                  "\\".repeat(backslashes / 2) + Objects.requireNonNullElse(value, use.group(2)));
            });
  }

  /** Returns the value, or throws if a variable in it is not set. */
  String complete() {
    if (unsetVariable != null) {
      throw invalid("needs the variable " + unsetVariable + ", which is not set", "Set it.");
    }
    return value;
  }

  /** Returns the value as an HTTP or HTTPS address. */
  Address address() {
    return Address.parse(complete())
        .orElseThrow(
            () ->
                invalid(
                    "is not an address that starts with https:// or http://",
                    "Correct it. In a user name or a password, write signs such as @ as %40."));
  }

  String place() {
    return line == 0 ? source : source + ":" + line;
  }

  ApiSnapshotException invalid(String cause, String remedy) {
    return new ApiSnapshotException(
        Diagnostic.at(source, line, 0, "`" + key + "` " + cause, remedy));
  }

  @Override
  public String toString() {
    return place();
  }
}
