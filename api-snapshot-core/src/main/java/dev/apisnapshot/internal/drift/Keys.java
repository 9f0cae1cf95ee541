package dev.apisnapshot.internal.drift;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The keys to visit when two tables are compared. */
public final class Keys {
  private Keys() {}

  public static <K extends Comparable<K>> SortedSet<K> ofBoth(Map<K, ?> before, Map<K, ?> after) {
    SortedSet<K> keys = new TreeSet<>(before.keySet());
    keys.addAll(after.keySet());
    return keys;
  }
}
