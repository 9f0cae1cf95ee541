package dev.apisnapshot.internal.guards;

import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a run may write. */
public enum Mode {
  /** Only the snapshots of a package that has none. */
  CHECK,
  /** Nothing: a build server must not approve an API that nobody has seen. */
  READ_ONLY,
  /** Whatever differs. */
  UPDATE;

  // Other tools read these variables too, so only a few words in them allow a write.
  private static final Set<String> UPDATE_REQUESTS = Set.of("true", "1", "yes");
  private static final Set<String> NO_BUILD_SERVER = Set.of("", "false", "0");

  public static Mode of(Options options) {
    if (isOn(Option.UPDATE, options)
        || UPDATE_REQUESTS.contains(variable("UPDATE_SNAPSHOT", options))) {
      return UPDATE;
    }
    return NO_BUILD_SERVER.contains(variable("CI", options)) ? CHECK : READ_ONLY;
  }

  private static String variable(String name, Options options) {
    return options.hostEnvironment().getOrDefault(name, "").strip().toLowerCase(Locale.ROOT);
  }

  static Optional<String> reasonToAccept(Options options) {
    String property = options.systemProperties().get("snapshot." + Option.ACCEPT.name());
    return options.accept().isPresent() || property == null
        ? options.accept()
        : Options.builder().accept(property).build().accept();
  }

  static boolean allowsBreaking(Options options) {
    return isOn(Option.ALLOW_BREAKING, options);
  }

  /** Only a clear yes counts, so that an unresolved ${snapshot.update} cannot accept drift. */
  private static boolean isOn(Option<Boolean> option, Options options) {
    return options.get(option)
        || FlagText.turnsOn(
            options.systemProperties().getOrDefault("snapshot." + option.name(), "false"));
  }
}
