package dev.apisnapshot.gradle.bridge;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The commands that the tasks run. Bad input is a reply's failure, and no exception. */
public interface SnapshotWorker {
  /** Checks the packages against their snapshots. */
  Reply check(TaskRequest request);

  /** Accepts the current API. */
  Reply update(TaskRequest request);

  /** Compares the versions that the properties {@code from} and {@code to} name. */
  Reply diff(TaskRequest request, DiffArtifacts artifacts);

  /**
   * Fetches the sides that are coordinates. Without {@code from}, that is the latest release.
   *
   * @param own as in {@link DiffArtifacts}
   */
  DiffArtifacts fetch(
      String own, @Nullable String from, @Nullable String to, ModuleRepositories repositories);

  /**
   * Returns a hash of the result, if the engine can prove without a check that all packages match.
   */
  Optional<String> proofOfMatch(TaskRequest request);
}
