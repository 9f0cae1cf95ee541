package dev.apisnapshot.internal.semver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The versions from one up to, and without, another. They are either all releases, or all
 * prereleases of one release.
 */
record VersionSpan(VersionNumber from, VersionNumber to) {
  static final VersionNumber ZERO = VersionNumber.of(0, 0, 0);
  static final VersionNumber ENDLESS = VersionNumber.of(Long.MAX_VALUE, 0, 0);

  /** Returns the same versions in as few spans as can hold them, in order. */
  static List<VersionSpan> merged(Stream<VersionSpan> spans) {
    List<VersionSpan> merged = new ArrayList<>();
    for (VersionSpan span :
        spans
            .filter(it -> !it.isEmpty())
            .sorted(Comparator.comparing(VersionSpan::from, VersionNumber.ORDER))
            .toList()) {
      int last = merged.size() - 1;
      if (last < 0 || merged.get(last).to.isBelow(span.from)) {
        merged.add(span);
      } else {
        merged.set(
            last, new VersionSpan(merged.get(last).from, higher(merged.get(last).to, span.to)));
      }
    }
    return merged;
  }

  /** Returns the least version above this one that its caret range does not take. */
  static VersionNumber endOfLine(VersionNumber version) {
    if (version.major() > 0) {
      return VersionNumber.of(version.major() + 1, 0, 0);
    }
    return version.minor() > 0
        ? VersionNumber.of(0, version.minor() + 1, 0)
        : VersionNumber.of(0, 0, version.patch() + 1);
  }

  static VersionNumber nextPatch(VersionNumber version) {
    return VersionNumber.of(version.major(), version.minor(), version.patch() + 1);
  }

  static VersionNumber tagged(VersionNumber version, String tag) {
    return new VersionNumber(
        version.release().text() + "-" + tag,
        version.major(),
        version.minor(),
        version.patch(),
        List.of(tag.split("\\.", -1)));
  }

  /** Returns the very next version, which is always a prerelease. */
  static VersionNumber after(VersionNumber version) {
    return version.prerelease().isEmpty()
        ? tagged(nextPatch(version), "0")
        : tagged(version, String.join(".", version.prerelease()) + ".0");
  }

  private static VersionNumber higher(VersionNumber one, VersionNumber other) {
    return one.isBelow(other) ? other : one;
  }

  boolean isEmpty() {
    return !from.isBelow(to);
  }

  VersionSpan within(VersionSpan other) {
    return new VersionSpan(higher(from, other.from), to.isBelow(other.to) ? to : other.to);
  }

  /** Returns the parts that lie outside the others, which are in order. */
  List<VersionSpan> without(List<VersionSpan> others) {
    List<VersionSpan> parts = new ArrayList<>();
    VersionNumber start = from;
    for (VersionSpan other : others) {
      parts.add(within(new VersionSpan(start, other.from)));
      start = other.to;
    }
    parts.add(within(new VersionSpan(start, to)));
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }

  /** Returns the shortest range for it. */
  String text() {
    boolean tagged = !from.prerelease().isEmpty();
    if (to.equals(ENDLESS)) {
      return from.equals(ZERO) ? "*" : ">=" + from.text();
    } else if (to.equals(tagged ? after(from) : nextPatch(from))) {
      return from.text();
    } else if (to.equals(endOfLine(from))) {
      return "^" + from.text();
    } else if (to.equals(VersionNumber.of(from.major(), from.minor() + 1, 0))) {
      return "~" + from.text();
    }
    return ">=" + from.text() + " <" + to.text();
  }
}
