package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers findings in declarations, so that each is told once, with the exports that it affects.
 */
final class LocatedFindings {
  private static final int MOST_AFFECTED_SHOWN = 3;

  private final Model model;
  private final Usage usage;
  private final Map<List<Object>, Located> located = new LinkedHashMap<>();

  LocatedFindings(Model model, Usage usage) {
    this.model = model;
    this.usage = usage;
  }

  /** Notes a finding in an entity of the old version, which the entries in {@code homes} print. */
  void add(Finding finding, int id, List<String> homes) {
    String name = usage.publicName(id);
    String ownName = model.entity(id).name();
    // Each entry that reaches an internal type has a copy of it.
    Located it =
        located.computeIfAbsent(
            List.of(finding, name != null ? id : ownName),
            unused -> new Located(finding, name, ownName, new LinkedHashSet<>(), new TreeSet<>()));
    it.homes().addAll(homes);
    usage.affected(id).stream()
        .filter(user -> name == null || !name.startsWith(user + "."))
        .forEach(it.affected()::add);
  }

  /** Adds each as the same change to all its homes. */
  void addTo(Map<String, List<Change>> bySubpath) {
    for (Located it : located.values()) {
      Change change = it.toChange();
      it.homes()
          .forEach(
              home -> bySubpath.computeIfAbsent(home, unused -> new ArrayList<>()).add(change));
    }
  }

  /** A finding in a declaration, with the entries that print it and the exports that use it. */
  private record Located(
      Finding finding,
      @Nullable String publicName,
      String ownName,
      Set<String> homes,
      NavigableSet<String> affected) {
    Change toChange() {
      int more = affected.size() - MOST_AFFECTED_SHOWN;
      String shown = affected.stream().limit(MOST_AFFECTED_SHOWN).collect(Collectors.joining(", "));
      String note =
          affected.isEmpty() || affected.equals(Set.of(ownName))
              ? ""
              : " (affects " + shown + (more > 0 ? " and " + more + " more)" : ")");
      Change change =
          finding
              .toChange(publicName != null ? publicName : ownName, note)
              .forEntry(homes.iterator().next());
      return publicName != null
          ? change.forExport(publicName)
          : affected.isEmpty() ? change : change.forExport(affected.first());
    }
  }
}
