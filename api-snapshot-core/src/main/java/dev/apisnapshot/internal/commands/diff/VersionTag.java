package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.internal.semver.VersionNumber;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A git tag that names a version, such as {@code v1.2.0}, {@code web@1.2.0} or {@code web-1.2}.
 *
 * @param prefix what stands before the version and its separator, or ""
 */
record VersionTag(String name, String prefix, VersionNumber version) {
  /** A single number is no version: it is a build's, a year, or a tag that moves. */
  private static final String VERSION = "([vV]?\\d+\\.\\d.*)";

  private static final Pattern ANY = Pattern.compile("(?:(.+?)[-@/_])??" + VERSION);

  private static final Pattern NUMBERED = Pattern.compile(".*\\d[._]\\d.*|(.*[-@/_])?[vVrR]\\d+");

  /** Returns whether a tag may be that of a release, in a form that {@link #of} does not read. */
  static boolean isUnreadable(String name) {
    return NUMBERED.matcher(name).matches() && of(name, List.of()).isEmpty();
  }

  /**
   * Reads a tag's name.
   *
   * @param prefixes tried first, since a name such as {@code web_2.13} ends like a version
   */
  static Optional<VersionTag> of(String name, Collection<String> prefixes) {
    String known =
        prefixes.stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    return matching(Pattern.compile("(" + known + ")[-@/_]" + VERSION), name)
        .or(() -> matching(ANY, name));
  }

  private static Optional<VersionTag> matching(Pattern form, String name) {
    Matcher parts = form.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String prefix = parts.group(1) == null ? "" : parts.group(1);
    return VersionNumber.of(parts.group(2)).map(version -> new VersionTag(name, prefix, version));
  }

  /** Returns whether the prefix is one of the names, perhaps after a folder. */
  boolean isOfOneOf(Collection<String> names) {
    String last = prefix.startsWith("@") ? prefix : prefix.substring(prefix.lastIndexOf('/') + 1);
    return names.stream().anyMatch(it -> it.equalsIgnoreCase(prefix) || it.equalsIgnoreCase(last));
  }

  /** Returns whether this has the form that only the release of one npm package has. */
  boolean isNpmStyle() {
    return name.startsWith(prefix + "@");
  }
}
