package dev.apisnapshot;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.loader.EngineLoader;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.Optional;

/**
 * Chooses the two versions that a {@linkplain ApiSnapshots#diffAll diff} compares, for a project
 * that publishes to a Maven repository. Fetching is a step of its own, since Gradle allows it only
 * before tasks run.
 */
public final class ProjectReleases {
  private final ArtifactCoordinates own;

  /** Takes the artifact in which the project ships its package, with the project's version. */
  public ProjectReleases(ArtifactCoordinates own) {
    this.own = own;
  }

  /** Returns the coordinates that mean the project's own latest release. */
  public ArtifactCoordinates latest() {
    return own.withVersion(ArtifactCoordinates.LATEST_RELEASE);
  }

  /**
   * Chooses a version, and fetches it. A range or the latest release is never a SNAPSHOT, and is a
   * prerelease only where there is no other. The project's own latest release is no higher than its
   * version, unless all are.
   *
   * @return nothing if the project's own latest release is wanted, and it has none
   * @throws ApiSnapshotException if there is no such artifact, or a repository gives no answer
   */
  public Optional<FetchedArtifact> fetch(
      ArtifactCoordinates wanted, ArtifactRepositories repositories) {
    return EngineLoader.engine().fetchArtifact(wanted, own, repositories);
  }

  /**
   * Returns the options for a diff that passes, and reports that the project was never published.
   */
  public DiffOptions fromNoRelease() {
    return DiffOptions.withoutEarlierRelease(
        "the build's repositories have no release of " + own.module());
  }

  /**
   * Returns the options for a diff from an old version that is not an artifact, such as {@code
   * last-release}.
   */
  public DiffOptions from(String side) {
    return DiffOptions.from(side)
        .withProjectName(own.artifact())
        .withToProjectVersion(semantic(own.version()));
  }

  /**
   * Returns the options for a diff from the package in an artifact. Users of an artifact see its
   * Maven version, so the version numbers in both package.json files are ignored.
   *
   * @throws ApiSnapshotException if the artifact cannot be read, or holds no JavaScript
   */
  public DiffOptions from(FetchedArtifact artifact, Options options) {
    return DiffOptions.from(EngineLoader.engine().packageIn(artifact, options))
        .withFromLabel(artifact.coordinates())
        .withFromVersion(semantic(artifact.version()))
        .withToVersion(semantic(own.version()));
  }

  /**
   * Returns the options with another new version than the project's package. The project's version
   * number is then ignored.
   */
  public DiffOptions to(DiffOptions sides, String side) {
    return sides.withTo(side).withToVersion(null);
  }

  /**
   * Returns the options with the package in an artifact as the new version.
   *
   * @throws ApiSnapshotException if the artifact cannot be read, or holds no JavaScript
   */
  public DiffOptions to(DiffOptions sides, FetchedArtifact artifact, Options options) {
    return sides
        .withTo(EngineLoader.engine().packageIn(artifact, options))
        .withToLabel(artifact.coordinates())
        .withToVersion(semantic(artifact.version()));
  }

  private static String semantic(String version) {
    return EngineLoader.engine().semanticVersionOf(version);
  }
}
