package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.ProgressListener;

/**
 * Shows the progress of a long check on standard output, which Surefire passes on at once. Gradle
 * shows it only with {@code testLogging.showStandardStreams}.
 */
final class ConsoleProgress {
  private static final ProgressListener NONE = Options.builder().build().progress();

  private ConsoleProgress() {}

  /** Returns options whose lines count from now, unless they have a listener of the user's. */
  static Options addTo(Options options) {
    return options.progress().equals(NONE)
        ? options.toBuilder().progress(ProgressListener.logging(System.out::println)).build()
        : options;
  }
}
