package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.VersionCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One package's diff, with the verdicts of the version check and of failOn.
 *
 * @param errors those of the diff, or else why its version cannot be checked
 * @param failsOn the threshold that the changes reach, if they reach one
 */
record JudgedDiff(
    DiffReport diff,
    List<Diagnostic> errors,
    @Nullable VersionCheck version,
    @Nullable FailOn failsOn) {

  static JudgedDiff of(DiffReport diff, boolean checkVersion, @Nullable FailOn failOn) {
    List<Diagnostic> errors = new ArrayList<>(diff.errors());
    VersionCheck version = null;
    if (checkVersion && errors.isEmpty()) {
      try {
        version = diff.checkVersion();
      } catch (ApiSnapshotException noVersion) {
        errors.add(noVersion.diagnostic());
      }
    }
    boolean fails = failOn != null && diff.bump().compareTo(leastFailing(failOn)) >= 0;
    return new JudgedDiff(diff, errors, version, fails ? failOn : null);
  }

  private static Bump leastFailing(FailOn threshold) {
    return switch (threshold) {
      case ANY -> Bump.PATCH;
      case MINOR -> Bump.MINOR;
      case MAJOR -> Bump.MAJOR;
    };
  }

  boolean passed() {
    return errors.isEmpty() && refusals().isEmpty();
  }

  /** Returns what accepts the breaks, if there are some and the diff is refused. */
  Optional<String> acceptCommand() {
    return Optional.of(diff.acceptance().command())
        .filter(
            command -> !command.isEmpty() && diff.bump() == Bump.MAJOR && !refusals().isEmpty());
  }

  /** Returns the sentences that follow the changes. */
  List<String> verdicts() {
    List<String> lines = new ArrayList<>();
    if (version != null) {
      lines.add(version.message());
    }
    if (failsOn != null) {
      lines.add(
          "The diff is set to fail on "
              + (failsOn == FailOn.ANY ? "any change" : "a " + failsOn.label() + " change")
              + (failsOn == FailOn.MINOR ? " or a larger one." : "."));
    }
    return lines;
  }

  /** Returns those of the verdicts that stop the build. */
  List<String> refusals() {
    return verdicts().stream().skip(version != null && version.passed() ? 1 : 0).toList();
  }
}
