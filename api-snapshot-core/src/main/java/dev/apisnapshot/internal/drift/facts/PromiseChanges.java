package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.MainExports;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares commands, {@code sideEffects} and the main fields. It leaves out what a change of {@code
 * bin} or of the entries tells of.
 */
record PromiseChanges(PackageSurface before, PackageSurface after) {
  List<Change> ofCommands(FactDifference fact) {
    List<Change> changes = new ArrayList<>();
    for (String command : after.bin().stream().filter(before.bin()::contains).toList()) {
      String old = fact.before().get(command);
      String now = fact.after().get(command);
      if (old == null && now != null) {
        changes.add(Rule.COMMAND_BROKEN.of(command, now));
      } else if (old != null && !old.equals(now)) {
        changes.add(Rule.COMMAND_MENDED.of(command, now == null ? old : old + ", but now " + now));
      }
    }
    return changes;
  }

  List<Change> ofSideEffects(FactDifference fact) {
    if (fact.now() == null) {
      return List.of(Rule.SIDE_EFFECTS_KEPT.of("", "every file"));
    }
    if (fact.old() == null) {
      Change dropped = Rule.SIDE_EFFECTS_DROPPED.of("", "files");
      return List.of(dropsKnownEffect(fact) ? dropped : dropped.breaking(Breaks.SETUPS));
    }
    return Stream.concat(
            fact.lost().stream().map(kind -> Rule.SIDE_EFFECTS_DROPPED.of("", kind)),
            fact.gained().stream().map(kind -> Rule.SIDE_EFFECTS_KEPT.of("", kind)))
        .toList();
  }

  /** Style sheets, and entries that define elements or globals, are imported for their effect. */
  private boolean dropsKnownEffect(FactDifference fact) {
    Set<String> withEffect = subpathsWith(before, FactTopic.CUSTOM_ELEMENTS, FactTopic.GLOBALS);
    if (!fact.after().containsKey("*.css")) {
      before.subpaths().keySet().stream()
          .filter(it -> it.endsWith(".css"))
          .forEach(withEffect::add);
    }
    return !subpathsWith(after, FactTopic.HAS_SIDE_EFFECTS).containsAll(withEffect);
  }

  private static Set<String> subpathsWith(PackageSurface surface, FactTopic... topics) {
    return Objects.requireNonNullElse(surface.facts(), List.<Fact>of()).stream()
        .filter(fact -> List.of(topics).contains(fact.key().topic()))
        .map(fact -> fact.key().subpath())
        .collect(Collectors.toCollection(HashSet::new));
  }

  List<Change> ofMarkedEntry(FactDifference fact) {
    Rule rule = fact.now() == null ? Rule.SIDE_EFFECTS_DROPPED : Rule.SIDE_EFFECTS_KEPT;
    return limitsSideEffects(before) && limitsSideEffects(after)
        ? List.of(fact.ofEntry(rule, "`" + fact.key().subpath() + "`"))
        : List.of();
  }

  private static boolean limitsSideEffects(PackageSurface surface) {
    return !subpathsWith(surface, FactTopic.SIDE_EFFECTS).isEmpty();
  }

  List<Change> ofMainField(FactDifference fact) {
    Map<String, PackageSurface.Kind> oldRoot = before.subpaths().get(".");
    Map<String, PackageSurface.Kind> root = after.subpaths().get(".");
    if (before.deepImports() != after.deepImports() || (oldRoot == null) != (root == null)) {
      return List.of();
    }
    String field = fact.key().topic().label();
    String old = fact.before().get(FactTopic.GIVES);
    String now = fact.after().get(FactTopic.GIVES);
    if (old == null || (now != null && old.equals(FactTopic.NOT_LOADING))) {
      return List.of(Rule.MAIN_FIELD_WIDENED.of(field, "now gives " + now));
    }
    if (now == null) {
      return List.of(Rule.MAIN_FIELD_NARROWED.of(field, "is gone, or names no file"));
    }
    if (!old.equals(now)) {
      boolean followsRoot =
          oldRoot != null && root != null && isKind(oldRoot, old) && isKind(root, now);
      return followsRoot
          ? List.of()
          : List.of(Rule.MAIN_FIELD_NARROWED.of(field, "now gives " + now + " instead of " + old));
    }
    return ofMainExports(fact, field);
  }

  /** An export that the root entry gains or loses is a change of its own. */
  private static List<Change> ofMainExports(FactDifference fact, String field) {
    Set<String> lasting = rootExports(fact.older(), fact);
    lasting.retainAll(rootExports(fact.newer(), fact));
    Set<String> had = new HashSet<>(MainExports.listedIn(fact.before()).orElse(lasting));
    Set<String> has = MainExports.listedIn(fact.after()).orElse(lasting);
    had.retainAll(lasting);
    if (!has.containsAll(had)) {
      return List.of(
          Rule.MAIN_FIELD_NARROWED.of(
              field,
              has.isEmpty()
                  ? "has none of the root entry's exports"
                  : "has only `" + String.join(", ", has) + "` of the root entry's exports"));
    }
    return has.stream().anyMatch(name -> lasting.contains(name) && !had.contains(name))
        ? List.of(Rule.MAIN_FIELD_WIDENED.of(field, "has more of the root entry's exports"))
        : List.of();
  }

  private static Set<String> rootExports(ComparedSurfaces version, FactDifference fact) {
    Surface surface = Objects.requireNonNull(fact.key().topic().source());
    return MainExports.named(
        version.entries(surface).stream()
            .filter(entry -> entry.subpath().equals(".") && Branch.named(entry.loader()).isEmpty())
            .flatMap(
                entry ->
                    (surface == Surface.TYPES
                            ? version.types(entry).map(DeclarationSurface::exportNames)
                            : version.runtime(entry).map(it -> it.exports().keySet()))
                        .stream())
            .flatMap(Set::stream)
            .toList());
  }

  private static boolean isKind(Map<String, PackageSurface.Kind> row, String label) {
    PackageSurface.Kind kind = row.get("require");
    return kind != null && kind.label().equals(label);
  }
}
