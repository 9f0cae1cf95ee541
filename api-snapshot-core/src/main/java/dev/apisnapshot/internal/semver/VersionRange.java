package dev.apisnapshot.internal.semver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;
import org.semver4j.SemverException;
import org.semver4j.range.Range;
import org.semver4j.range.RangeListFactory;

/** A semver range, as the versions that npm finds in it. Two that take the same print the same. */
public final class VersionRange {
  private static final String VERSION = "[\\dxX*]{1,9}(\\.[\\dxX*]{1,9}){0,2}([-+][\\w.+-]+)?";
  private static final Pattern COMPARATOR = Pattern.compile("([<>]=?|[=~^])?" + VERSION);
  private static final Pattern HYPHEN = Pattern.compile(VERSION + " - " + VERSION);
  private static final VersionSpan ALL =
      new VersionSpan(VersionSpan.tagged(VersionSpan.ZERO, "0"), VersionSpan.ENDLESS);

  private final List<VersionSpan> releases;
  private final List<VersionSpan> prereleases;

  private VersionRange(List<VersionSpan> releases, List<VersionSpan> prereleases) {
    this.releases = VersionSpan.merged(releases.stream());
    this.prereleases = VersionSpan.merged(prereleases.stream());
  }

  /** Returns the range, or null if the text is none. */
  public static @Nullable VersionRange parse(String text) {
    List<String> alternatives =
        Stream.of(text.split("\\|\\|", -1)).map(VersionRange::tidy).toList();
    // semver4j passes over what it cannot read.
    if (!alternatives.stream().allMatch(VersionRange::isValid)) {
      return null;
    }
    List<VersionSpan> releases = new ArrayList<>();
    List<VersionSpan> prereleases = new ArrayList<>();
    try {
      alternatives.forEach(alternative -> add(alternative, releases, prereleases));
    } catch (SemverException | NumberFormatException e) {
      return null;
    }
    return new VersionRange(releases, prereleases);
  }

  private static String tidy(String range) {
    String tidy =
        range.strip().replaceAll("\\s+", " ").replace("~>", "~").replaceAll("([<>=~^]) ", "$1");
    return tidy.isEmpty() ? "*" : tidy.replaceAll("(?<![\\w.-])v(?=\\d)", "");
  }

  private static boolean isValid(String range) {
    return HYPHEN.matcher(range).matches()
        || Stream.of(range.split(" ", -1)).allMatch(COMPARATOR.asMatchPredicate());
  }

  /** An alternative takes prereleases only of a release of which it names one. */
  private static void add(
      String alternative, List<VersionSpan> releases, List<VersionSpan> prereleases) {
    VersionSpan span = ALL;
    List<VersionNumber> named = new ArrayList<>();
    for (String comparator : alternative.replaceFirst("^(\\S+) - ", ">=$1 <=").split(" ", -1)) {
      String[] parts = comparator.replaceFirst("\\+.*", "").split("-", 2);
      String core = parts[0].replaceFirst("\\.[xX*].*", "");
      VersionNumber tagged =
          parts.length < 2 || !isWhole(core)
              ? null
              : VersionNumber.of(core.replaceFirst("^\\D*", ""))
                  .map(version -> VersionSpan.tagged(version, parts[1]))
                  .orElse(null);
      span = span.within(spanOf(core, tagged));
      if (tagged != null) {
        named.add(tagged.release());
      }
    }
    releases.add(new VersionSpan(span.from().release(), span.to().release()));
    for (VersionNumber release : named) {
      prereleases.add(span.within(new VersionSpan(VersionSpan.tagged(release, "0"), release)));
    }
  }

  private static boolean isWhole(String core) {
    return core.matches("\\D*\\d+\\.\\d+\\.\\d+");
  }

  /**
   * semver4j expands one short form in each alternative and orders tags in its own way, so it is
   * given each comparator alone, and without its tag.
   */
  private static VersionSpan spanOf(String core, @Nullable VersionNumber tagged) {
    if (core.matches("\\D*")) {
      return core.matches("[<>][^=]*") ? new VersionSpan(ALL.from(), ALL.from()) : ALL;
    }
    VersionSpan span = ALL;
    // It gets ^0 and ^0.0 wrong, which mean the same without the caret.
    String plain = core.replaceFirst("^\\^(?=0(\\.0)?$)", "");
    for (Range bound :
        RangeListFactory.create(plain).get().stream().flatMap(List::stream).toList()) {
      Semver at = bound.getRangeVersion();
      VersionNumber release = VersionNumber.of(at.getMajor(), at.getMinor(), at.getPatch());
      VersionNumber version = tagged != null && tagged.release().equals(release) ? tagged : release;
      boolean written = isWhole(core) && core.startsWith("<");
      span =
          span.within(
              switch (bound.toString().replaceFirst("\\d.*", "")) {
                case ">=" -> new VersionSpan(version, ALL.to());
                case ">" -> new VersionSpan(VersionSpan.after(version), ALL.to());
                case "<=" -> new VersionSpan(ALL.from(), VersionSpan.after(version));
                case "<" ->
                    new VersionSpan(
                        ALL.from(), written ? version : VersionSpan.tagged(release, "0"));
                default -> new VersionSpan(version, VersionSpan.after(version));
              });
    }
    return span;
  }

  public VersionRange withoutPrereleases() {
    return new VersionRange(releases, List.of());
  }

  /** Returns whether the two have a release in common. */
  public boolean overlaps(VersionRange other) {
    return releases.stream().anyMatch(other::hasReleaseIn);
  }

  private boolean hasReleaseIn(VersionSpan span) {
    return releases.stream().anyMatch(own -> !own.within(span).isEmpty());
  }

  /** Returns whether this takes every version that the other does. */
  public boolean covers(VersionRange other) {
    return lostOf(other).findAny().isEmpty();
  }

  /** Returns whether each version of the other is in this, or has a compatible update that is. */
  public boolean coversUpdatesOf(VersionRange other) {
    return lostOf(other)
        .map(lost -> new VersionSpan(lost.to(), VersionSpan.endOfLine(lost.from())))
        .allMatch(
            updates ->
                hasReleaseIn(updates)
                    || prereleases.stream().anyMatch(own -> !own.within(updates).isEmpty()));
  }

  private Stream<VersionSpan> lostOf(VersionRange other) {
    return Stream.concat(
        other.releases.stream().flatMap(span -> span.without(releases).stream()),
        other.prereleases.stream().flatMap(span -> span.without(prereleases).stream()));
  }

  /** Returns its one spelling. */
  @Override
  public String toString() {
    List<VersionSpan> spans = new ArrayList<>(prereleases);
    for (VersionSpan span : releases) {
      Optional<VersionSpan> leading =
          prereleases.stream().filter(it -> it.to().equals(span.from())).findFirst();
      leading.ifPresent(spans::remove);
      spans.add(new VersionSpan(leading.orElse(span).from(), span.to()));
    }
    return spans.isEmpty()
        ? "<0.0.0"
        : spans.stream()
            .sorted(Comparator.comparing(VersionSpan::from, VersionNumber.ORDER))
            .map(VersionSpan::text)
            .collect(Collectors.joining(" || "));
  }
}
