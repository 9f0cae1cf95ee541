package dev.apisnapshot.result;

import dev.apisnapshot.config.PackageContext;
import java.util.List;
import java.util.Optional;

/** What a check of one package will give verdicts on. */
public interface PackagePlan {
  /** Returns the package's name and folders. */
  PackageContext context();

  /**
   * Returns the ids of {@link PackageResult#snapshots()}. A package that cannot be read has only
   * {@link SnapshotId#ofPackage()}; the check reports why.
   */
  List<SnapshotId> snapshots();

  /** Returns whether only snapshots remain, of a package that has left its workspace. */
  boolean isObsolete();

  /**
   * Returns a text that changes when the package's own scripts, declarations or JSON files are
   * written, or nothing for a package on the class path. It tells a test run that a package was
   * built anew. It leaves out dependencies and snapshots, so no build may skip a check by it.
   */
  Optional<String> stamp();

  /** Checks this package as it is now. It can still import the other packages of the run. */
  PackageResult check();
}
