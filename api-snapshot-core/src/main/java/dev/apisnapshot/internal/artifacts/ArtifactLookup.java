package dev.apisnapshot.internal.artifacts;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns coordinates into a file, by the same rules for every build tool. */
public final class ArtifactLookup {
  private static final Pattern RANGE = Pattern.compile("[\\[\\](].*|.*\\+");

  private final ArtifactCoordinates wanted;
  private final ArtifactCoordinates own;
  private final ArtifactRepositories repositories;

  private ArtifactLookup(
      ArtifactCoordinates wanted, ArtifactCoordinates own, ArtifactRepositories repositories) {
    this.wanted = wanted;
    this.own = own;
    this.repositories = repositories;
  }

  /** Gives nothing only for the latest release of an own module that has none. */
  public static Optional<FetchedArtifact> fetch(
      ArtifactCoordinates wanted, ArtifactCoordinates own, ArtifactRepositories repositories) {
    ArtifactLookup lookup = new ArtifactLookup(wanted, own, repositories);
    try {
      Optional<String> version = lookup.version();
      return version.isEmpty() ? Optional.empty() : Optional.of(lookup.fetch(version.get()));
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              wanted.toString(),
              "a repository could not be asked: " + e.getMessage(),
              "Check the network, the repository's address and its credentials, or leave the diff out of this build."),
          e);
    }
  }

  private Optional<String> version() throws IOException {
    boolean latest = wanted.version().equals(ArtifactCoordinates.LATEST_RELEASE);
    if (!latest && !RANGE.matcher(wanted.version()).matches()) {
      return Optional.of(wanted.version());
    }
    List<String> releases =
        repositories.versionsOf(wanted).stream()
            .filter(version -> !ArtifactVersion.isSnapshot(version))
            .toList();
    boolean ownLatest = latest && wanted.module().equals(own.module());
    if (releases.isEmpty()) {
      if (ownLatest) {
        return Optional.empty();
      }
      throw refused(
          wanted,
          "the repositories have no such release",
          "Correct the coordinates, or add the repository that has it.");
    }
    List<ArtifactVersion> numbered =
        releases.stream().flatMap(version -> ArtifactVersion.parse(version).stream()).toList();
    return Optional.of(
        best(ownLatest ? upToOwnVersion(numbered) : List.of())
            .or(() -> best(numbered))
            .orElseThrow(
                () ->
                    refused(
                        wanted,
                        "no release has a version number, so none is known to be the latest",
                        "Name one, as in " + wanted.withVersion(releases.get(0)) + ".")));
  }

  /** On a maintenance branch, the releases of later lines are not what its users have. */
  private List<ArtifactVersion> upToOwnVersion(List<ArtifactVersion> releases) {
    return ArtifactVersion.parse(own.version()).stream()
        .flatMap(
            limit -> releases.stream().filter(it -> ArtifactVersion.ORDER.compare(it, limit) <= 0))
        .toList();
  }

  /** A prerelease has promised nothing, and would hide what broke before it. */
  private static Optional<String> best(List<ArtifactVersion> releases) {
    return releases.stream()
        .max(Comparator.comparing(ArtifactVersion::isStable).thenComparing(ArtifactVersion.ORDER))
        .map(ArtifactVersion::text);
  }

  private FetchedArtifact fetch(String version) throws IOException {
    ArtifactCoordinates exact = wanted.withVersion(version);
    ArtifactCoordinates example =
        new ArtifactCoordinates(wanted.group(), wanted.artifact(), "zip", "js", wanted.version());
    Path file =
        repositories
            .fetch(exact)
            .orElseThrow(
                () ->
                    refused(
                        exact,
                        "the repositories have no such file",
                        "Check the version, and name the type and classifier under which the package is published, as in "
                            + example
                            + "."));
    return new FetchedArtifact(exact.toString(), version, file);
  }

  private static ApiSnapshotException refused(
      ArtifactCoordinates coordinates, String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.in(coordinates.toString(), cause, remedy));
  }
}
