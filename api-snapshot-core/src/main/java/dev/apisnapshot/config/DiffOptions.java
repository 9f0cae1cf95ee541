package dev.apisnapshot.config;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two versions that a diff compares, and the changes that make it fail. Instances are
 * immutable.
 *
 * <p>The old and the new version are called sides. A side's version number comes from the first of
 * these that has one: these options, its package.json, its git tag, its Maven or Gradle project.
 * Each {@code with} method takes null for "not given".
 */
public final class DiffOptions {
  private final Side from;
  private final Side to;
  private final @Nullable String noEarlierRelease;
  private final @Nullable FailOn failOn;
  private final @Nullable String projectName;

  /** The old or the new version of a diff. */
  public static final class Side {
    private static final Side UNNAMED = new Side(null, null, null, null);

    private final @Nullable String location;
    private final @Nullable String label;
    private final @Nullable String version;
    private final @Nullable String projectVersion;

    private Side(
        @Nullable String location,
        @Nullable String label,
        @Nullable String version,
        @Nullable String projectVersion) {
      this.location = location;
      this.label = label;
      this.version = version;
      this.projectVersion = projectVersion;
    }

    /**
     * Returns where this version is, such as a folder or a git ref. It is empty for the packages
     * that {@link Options} name.
     */
    public Optional<String> location() {
      return Optional.ofNullable(location);
    }

    /** Returns the name that reports use instead of the location. */
    public Optional<String> label() {
      return Optional.ofNullable(label);
    }

    /** Returns the version number that overrides all others. */
    public Optional<String> version() {
      return Optional.ofNullable(version);
    }

    /** Returns the version number to use if nothing else gives one. */
    public Optional<String> projectVersion() {
      return Optional.ofNullable(projectVersion);
    }

    private Side at(@Nullable String given) {
      return new Side(given, label, version, projectVersion);
    }

    private Side labelled(@Nullable String given) {
      return new Side(location, given, version, projectVersion);
    }

    private Side numbered(@Nullable String given) {
      return new Side(location, label, given, projectVersion);
    }

    private Side inProject(@Nullable String given) {
      return new Side(location, label, version, given);
    }
  }

  private DiffOptions(
      Side from,
      Side to,
      @Nullable String noEarlierRelease,
      @Nullable FailOn failOn,
      @Nullable String projectName) {
    this.from = from;
    this.to = to;
    this.noEarlierRelease = noEarlierRelease;
    this.failOn = failOn;
    this.projectName = projectName;
  }

  /**
   * Returns the options for a diff from a version to the packages that {@link Options} name.
   *
   * @param side a package folder, an archive, a snapshot folder, {@code [git:]REF[:FOLDER]} or
   *     {@code last-release}
   */
  public static DiffOptions from(String side) {
    return new DiffOptions(Side.UNNAMED.at(side), Side.UNNAMED, null, null, null);
  }

  /**
   * Returns the options for a diff that says that there is no earlier release, and passes.
   *
   * @param reason how that is known, such as {@code no repository has a release of com.acme:web}
   */
  public static DiffOptions withoutEarlierRelease(String reason) {
    return new DiffOptions(Side.UNNAMED, Side.UNNAMED, reason, null, null);
  }

  /** Returns these options with a new side, in the forms of {@link #from(String)}. */
  public DiffOptions withTo(@Nullable String side) {
    return with(from, to.at(side));
  }

  /** Returns these options with a name for the old side, such as a jar's coordinates. */
  public DiffOptions withFromLabel(@Nullable String label) {
    return with(from.labelled(label), to);
  }

  /** Returns these options with a name for the new side. */
  public DiffOptions withToLabel(@Nullable String label) {
    return with(from, to.labelled(label));
  }

  /** Returns these options with a version number that overrides the old side's own. */
  public DiffOptions withFromVersion(@Nullable String version) {
    return with(from.numbered(version), to);
  }

  /** Returns these options with a version number that overrides the new side's own. */
  public DiffOptions withToVersion(@Nullable String version) {
    return with(from, to.numbered(version));
  }

  /** Returns these options with the version of the artifact that holds the old side. */
  public DiffOptions withFromProjectVersion(@Nullable String version) {
    return with(from.inProject(version), to);
  }

  /** Returns these options with the version of the Maven or Gradle project of the new side. */
  public DiffOptions withToProjectVersion(@Nullable String version) {
    return with(from, to.inProject(version));
  }

  /**
   * Returns these options with the smallest change that fails the diff. Without one, changes alone
   * do not: {@link Options#failOn()} is for a check, and never counts here.
   */
  public DiffOptions withFailOn(@Nullable FailOn least) {
    return new DiffOptions(from, to, noEarlierRelease, least, projectName);
  }

  /**
   * Returns these options with the project's name, by which {@code last-release} finds the
   * project's git tags.
   */
  public DiffOptions withProjectName(@Nullable String name) {
    return new DiffOptions(from, to, noEarlierRelease, failOn, name);
  }

  private DiffOptions with(Side older, Side newer) {
    return new DiffOptions(older, newer, noEarlierRelease, failOn, projectName);
  }

  /** Returns the old side. */
  public Side oldSide() {
    return from;
  }

  /** Returns the new side. */
  public Side newSide() {
    return to;
  }

  /** Returns why there is no earlier release to compare with, if there is none. */
  public Optional<String> noEarlierRelease() {
    return Optional.ofNullable(noEarlierRelease);
  }

  /** Returns the name of the Maven or Gradle project, if it is given. */
  public Optional<String> projectName() {
    return Optional.ofNullable(projectName);
  }

  /** Returns the smallest change that fails the diff, if any does. */
  public Optional<FailOn> failOn() {
    return Optional.ofNullable(failOn);
  }
}
