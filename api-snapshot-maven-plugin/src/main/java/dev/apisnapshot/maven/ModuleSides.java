package dev.apisnapshot.maven;

import dev.apisnapshot.ProjectReleases;
import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.maven.artifact.Artifact;
import org.jspecify.annotations.Nullable;

/** Reads the sides of a diff, which in a module may also be coordinates. */
final class ModuleSides {
  private final ProjectArtifacts artifacts;
  private final Supplier<ArtifactRepositories> repositories;
  private final Options options;
  private final ProjectReleases releases;

  ModuleSides(
      ProjectArtifacts artifacts, Supplier<ArtifactRepositories> repositories, Options options) {
    this.artifacts = artifacts;
    this.repositories = repositories;
    this.options = options;
    this.releases = new ProjectReleases(artifacts.shipping(options.packages().get(0)));
  }

  DiffOptions between(@Nullable String from, @Nullable String to) {
    DiffOptions sides = from == null ? fromArtifact(releases.latest()) : from(from, to == null);
    return to == null ? sides : to(sides, to);
  }

  /** Beside the module itself, its own version can only mean the release of that version. */
  private DiffOptions from(String side, boolean toModule) {
    return published(side)
        .filter(coordinates -> toModule || !artifacts.isModuleItself(side))
        .map(this::fromArtifact)
        .orElseGet(
            () ->
                releases
                    .from(artifacts.resolve(side))
                    .withFromProjectVersion(dependencyVersion(side)));
  }

  private DiffOptions fromArtifact(ArtifactCoordinates coordinates) {
    return releases
        .fetch(coordinates, repositories.get())
        .map(artifact -> releases.from(artifact, options))
        .orElseGet(releases::fromNoRelease);
  }

  private DiffOptions to(DiffOptions sides, String side) {
    if (artifacts.isModuleItself(side)) {
      return sides.withTo(artifacts.resolve(side));
    }
    Optional<ArtifactCoordinates> coordinates = published(side);
    if (coordinates.isEmpty()) {
      DiffOptions named = releases.to(sides, artifacts.resolve(side));
      String version = dependencyVersion(side);
      return version == null ? named : named.withToProjectVersion(version);
    }
    return releases
        .fetch(coordinates.get(), repositories.get())
        .map(artifact -> releases.to(sides, artifact, options))
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.in(side, "there is no release", "Name a version that exists.")));
  }

  private Optional<ArtifactCoordinates> published(String side) {
    return ArtifactCoordinates.parse(side).filter(it -> artifacts.dependency(side).isEmpty());
  }

  private @Nullable String dependencyVersion(String side) {
    return artifacts.dependency(side).map(Artifact::getBaseVersion).orElse(null);
  }
}
