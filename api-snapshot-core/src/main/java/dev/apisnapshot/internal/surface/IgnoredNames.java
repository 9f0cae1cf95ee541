package dev.apisnapshot.internal.surface;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The patterns of the option ignore, as they stand at one place of an API: below {@code Client},
 * {@code Client.debug} is {@code debug}. Each step uses up a part, so a walk that follows them
 * ends.
 */
public final class IgnoredNames {
  /** The parts of a pattern that are still to be matched. */
  private record Rest(String pattern, List<NameGlob> parts) {}

  private final List<Rest> rests;
  private final Set<String> matchedPatterns;
  private final Set<String> matchedNames;

  private IgnoredNames(List<Rest> rests, Set<String> matchedPatterns, Set<String> matchedNames) {
    this.rests = rests;
    this.matchedPatterns = matchedPatterns;
    this.matchedNames = matchedNames;
  }

  /** Returns the patterns as they stand at an entry's exports. */
  public static IgnoredNames of(List<String> patterns) {
    return new IgnoredNames(
        patterns.stream()
            .map(it -> new Rest(it, Arrays.stream(it.split("\\.")).map(NameGlob::new).toList()))
            .toList(),
        new HashSet<>(),
        new HashSet<>());
  }

  /** Returns whether the export or member is ignored, and notes the match. */
  public boolean covers(String name) {
    List<Rest> ending = matching(name).filter(rest -> rest.parts().size() == 1).toList();
    for (Rest rest : ending) {
      matchedPatterns.add(rest.pattern());
      matchedNames.add(name);
    }
    return !ending.isEmpty();
  }

  IgnoredNames below(String name) {
    return with(
        matching(name)
            .filter(rest -> rest.parts().size() > 1)
            .map(rest -> new Rest(rest.pattern(), rest.parts().subList(1, rest.parts().size()))));
  }

  IgnoredNames plus(IgnoredNames other) {
    return with(Stream.concat(rests.stream(), other.rests.stream()));
  }

  /** A member of {@code module.exports} is both a named export and one of the default import. */
  IgnoredNames inAssignedValue() {
    return plus(below(RuntimeSurface.DEFAULT));
  }

  boolean isEmpty() {
    return rests.isEmpty();
  }

  /** Returns the patterns that have covered something, at any place. */
  public Set<String> matchedPatterns() {
    return Set.copyOf(matchedPatterns);
  }

  /** Returns the last part of each name that was covered, at any place. */
  public Set<String> matchedNames() {
    return Set.copyOf(matchedNames);
  }

  private Stream<Rest> matching(String name) {
    return rests.stream().filter(rest -> rest.parts().get(0).matches(name));
  }

  private IgnoredNames with(Stream<Rest> remaining) {
    return new IgnoredNames(remaining.toList(), matchedPatterns, matchedNames);
  }
}
