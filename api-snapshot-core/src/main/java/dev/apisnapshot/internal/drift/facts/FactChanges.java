package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Hands each fact that differs to the rules of its topic. */
public final class FactChanges {
  private FactChanges() {}

  /** An entry that was added or removed is a change of its own, so its facts are not compared. */
  public static List<Change> between(ComparedSurfaces older, ComparedSurfaces newer) {
    PackageSurface before = Objects.requireNonNull(older.manifest());
    PackageSurface after = Objects.requireNonNull(newer.manifest());
    Map<Fact.Key, Fact> old = byKey(before);
    Map<Fact.Key, Fact> now = byKey(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(key -> before.hasPlace(key) && after.hasPlace(key))
        .filter(key -> !Objects.equals(old.get(key), now.get(key)))
        .map(key -> new FactDifference(key, old.get(key), now.get(key), older, newer))
        .filter(fact -> !fact.comesWithDeclarations())
        .flatMap(fact -> explain(fact).stream())
        .distinct()
        .toList();
  }

  private static Map<Fact.Key, Fact> byKey(PackageSurface surface) {
    Map<Fact.Key, Fact> facts = new TreeMap<>();
    Objects.requireNonNullElse(surface.facts(), List.<Fact>of())
        .forEach(fact -> facts.put(fact.key(), fact));
    return facts;
  }

  private static List<Change> explain(FactDifference fact) {
    ComparedSurfaces older = fact.older();
    ComparedSurfaces newer = fact.newer();
    PackageSurface before = Objects.requireNonNull(older.manifest());
    PackageSurface after = Objects.requireNonNull(newer.manifest());
    return switch (fact.key().topic()) {
      // Their spelling depends on other entries, so SharingChanges compares what they mean.
      case SHARED_VALUES, SHARED_TYPES, OWN_VALUES, OWN_TYPES -> List.of();
      case ES_MODULE_MARK, ES_MODULE_MARK_OFF -> new ImportChanges(fact, older, newer).ofMark();
      case NO_NAMED_IMPORTS, HIDDEN_NAMES -> new ImportChanges(fact, older, newer).ofNames();
      case NO_SCRIPT_FOR, NO_TYPES_FOR -> BranchChanges.of(fact, older, newer);
      case OS, CPU, LIBC -> PlatformChanges.of(fact);
      case ENGINES, PEERS -> RequirementChanges.of(fact);
      case BROKEN_COMMANDS -> new PromiseChanges(before, after).ofCommands(fact);
      case MAIN, TYPES -> new PromiseChanges(before, after).ofMainField(fact);
      case SIDE_EFFECTS -> new PromiseChanges(before, after).ofSideEffects(fact);
      case HAS_SIDE_EFFECTS -> new PromiseChanges(before, after).ofMarkedEntry(fact);
      case CUSTOM_ELEMENTS -> LoadingChanges.ofElements(fact);
      case NEEDS_POLYFILLS ->
          List.of(
              fact.ofEntry(
                  fact.now() == null ? Rule.POLYFILLS_UNNEEDED : Rule.POLYFILLS_NEEDED, ""));
      case NEEDS_PEERS -> RequirementChanges.ofNeededPeers(fact, before, after);
      case GLOBALS -> LoadingChanges.ofGlobals(fact);
      case UMD, UNPKG, JSDELIVR -> LoadingChanges.ofScriptTag(fact, before, after);
      case MODULE_TYPES, COMMONJS_TYPES -> DeclarationFormatChanges.of(fact);
      case COMMONJS_FALLBACK -> FallbackChanges.of(fact, before, after);
      case NO_EXTENSIONS -> List.of(DeclarationFlawChanges.ofExtensions(fact));
      case UNDECLARED_IMPORTS -> DeclarationFlawChanges.ofUndeclared(fact, Rule.IMPORT_UNDECLARED);
      case UNDECLARED_NAMES -> DeclarationFlawChanges.ofUndeclared(fact, Rule.NAME_UNDECLARED);
      case USE_CLIENT ->
          List.of(
              fact.ofEntry(
                  fact.now() == null ? Rule.USE_CLIENT_REMOVED : Rule.USE_CLIENT_ADDED, ""));
    };
  }
}
