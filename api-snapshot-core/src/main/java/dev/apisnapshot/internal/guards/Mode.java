package dev.apisnapshot.internal.guards;

import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import java.util.Map;

/** What a run may write. */
public enum Mode {
  /** Only the snapshots of a package that has none. */
  CHECK,
  /** Nothing: a build server must not approve an API that nobody has seen. */
  READ_ONLY,
  /** Whatever differs. */
  UPDATE;

  public static Mode of(Options options) {
    Map<String, String> environment = options.hostEnvironment();
    // Only a clear yes updates, so that an unresolved ${snapshot.update} cannot accept drift.
    if (isOn(Option.UPDATE, options)
        || FlagText.isTrue(environment.getOrDefault("UPDATE_SNAPSHOT", ""))) {
      return UPDATE;
    }
    // Some build servers put their name there.
    String server = environment.getOrDefault("CI", "");
    return server.isBlank() || FlagText.isFalse(server) ? CHECK : READ_ONLY;
  }

  static boolean allowsBreaking(Options options) {
    return isOn(Option.ALLOW_BREAKING, options);
  }

  private static boolean isOn(Option<Boolean> option, Options options) {
    return options.get(option)
        || FlagText.turnsOn(
            options.systemProperties().getOrDefault("snapshot." + option.name(), "false"));
  }
}
