package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.internal.files.Git;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.internal.files.GitTags;
import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what {@code last-release} stands for, for each package of a run. */
final class LastReleases {
  private final DiffOptions sides;
  private final Git git;
  private final Map<String, List<Diagnostic>> doubts = new HashMap<>();
  private @Nullable GitTags tags;

  LastReleases(DiffOptions sides, Path cwd) {
    this.sides = sides;
    this.git = Git.in(cwd);
  }

  /** Returns the snapshots at the package's last release, or why there are none. */
  DiffSide of(DiffSide.LastRelease side, PackageIdentity identity) {
    if (tags == null) {
      tags = GitTags.of(git);
    }
    Optional<VersionNumber> built =
        Faults.attempt(
            () -> Optional.of(identity.version().resolve(sides.newSide(), "to")),
            leftToTheVersionCheck -> Optional.empty());
    ReleaseTags own =
        new ReleaseTags(tags, identity, sides.projectName().orElse(null), built.orElse(null));
    Optional<VersionTag> last = own.last();
    if (last.isEmpty()) {
      return new DiffSide.Unreleased("git has no version tag of `" + identity.name() + "`");
    }
    doubts.put(last.get().name(), own.doubtsAbout(last.get()));
    return at(last.get(), side.folder());
  }

  private DiffSide.AtRef at(VersionTag tag, @Nullable Path folder) {
    GitRef ref =
        GitRef.find(git, GitTags.REFS + tag.name())
            .orElseThrow(
                () ->
                    new ApiSnapshotException(
                        Diagnostic.of(
                            "the tag `" + tag.name() + "` leads to no files",
                            "Fetch it in full, or name another ref.")));
    return new DiffSide.AtRef(tag.name(), ref, folder, null, tag.version());
  }

  /** Returns the one of these tags that was made last. */
  Optional<DiffSide.AtRef> newestOf(List<DiffSide.AtRef> found) {
    return Optional.ofNullable(tags).stream()
        .flatMap(all -> all.newestFirst().stream())
        .flatMap(name -> found.stream().filter(side -> side.name().equals(name)))
        .findFirst();
  }

  /** Returns why a tag that was found may not be that of the last release. */
  List<Diagnostic> doubtsAbout(DiffSide side) {
    return side instanceof DiffSide.AtRef tag
        ? doubts.getOrDefault(tag.name(), List.of())
        : List.of();
  }
}
