package dev.apisnapshot.result;

import java.util.List;

/** What changed in each of one or more packages. */
public interface CombinedDiff {
  /**
   * Returns one result for each package, including workspace members that were added or removed.
   * The list is never empty.
   */
  List<DiffResult> packages();

  /**
   * Returns one document for all packages, and whether the build should pass.
   *
   * @param checkVersion whether each package's {@linkplain DiffResult#checkVersion() version}
   *     counts; one that cannot be checked is an error, and the changes are still shown
   */
  DiffOutput output(OutputFormat format, boolean checkVersion);
}
