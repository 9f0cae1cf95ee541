package dev.apisnapshot.result;

import dev.apisnapshot.config.PackageContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The result for one package. */
public interface PackageResult extends Outcome {
  /** Returns the package's name and folders. */
  PackageContext context();

  /**
   * Returns the result for {@link SnapshotId#ofPackage()}, then one for each subpath and surface.
   * If the whole package cannot be read, there is only the first.
   */
  List<SnapshotResult> snapshots();

  /** Returns the warnings, which fail no check, such as an export condition in the wrong order. */
  List<Diagnostic> warnings();

  /** Returns the warnings as text for a log, each naming the package. It is safe to print. */
  List<String> warningMessages();

  /** Returns the files that this run wrote. */
  List<Path> written();

  /** Returns the obsolete files that this run deleted. */
  List<Path> deleted();

  /**
   * Returns one line for a log, such as {@code greeter: wrote 5 snapshots to
   * __snapshots__/greeter}.
   */
  String summary();

  /** Returns the package's name. */
  default String name() {
    return context().packageName();
  }

  /** Returns the result with the given id, if the package has one. */
  default Optional<SnapshotResult> snapshot(SnapshotId id) {
    return snapshots().stream().filter(snapshot -> snapshot.id().equals(id)).findFirst();
  }
}
