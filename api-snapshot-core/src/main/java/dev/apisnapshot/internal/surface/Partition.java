package dev.apisnapshot.internal.surface;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts things into groups, by joining two at a time. */
public final class Partition<T extends Comparable<T>> {
  /** Leads from each thing towards the least of its group. */
  private final Map<T, T> lesser = new HashMap<>();

  public void join(T one, T other) {
    T first = leastOf(one);
    T second = leastOf(other);
    T least = first.compareTo(second) <= 0 ? first : second;
    List.of(one, other, first, second).forEach(thing -> lesser.put(thing, least));
  }

  /** Returns what stands for the group of a thing: itself, if it was never joined. */
  public T leastOf(T thing) {
    T least = thing;
    while (!lesser.getOrDefault(least, least).equals(least)) {
      least = lesser.getOrDefault(least, least);
    }
    return least;
  }

  /** Returns the groups of all that was joined, each sorted. */
  public Collection<List<T>> groups() {
    Map<T, List<T>> groups = new TreeMap<>();
    lesser.keySet().stream()
        .sorted()
        .forEach(it -> groups.computeIfAbsent(leastOf(it), unused -> new ArrayList<>()).add(it));
    return groups.values();
  }
}
