package dev.apisnapshot.internal.artifacts;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semver4j.Semver;

/**
 * The version of a Maven or Gradle project, which need not be a semantic one.
 *
 * @param semantic what it promises: 2.0-SNAPSHOT, 2.0.0.Final and 2.0.0-1 all stand for 2.0.0
 * @param rebuild the number in 2.0.0-1 or 2.0.0.1, which comes after 2.0.0; or 0
 */
public record ArtifactVersion(String text, Semver semantic, int rebuild) {
  static final Comparator<ArtifactVersion> ORDER =
      Comparator.comparing(ArtifactVersion::semantic).thenComparingInt(ArtifactVersion::rebuild);

  private static final Pattern SNAPSHOT = Pattern.compile("-(SNAPSHOT|\\d{8}\\.\\d{6}-\\d+)$");
  private static final Pattern PARTS =
      Pattern.compile(
          "v?(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?"
              + "(?:[.-](?:final|release|ga)|[.-](?:sp[.-]?)?(\\d{1,9})|[.-]([a-z\\d][a-z\\d.-]*))?"
              + "(?:\\+.*)?");

  /** Gives nothing for a version that starts with no number, such as main-SNAPSHOT. */
  public static Optional<ArtifactVersion> parse(String text) {
    Matcher parts = PARTS.matcher(SNAPSHOT.matcher(text).replaceFirst("").toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String release = number(parts, 1) + "." + number(parts, 2) + "." + number(parts, 3);
    String qualifier = parts.group(5);
    return Optional.ofNullable(
            Semver.parse(qualifier == null ? release : release + "-" + withNumbersApart(qualifier)))
        .map(semantic -> new ArtifactVersion(text, semantic, number(parts, 4)));
  }

  /** Unlike npm, Maven and Gradle put rc10 after rc9. */
  private static String withNumbersApart(String qualifier) {
    return qualifier.replaceAll("(?<=[a-z])-?(?=\\d)", ".").replaceAll("\\b0+(?=\\d)", "");
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
  }

  static boolean isSnapshot(String text) {
    return SNAPSHOT.matcher(text).find();
  }

  boolean isStable() {
    return semantic.getPreRelease().isEmpty();
  }
}
