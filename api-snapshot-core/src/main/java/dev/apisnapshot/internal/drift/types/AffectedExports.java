package dev.apisnapshot.internal.drift.types;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exports that a change affects. It never copies the largest set, which may hold thousands. */
final class AffectedExports {
  private final SortedSet<String> largest;
  private final Set<String> others;
  private final Set<String> own;

  /** Takes the union of the sets, without the names of what changed. */
  AffectedExports(List<SortedSet<String>> sets, Set<String> own) {
    this.own = own;
    this.largest = Collections.max(sets, Comparator.comparingInt(Set::size));
    this.others =
        sets.stream()
            .filter(set -> set != largest)
            .flatMap(Set::stream)
            .filter(one -> !largest.contains(one))
            .collect(Collectors.toSet());
  }

  Stream<String> first(int most) {
    return Stream.concat(
            largest.stream().filter(one -> !own.contains(one)).limit(most),
            others.stream().filter(one -> !own.contains(one)))
        .sorted()
        .limit(most);
  }

  /** Returns what ends a sentence: the first names, and a count of the rest. */
  String note(int most) {
    List<String> shown = first(most).toList();
    long more =
        largest.size()
            + others.size()
            - own.stream().filter(one -> largest.contains(one) || others.contains(one)).count()
            - shown.size();
    return shown.isEmpty()
        ? ""
        : " (affects " + String.join(", ", shown) + (more > 0 ? " and " + more + " more)" : ")");
  }
}
