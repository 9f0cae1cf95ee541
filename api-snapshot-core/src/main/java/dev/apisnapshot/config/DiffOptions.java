package dev.apisnapshot.config;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which two versions a diff compares, and what fails it. Instances are immutable.
 *
 * <p>A side's version number is the first of: the one given here, that of its package.json, that of
 * its git tag, and that of its project. Each {@code with} method takes null for "not given".
 */
public final class DiffOptions {
  private final Side from;
  private final Side to;
  private final @Nullable String noEarlierRelease;
  private final @Nullable FailOn failOn;
  private final @Nullable String projectName;

  /** What is known about one side. */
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

    /** Returns a folder, an archive, a git ref and so on; empty for the options' packages. */
    public Optional<String> location() {
      return Optional.ofNullable(location);
    }

    /** Returns what reports call it, if not its location. */
    public Optional<String> label() {
      return Optional.ofNullable(label);
    }

    /** Returns the version that wins over every other. */
    public Optional<String> version() {
      return Optional.ofNullable(version);
    }

    /** Returns its version where nothing else gives one. */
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

  /** Returns these options with the old side's version, whatever that side says. */
  public DiffOptions withFromVersion(@Nullable String version) {
    return with(from.numbered(version), to);
  }

  /** Returns these options with the new side's version, whatever that side says. */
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
   * Returns these options with the least change that fails the diff. Without one, changes alone do
   * not: {@link Options#failOn()} is for a check, and never counts here.
   */
  public DiffOptions withFailOn(@Nullable FailOn least) {
    return new DiffOptions(from, to, noEarlierRelease, least, projectName);
  }

  /**
   * Returns these options with the project's name, by which {@code last-release} knows its tags.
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

  /** Returns how it is known that there is no old side, if there is none. */
  public Optional<String> noEarlierRelease() {
    return Optional.ofNullable(noEarlierRelease);
  }

  /** Returns the name of the Maven or Gradle project, if it is given. */
  public Optional<String> projectName() {
    return Optional.ofNullable(projectName);
  }

  /** Returns the least change that fails the diff, if any does. */
  public Optional<FailOn> failOn() {
    return Optional.ofNullable(failOn);
  }
}
