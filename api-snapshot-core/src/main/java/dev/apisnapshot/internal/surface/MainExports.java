package dev.apisnapshot.internal.surface;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Which of the root entry's exports the file of {@code main} or {@code types} has. */
public final class MainExports {
  private static final String SEPARATOR = ", ";

  private MainExports() {}

  /** The formats differ in how they offer a default export, which the file's kind tells of. */
  public static Set<String> named(Collection<String> exports) {
    Set<String> names = new TreeSet<>(exports);
    names.removeAll(Set.of(RuntimeSurface.DEFAULT, "export =", RuntimeSurface.MODULE_EXPORTS));
    return names;
  }

  /**
   * Returns the fact with the file's names listed, unless it has all that some loader gets.
   *
   * @param promised the names of the root entry, for each loader
   */
  public static Fact listing(Fact fact, Set<String> own, List<Set<String>> promised) {
    Map<String, String> values = new HashMap<>(fact.values());
    values.remove(FactTopic.ONLY);
    if (promised.stream().noneMatch(own::containsAll)) {
      Set<String> listed = new TreeSet<>(own);
      listed.removeIf(name -> promised.stream().noneMatch(names -> names.contains(name)));
      values.put(FactTopic.ONLY, String.join(SEPARATOR, listed));
    }
    return Fact.table(fact.key(), values);
  }

  /** Returns the names that a fact's values list, or nothing if the file lacks none. */
  public static Optional<Set<String>> listedIn(Map<String, String> values) {
    return Optional.ofNullable(values.get(FactTopic.ONLY))
        .map(list -> named(list.isEmpty() ? List.of() : List.of(list.split(SEPARATOR, -1))));
  }
}
