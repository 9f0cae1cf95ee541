package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import java.nio.file.Path;

/** Turns the check of a manifest file into a test's outcome. */
public final class ManifestAssertion {
  private ManifestAssertion() {}

  public static void assertMatches(Options options, Path file) {
    Verdict.assertPassed(
        Failures.onBadInput(() -> ApiSnapshots.checkManifest(ConsoleProgress.addTo(options), file)),
        options.cwd());
  }
}
