package dev.apisnapshot.gradle.worker;

import dev.apisnapshot.ProjectReleases;
import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.gradle.bridge.DiffArtifacts;
import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import dev.apisnapshot.gradle.bridge.SideArtifact;
import dev.apisnapshot.gradle.bridge.TaskRequest;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the sides of a diff, which in a project may also be coordinates. */
final class ProjectSides {
  private final String own;
  private final ProjectReleases releases;

  ProjectSides(String own) {
    String[] parts = own.split(":", 5);
    this.own = own;
    this.releases =
        new ProjectReleases(
            new ArtifactCoordinates(parts[0], parts[1], parts[2], parts[3], parts[4]));
  }

  DiffArtifacts fetch(@Nullable String from, @Nullable String to, ModuleRepositories gradle) {
    Optional<ArtifactCoordinates> older =
        from == null ? Optional.of(releases.latest()) : ArtifactCoordinates.parse(from);
    Optional<ArtifactCoordinates> newer =
        Optional.ofNullable(to).flatMap(ArtifactCoordinates::parse);
    return new DiffArtifacts(
        own,
        older.map(it -> fetch(it, gradle)).orElse(null),
        newer.map(it -> fetch(it, gradle)).orElse(null));
  }

  private SideArtifact fetch(ArtifactCoordinates wanted, ModuleRepositories gradle) {
    if (wanted.group().isEmpty()) {
      return new SideArtifact.Refused(
          wanted.toString(),
          "this project has no group, so its latest release cannot be found",
          "Set one, or name the old version, as in --from last-release.");
    }
    try {
      return releases
          .fetch(wanted, new InGradleNotation(gradle))
          .<SideArtifact>map(
              it -> new SideArtifact.Fetched(it.coordinates(), it.version(), it.file().toFile()))
          .orElseGet(SideArtifact.Unreleased::new);
    } catch (ApiSnapshotException refusal) {
      Diagnostic fault = refusal.diagnostic();
      return new SideArtifact.Refused(
          fault.file().orElse(wanted.toString()), fault.cause(), fault.remedy());
    }
  }

  private record InGradleNotation(ModuleRepositories gradle) implements ArtifactRepositories {
    @Override
    public List<String> versionsOf(ArtifactCoordinates range) throws IOException {
      boolean all = range.version().equals(ArtifactCoordinates.LATEST_RELEASE);
      return gradle.versionsOf(range.module(), all ? "+" : range.version());
    }

    @Override
    public Optional<Path> fetch(ArtifactCoordinates exact) throws IOException {
      String classifier = exact.classifier().isEmpty() ? "" : ":" + exact.classifier();
      return gradle.fetch(exact.module() + ":" + exact.version() + classifier + "@" + exact.type());
    }
  }

  DiffOptions between(TaskRequest request, DiffArtifacts artifacts, Options options) {
    for (SideArtifact side : Arrays.asList(artifacts.from(), artifacts.to())) {
      if (side instanceof SideArtifact.Refused it) {
        throw new ApiSnapshotException(Diagnostic.in(it.side(), it.cause(), it.remedy()));
      }
    }
    DiffOptions sides = to(from(request, artifacts.from(), options), request, artifacts, options);
    sides = request.property("fromVersion").map(sides::withFromVersion).orElse(sides);
    return request.property("toVersion").map(sides::withToVersion).orElse(sides);
  }

  private DiffOptions from(TaskRequest request, @Nullable SideArtifact artifact, Options options) {
    if (artifact instanceof SideArtifact.Fetched fetched) {
      return releases.from(inCore(fetched), options);
    }
    return artifact == null
        ? releases.from(request.property("from").orElseThrow())
        : releases.fromNoRelease();
  }

  private DiffOptions to(
      DiffOptions sides, TaskRequest request, DiffArtifacts artifacts, Options options) {
    if (artifacts.to() instanceof SideArtifact.Fetched fetched) {
      return releases.to(sides, inCore(fetched), options);
    }
    Optional<String> side = request.property("to");
    if (artifacts.to() != null) {
      throw new ApiSnapshotException(
          Diagnostic.in(side.orElseThrow(), "there is no release", "Name a version that exists."));
    }
    return side.map(it -> releases.to(sides, it)).orElse(sides);
  }

  private static FetchedArtifact inCore(SideArtifact.Fetched fetched) {
    return new FetchedArtifact(fetched.coordinates(), fetched.version(), fetched.file().toPath());
  }
}
