package dev.apisnapshot.internal.guards;

import dev.apisnapshot.config.Options;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a run may write. */
public enum Mode {
  /** Only the snapshots of a package that has none. */
  CHECK,
  /** Nothing: a build server must not approve an API that nobody has seen. */
  READ_ONLY,
  /** Whatever differs. */
  UPDATE;

  // Only a clear yes updates, so that an unresolved ${snapshot.update} cannot accept drift.
  private static final Set<String> YES = Set.of("true", "1", "yes");
  private static final Set<String> NO = Set.of("", "false", "0");

  public static Mode of(Options options) {

    Map<String, String> environment = options.hostEnvironment();
    if (options.update()
        || isSet(options, "snapshot.update")
        || YES.contains(valueOf(environment, "UPDATE_SNAPSHOT", ""))) {
      return UPDATE;
    }
    return NO.contains(valueOf(environment, "CI", "")) ? CHECK : READ_ONLY;
  }

  static boolean allowsBreaking(Options options) {
    return options.allowBreaking() || isSet(options, "snapshot.allowBreaking");
  }

  private static boolean isSet(Options options, String property) {
    String value = valueOf(options.systemProperties(), property, "false");
    return value.isEmpty() || YES.contains(value);
  }

  private static String valueOf(Map<String, String> values, String name, String absent) {
    return values.getOrDefault(name, absent).strip().toLowerCase(Locale.ROOT);
  }
}
