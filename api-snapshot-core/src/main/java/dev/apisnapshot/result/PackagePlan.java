package dev.apisnapshot.result;

import dev.apisnapshot.config.PackageContext;
import java.util.List;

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

  /** Checks this package as it is now. It can still import the other packages of the run. */
  PackageResult check();
}
