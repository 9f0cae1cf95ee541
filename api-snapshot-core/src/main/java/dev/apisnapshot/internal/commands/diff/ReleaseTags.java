package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.internal.files.GitTags;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tag of one package's last release. */
final class ReleaseTags {
  private static final List<String> GENERAL_PREFIXES =
      List.of("", "v", "rel", "release", "releases", "version");

  /** Of `v1.2` and `v1.2.0`, the first may move. */
  private static final Comparator<VersionTag> ORDER =
      Comparator.comparing(VersionTag::version, VersionNumber.ORDER)
          .thenComparing(tag -> tag.version().text().length())
          .thenComparing(VersionTag::name);

  private final GitTags repository;
  private final PackageIdentity identity;
  private final @Nullable VersionNumber built;
  private final List<String> neighbourNames;
  private final List<String> projectNames;
  private final List<VersionTag> tags;

  /** Those that are named after the package. */
  private final List<VersionTag> own;

  /**
   * Sorts out the tags.
   *
   * @param built the version that is being built, if it is known
   */
  ReleaseTags(
      GitTags repository,
      PackageIdentity identity,
      @Nullable String projectName,
      @Nullable VersionNumber built) {
    this.repository = repository;
    this.identity = identity;
    List<String> folders = foldersAround(identity.root());
    this.built = built;
    this.neighbourNames = identity.neighbours().stream().flatMap(ReleaseTags::spellingsOf).toList();
    List<String> ownNames =
        Stream.concat(spellingsOf(identity.name()), folders.stream().limit(1)).toList();
    this.projectNames = Stream.concat(Stream.ofNullable(projectName), folders.stream()).toList();
    List<String> known = Stream.concat(ownNames.stream(), projectNames.stream()).toList();
    this.tags =
        repository.newestFirst().stream()
            .flatMap(name -> VersionTag.of(name, known).stream())
            .filter(tag -> !tag.version().isSnapshot())
            .toList();
    this.own = tags.stream().filter(tag -> tag.isOfOneOf(ownNames)).toList();
  }

  /** Maven's release plugin names a tag after the module, which is most often its folder's name. */
  private static List<String> foldersAround(Path root) {
    Path top = Surroundings.repositoryOf(root).orElse(root);
    return Surroundings.upFrom(root)
        .takeWhile(folder -> folder.startsWith(top) && folder.getFileName() != null)
        .map(SlashPaths::name)
        .toList();
  }

  private static Stream<String> spellingsOf(String name) {
    String bare = name.replaceFirst("^@", "");
    return Stream.of(name, bare, bare.replace('/', '-'), name.substring(name.indexOf('/') + 1));
  }

  /**
   * Returns the highest of the package's tags, or nothing if it was never released.
   *
   * @throws ApiSnapshotException if its tags cannot be told, or may not have been fetched
   */
  Optional<VersionTag> last() {
    List<VersionTag> candidates = candidates();
    if (candidates.isEmpty()) {
      requireAllTags();
      requireNoneUnread();
    }
    // 2.0.0 on another branch is no predecessor of 1.4.1, and nor is that of another product.
    Predicate<VersionTag> isOfThisLine =
        tag ->
            mayPrecedeBuild(tag)
                || (repository.behindHead().contains(tag.name())
                    && (own.isEmpty() || own.contains(tag)));
    return candidates.stream()
        .filter(isOfThisLine)
        .max(ORDER)
        .or(() -> candidates.stream().max(ORDER));
  }

  /** Returns why there may have been a later release than this one. */
  List<Diagnostic> doubtsAbout(VersionTag last) {
    List<Diagnostic> doubts = new ArrayList<>();
    if (repository.shallow()) {
      doubts.add(
          Diagnostic.of(
              "This clone is shallow, so it may lack the tag of a later release.",
              "Run `git fetch --unshallow --tags`."));
    }
    tags.stream()
        .filter(
            tag ->
                own.isEmpty()
                    && mayBeOwn(tag)
                    && mayPrecedeBuild(tag)
                    && last.version().isBelow(tag.version()))
        .max(ORDER)
        .ifPresent(
            tag ->
                doubts.add(
                    Diagnostic.of(
                        "The tag `"
                            + tag.name()
                            + "` is higher, but is not named after this package.",
                        "If it is its last release, name that tag instead.")));
    return doubts;
  }

  private boolean mayPrecedeBuild(VersionTag tag) {
    return built == null || built.isOrMayFollow(tag.version());
  }

  private boolean mayBeOwn(VersionTag tag) {
    return neighbourNames.isEmpty() || !(tag.isNpmStyle() || tag.isOfOneOf(neighbourNames));
  }

  private List<VersionTag> candidates() {
    if (!own.isEmpty() && !neighbourNames.isEmpty()) {
      return own;
    }
    List<VersionTag> likely =
        where(
            tag ->
                own.contains(tag)
                    || tag.isOfOneOf(GENERAL_PREFIXES)
                    || (tag.isOfOneOf(projectNames) && mayBeOwn(tag)));
    return likely.isEmpty() ? ofOnePrefix(where(this::mayBeOwn)) : likely;
  }

  /** An artifact may have another name than its package, so an unknown prefix may be its own. */
  private List<VersionTag> ofOnePrefix(List<VersionTag> unknown) {
    List<String> prefixes = unknown.stream().map(VersionTag::prefix).distinct().sorted().toList();
    if (prefixes.size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "no version tag is named after `"
                  + identity.name()
                  + "`, and its releases may be the tags that start with "
                  + prefixes.stream().map(it -> "`" + it + "`").collect(Collectors.joining(" or ")),
              "Name the tag of its last release instead."));
    }
    return unknown;
  }

  /** Only the remote knows what a clone lacks, and it is not asked. */
  private void requireAllTags() {
    if (repository.shallow()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "this clone is shallow and has no version tag of `"
                  + identity.name()
                  + "`, so it is unknown whether there was a release",
              "Run `git fetch --unshallow --tags`. On GitHub set fetch-depth: 0, on GitLab GIT_DEPTH: 0."));
    }
    if (repository.hasRemote() && repository.newestFirst().isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "this clone has no tags at all, so it is unknown whether there was a release",
              "Run `git fetch --tags`. Before the first release, push any tag, such as `unreleased`, to show that tags are fetched."));
    }
  }

  /** A release whose tag cannot be read is a release all the same. */
  private void requireNoneUnread() {
    Optional<String> unread =
        repository.newestFirst().stream()
            .filter(VersionTag::isUnreadable)
            .filter(
                name ->
                    name.contains(identity.name())
                        || neighbourNames.stream().noneMatch(name::startsWith))
            .findFirst();
    if (unread.isPresent()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "the tag `"
                  + unread.get()
                  + "` may be that of a release, but holds no version such as v1.2.0",
              "Give the last release such a tag too, or name its tag instead of last-release."));
    }
  }

  private List<VersionTag> where(Predicate<VersionTag> wanted) {
    return tags.stream().filter(wanted).toList();
  }
}
