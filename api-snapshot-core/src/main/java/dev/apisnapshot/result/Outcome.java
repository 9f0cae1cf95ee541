package dev.apisnapshot.result;

import java.util.Comparator;
import java.util.List;

/** The result of a check, for a whole run, one package or one snapshot. */
public interface Outcome {
  /**
   * Returns how the check ended. If its parts ended differently, this is the most serious status.
   */
  Status status();

  /**
   * Returns whether the build should pass. It should if there is no error, no refused update, and
   * no change as large as {@code failOn}.
   */
  boolean passed();

  /** Returns the changes that were found or, in an update, accepted; breaking ones first. */
  List<Change> changes();

  /** Returns what could not be loaded, read or written. */
  List<Diagnostic> errors();

  /** Returns the unified diff from the stored to the current snapshots, or "". */
  String diff();

  /**
   * Returns the whole message about changes and errors, or "" if there are none. It is safe to
   * print: control characters from the package are escaped.
   *
   * @param updateCommand the command that the message suggests for accepting a change
   */
  String failureMessage(String updateCommand);

  /**
   * Returns whether the API still differs from the stored snapshots, whether or not there are
   * errors. An error alone is not a change, so decide a build by {@link #passed()}.
   */
  boolean hasChanges();

  /** Returns the largest bump that one of the changes needs. */
  default Bump bump() {
    return changes().stream().map(Change::bump).max(Comparator.naturalOrder()).orElse(Bump.NONE);
  }
}
