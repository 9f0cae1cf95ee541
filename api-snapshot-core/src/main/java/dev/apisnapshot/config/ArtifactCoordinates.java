package dev.apisnapshot.config;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names an artifact in a Maven repository. */
public final class ArtifactCoordinates {
  /** As a version: the latest release. */
  public static final String LATEST_RELEASE = "RELEASE";

  /** A one-letter group would be a drive on Windows. */
  private static final String MODULE =
      "(?!(?:git|npm|classpath|last-release):)(?<group>[\\w.-]{2,}):(?<artifact>[\\w.-]+)";

  private static final String VERSION = ":(?<version>[\\w.+-]+|[\\[\\](][\\w.,+ ()\\[\\]-]+)";
  private static final String CLASSIFIER = "(?::(?<classifier>[\\w.-]+))?";
  private static final Pattern AS_IN_MAVEN =
      Pattern.compile(MODULE + "(?::(?<type>[\\w.-]+)" + CLASSIFIER + ")?" + VERSION);
  private static final Pattern AS_IN_GRADLE =
      Pattern.compile(MODULE + VERSION + CLASSIFIER + "@(?<type>[\\w.-]+)");

  private final String group;
  private final String artifact;
  private final String type;
  private final String classifier;
  private final String version;

  /** Takes the parts that the methods of the same names describe. */
  public ArtifactCoordinates(
      String group, String artifact, String type, String classifier, String version) {
    this.group = group;
    this.artifact = artifact;
    this.type = type;
    this.classifier = classifier;
    this.version = version;
  }

  /** Returns Maven's groupId. */
  public String group() {
    return group;
  }

  /** Returns Maven's artifactId. */
  public String artifact() {
    return artifact;
  }

  /** Returns the type or extension, such as jar or zip. */
  public String type() {
    return type;
  }

  /** Returns the classifier, or "". */
  public String classifier() {
    return classifier;
  }

  /** Returns a version, a range, or {@link #LATEST_RELEASE}. */
  public String version() {
    return version;
  }

  /**
   * Reads {@code group:artifact[:type[:classifier]]:version}, or Gradle's {@code
   * group:artifact:version[:classifier]@type}. Any other text gives nothing.
   */
  public static Optional<ArtifactCoordinates> parse(String text) {
    Matcher parts = (text.contains("@") ? AS_IN_GRADLE : AS_IN_MAVEN).matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String version = parts.group("version");
    return Optional.of(
        new ArtifactCoordinates(
            parts.group("group"),
            parts.group("artifact"),
            Optional.ofNullable(parts.group("type")).orElse("jar"),
            Optional.ofNullable(parts.group("classifier")).orElse(""),
            version.equals("latest.release") ? LATEST_RELEASE : version));
  }

  /** Returns {@code group:artifact}. */
  public String module() {
    return group + ":" + artifact;
  }

  /** Returns the same artifact in another version. */
  public ArtifactCoordinates withVersion(String other) {
    return new ArtifactCoordinates(group, artifact, type, classifier, other);
  }

  /** Returns the shortest text that {@link #parse} reads as these coordinates. */
  @Override
  public String toString() {
    String kind =
        !classifier.isEmpty()
            ? ":" + type + ":" + classifier
            : type.equals("jar") ? "" : ":" + type;
    return module() + kind + ":" + version;
  }
}
