package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.internal.semver.VersionNumber;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a side says of its own version.
 *
 * @param source its package.json, or the side itself if it has none
 * @param declared the version in that file
 * @param ifNone why nothing is declared
 * @param tagged the version in the name of its git tag
 */
record StatedVersion(
    String source, @Nullable String declared, String ifNone, @Nullable VersionNumber tagged) {
  /** What Gradle, Kotlin and release tools write until they know better, or Maven left unfilled. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "|unspecified|0\\.0\\.0-(unspecified|development|placeholder|semantic.*)|\\$\\{.*}|@.*@",
          Pattern.CASE_INSENSITIVE);

  static StatedVersion in(String file, @Nullable String declared) {
    return new StatedVersion(file, declared, "there is no version", null);
  }

  static StatedVersion none(String side, String why) {
    return new StatedVersion(side, null, why, null);
  }

  StatedVersion withTag(@Nullable VersionNumber version) {
    return new StatedVersion(source, declared, ifNone, version);
  }

  /**
   * Returns the first version of: the given one, package.json's, the tag's and the project's.
   *
   * @param end {@code from} or {@code to}, as in the names of the options
   */
  VersionNumber resolve(DiffOptions.Side given, String end) {
    String option = end + "Version (--" + end + "-version)";
    String remedy = "Give one such as 1.4.0 with " + option + ", or leave the version check out.";
    Optional<VersionNumber> own =
        given.version().isPresent() ? Optional.empty() : read(declared, source, remedy);
    return given
        .version()
        .map(text -> VersionNumber.parse(text, option, "Give one such as 1.4.0 or 2.0.0-beta.1."))
        // 0.0.0 most often means that the real version is filled in for publishing.
        .or(() -> own.filter(it -> !it.release().equals(VersionNumber.of(0, 0, 0))))
        .or(() -> Optional.ofNullable(tagged))
        .or(() -> read(given.projectVersion().orElse(null), "the project's version", remedy))
        .or(() -> own)
        .orElseThrow(
            () -> {
              String cause =
                  declared == null ? ifNone : "`" + declared + "` is a placeholder, not a version";
              return new ApiSnapshotException(Diagnostic.in(source, cause, remedy));
            });
  }

  private static Optional<VersionNumber> read(@Nullable String text, String source, String remedy) {
    return Optional.ofNullable(text)
        .filter(it -> !PLACEHOLDER.matcher(it.strip()).matches())
        .map(it -> VersionNumber.parse(it, source, remedy));
  }
}
