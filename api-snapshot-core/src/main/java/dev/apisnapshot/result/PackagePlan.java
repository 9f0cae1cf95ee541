package dev.apisnapshot.result;

import dev.apisnapshot.config.PackageContext;
import java.util.List;
import java.util.Optional;

/** One package that is about to be checked, and the snapshots that the check will cover. */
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
   * written, or nothing for a package on the class path. A test run can use it to notice that a
   * package was rebuilt. It does not cover dependencies and snapshots, so do not use it to skip a
   * check.
   */
  Optional<String> stamp();

  /** Checks this package as it is now. It can still import the other packages of the run. */
  PackageResult check();
}
