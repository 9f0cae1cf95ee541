package dev.apisnapshot.result;

import java.util.List;
import java.util.Optional;

/** What changed from one version of a package to another. */
public interface DiffResult {
  /** Returns the package's name in the new version. */
  String name();

  /** Returns the changes, breaking ones first. */
  List<Change> changes();

  /** Returns what could not be loaded or read. Changes in those parts are unknown. */
  List<Diagnostic> errors();

  /** Returns why there is no earlier release to compare with, if there is none. */
  default Optional<String> noEarlierRelease() {
    return Optional.empty();
  }

  /** Returns the largest bump that one of the changes needs. */
  Bump bump();

  /** Returns the changes and the bump as text that is safe to print. */
  String text();

  /** Returns a section for release notes, in which text from the package is never markup. */
  String markdown();

  /**
   * Returns whether the new version number is high enough for the changes.
   *
   * @throws ApiSnapshotException if the old or the new package has no semantic version, or there
   *     are {@link #errors()}
   */
  VersionCheck checkVersion();

  /**
   * Returns the text to print, and whether the build should pass.
   *
   * @param checkVersion whether the {@linkplain #checkVersion() version} counts; one that cannot be
   *     checked is an error, and the changes are still shown
   */
  DiffOutput output(OutputFormat format, boolean checkVersion);
}
