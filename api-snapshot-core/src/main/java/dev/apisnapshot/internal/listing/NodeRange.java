package dev.apisnapshot.internal.listing;

import dev.apisnapshot.internal.resolve.NodeRelease;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.SemverException;
import org.semver4j.range.Range;
import org.semver4j.range.RangeList;
import org.semver4j.range.RangeListFactory;

/** A semver range of Node.js versions. */
final class NodeRange {
  private static final String VERSION = "[\\dxX*]{1,9}(\\.[\\dxX*]{1,9}){0,2}([-+][\\w.+-]+)?";
  private static final Pattern COMPARATOR = Pattern.compile("([<>]=?|[=~^])?" + VERSION);
  private static final Pattern HYPHEN = Pattern.compile(VERSION + " - " + VERSION);

  private final RangeList ranges;

  private NodeRange(String range) {
    this.ranges =
        RangeListFactory.create(
            alternatives(range).map(NodeRange::spelledOut).collect(Collectors.joining(" || ")));
  }

  /** Returns the range, or null if the text is none. */
  static @Nullable NodeRange parse(String text) {
    // semver4j passes over what it cannot read.
    if (!alternatives(text).allMatch(NodeRange::isValid)) {
      return null;
    }
    try {
      return new NodeRange(text);
    } catch (SemverException | NumberFormatException e) {
      return null;
    }
  }

  private static Stream<String> alternatives(String range) {
    return Stream.of(range.split("\\|\\|", -1)).map(NodeRange::tidy);
  }

  private static String tidy(String range) {
    String tidy = range.strip().replaceAll("\\s+", " ").replaceAll("([<>=~^]) ", "$1");
    return tidy.isEmpty() ? "*" : tidy.replaceAll("(?<![\\w.-])v(?=\\d)", "");
  }

  private static boolean isValid(String range) {
    return HYPHEN.matcher(range).matches()
        || Stream.of(range.split(" ", -1)).allMatch(COMPARATOR.asMatchPredicate());
  }

  /** semver4j expands one short form in each alternative, so each is given to it alone. */
  private static String spelledOut(String range) {
    return Stream.of(range.replaceFirst("^(\\S+) - ", ">=$1 <=").split(" ", -1))
        // Against a release all prerelease tags compare alike, and semver4j fails on a long one.
        .map(comparator -> comparator.replaceFirst("^([^-+]*)-.*", "$1-0"))
        .map(comparator -> comparator.replaceFirst("(\\.[xX*])+$", ""))
        .map(comparator -> comparator.matches("[^\\d]*") ? ">=0.0.0" : comparator)
        .flatMap(comparator -> RangeListFactory.create(comparator).get().stream())
        .flatMap(List::stream)
        .map(Range::toString)
        .collect(Collectors.joining(" "));
  }

  /** Returns the categories that have a version in this range, newest first. */
  List<NodeRelease> releases() {
    return Arrays.stream(NodeRelease.values())
        .filter(release -> overlaps(new NodeRange(release.range())))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** The least version that two ranges share is at, or just above, a bound of one of them. */
  boolean overlaps(NodeRange other) {
    return Stream.concat(Stream.of(Semver.ZERO), Stream.concat(bounds(), other.bounds()))
        .flatMap(bound -> Stream.of(bound, bound.nextPatch()))
        .anyMatch(version -> ranges.isSatisfiedBy(version) && other.ranges.isSatisfiedBy(version));
  }

  private Stream<Semver> bounds() {
    return ranges.get().stream().flatMap(List::stream).map(Range::getRangeVersion);
  }
}
