package dev.apisnapshot.result;

import java.util.Comparator;
import java.util.List;

/** What the results of a run, of a package and of a snapshot all tell. */
public interface Outcome {
  /** Returns how the check ended; of several statuses, the one of most concern. */
  Status status();

  /**
   * Returns whether the build goes on: there is no error, and no drift that {@code failOn} names.
   */
  boolean passed();

  /** Returns the changes that were found or, in an update, accepted; breaking ones first. */
  List<Change> changes();

  /** Returns what could not be loaded, read or written. */
  List<Diagnostic> errors();

  /** Returns the unified diff from the stored to the current snapshots that drifted, or "". */
  String diff();

  /**
   * Returns the whole message about drift and errors, or "" if there are none. It is safe to print:
   * control characters from the package are escaped.
   *
   * @param updateCommand how users of this front end accept a change
   */
  String failureMessage(String updateCommand);

  /** Returns whether the API still differs from the stored snapshots, even beside errors. */
  boolean hasChanges();

  /** Returns the largest bump that one of the changes needs. */
  default Bump bump() {
    return changes().stream().map(Change::bump).max(Comparator.naturalOrder()).orElse(Bump.NONE);
  }
}
