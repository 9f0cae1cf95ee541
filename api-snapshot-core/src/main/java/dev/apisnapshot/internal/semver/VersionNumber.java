package dev.apisnapshot.internal.semver;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A semantic version, or a Maven version that stands for one. The order is npm's, which semver4j
 * departs from: it reads the digits inside {@code rc10} as a number.
 *
 * @param text as it was written, without a leading v
 */
public record VersionNumber(
    String text, long major, long minor, long patch, List<String> prerelease) {
  public static final Comparator<VersionNumber> ORDER =
      Comparator.comparingLong(VersionNumber::major)
          .thenComparingLong(VersionNumber::minor)
          .thenComparingLong(VersionNumber::patch)
          .thenComparing(version -> version.prerelease.isEmpty())
          .thenComparing(
              version -> version.prerelease.toArray(String[]::new),
              (one, other) -> Arrays.compare(one, other, VersionNumber::compareIdentifiers));

  private static final Pattern FORM =
      Pattern.compile(
          """
          [vV]? (?<text>
            (?<major> 0|[1-9]\\d{0,15} )
            (?: \\. (?<minor> 0|[1-9]\\d{0,15} ) (?: \\. (?<patch> 0|[1-9]\\d{0,15} ) )? )?
            (?: [-.] (?i: final|ga|release )
              | (?: - | \\. (?= (?i: alpha|beta|milestone|m\\d|rc|cr|(?:build-)?snapshot ) ) )
                (?<prerelease> [-0-9A-Za-z] [-.0-9A-Za-z]* (?<!\\.) ) )?
            (?: \\+ [-.0-9A-Za-z]+ )? )
          """,
          Pattern.COMMENTS);

  /** Returns nothing for a text that is no version. */
  public static Optional<VersionNumber> of(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || text.contains("..")) {
      return Optional.empty();
    }
    String prerelease = form.group("prerelease");
    return Optional.of(
        new VersionNumber(
            form.group("text"),
            part(form, "major"),
            part(form, "minor"),
            part(form, "patch"),
            prerelease == null ? List.of() : List.of(prerelease.split("\\.", -1))));
  }

  /** Returns a version without a prerelease. */
  public static VersionNumber of(long major, long minor, long patch) {
    return new VersionNumber(major + "." + minor + "." + patch, major, minor, patch, List.of());
  }

  /** Returns the version, or throws an error that names its source. */
  public static VersionNumber parse(String text, String source, String remedy) {
    return of(text)
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.in(source, "`" + text + "` is not a semantic version", remedy)));
  }

  private static long part(Matcher form, String name) {
    return Long.parseLong(Objects.requireNonNullElse(form.group(name), "0"));
  }

  /** Numbers are below words, and words are in the order of ASCII. */
  private static int compareIdentifiers(String one, String other) {
    boolean number = one.matches("\\d+");
    if (number != other.matches("\\d+")) {
      return number ? -1 : 1;
    }
    return number ? new BigInteger(one).compareTo(new BigInteger(other)) : one.compareTo(other);
  }

  public VersionNumber release() {
    return of(major, minor, patch);
  }

  /** Returns whether this is Maven's name for a release that is still being worked on. */
  public boolean isSnapshot() {
    return !prerelease.isEmpty() && prerelease.get(prerelease.size() - 1).endsWith("SNAPSHOT");
  }

  public boolean isBelow(VersionNumber other) {
    return ORDER.compare(this, other) < 0;
  }

  /** A SNAPSHOT may follow every prerelease of its release, and itself. */
  public boolean mayFollow(VersionNumber earlier) {
    return earlier.isBelow(this)
        || (isSnapshot() && !earlier.prerelease.isEmpty() && release().equals(earlier.release()));
  }

  public boolean isOrMayFollow(VersionNumber earlier) {
    return !isBelow(earlier) || mayFollow(earlier);
  }
}
