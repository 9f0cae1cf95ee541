package dev.apisnapshot.internal.surface;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Something that consumers rely on, and that is no export. Its values have one spelling for one
 * meaning, since any other text is drift.
 *
 * @param values by name; the text is empty unless the topic's shape is a table
 * @param sightings where the package has them, for messages; neither stored nor compared
 */
public record Fact(Key key, SortedMap<String, String> values, List<Sighting> sightings) {
  /** Where a fact holds. The subpath and the loader are empty for the whole package. */
  public record Key(FactTopic topic, String subpath, String loader) implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::topic).thenComparing(Key::subpath).thenComparing(Key::loader);

    public static Key ofPackage(FactTopic topic) {
      return new Key(topic, "", "");
    }

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  public Fact {
    values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    sightings = List.copyOf(sightings);
  }

  public Fact(Key key, SortedMap<String, String> values) {
    this(key, values, List.of());
  }

  /** Returns a flag, or the names of the sightings' values. */
  public static Fact sighted(Key key, Collection<Sighting> sightings) {
    List<String> names =
        key.topic().shape() == FactTopic.Shape.FLAG
            ? List.of()
            : sightings.stream().map(Sighting::value).toList();
    return new Fact(key, names(key, names).values(), List.copyOf(sightings));
  }

  public static Fact flag(Key key) {
    return table(key, Map.of());
  }

  public static Fact names(Key key, Collection<String> names) {
    SortedMap<String, String> values = new TreeMap<>();
    names.forEach(name -> values.put(name, ""));
    return new Fact(key, values);
  }

  public static Fact table(Key key, Map<String, String> values) {
    return new Fact(key, new TreeMap<>(values));
  }

  /** Returns whether it is worth a place in a snapshot. */
  public boolean saysSomething() {
    return key.topic().shape() == FactTopic.Shape.FLAG || !values.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fact that && key.equals(that.key) && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + values.hashCode();
  }
}
