package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.Sighting;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Declarations that stop working for consumers, or start to. */
final class DeclarationFlawChanges {
  private DeclarationFlawChanges() {}

  /** Explains the imports or the names that are not declared, of which a new one has the rule. */
  static List<Change> ofUndeclared(FactDifference fact, Rule rule) {
    List<Change> changes = new ArrayList<>();
    for (String value : fact.gained()) {
      Optional<Sighting> seen = sightingOf(fact.now(), value);
      String written = "`" + seen.map(Sighting::written).orElse(value) + "`";
      changes.add(
          seen.filter(Sighting::isHarmless)
              .map(it -> written + ", which `" + it.suppliedBy() + "` declares")
              .map(detail -> fact.ofEntry(Rule.DEPENDENCY_GLOBAL_USED, detail))
              .orElseGet(() -> fact.ofEntry(rule, written)));
    }
    for (String value : fact.lost()) {
      changes.add(fact.ofEntry(Rule.DECLARATIONS_MENDED, "need `" + value + "` from elsewhere"));
    }
    return changes;
  }

  static Change ofExtensions(FactDifference fact) {
    return fact.now() == null
        ? fact.ofEntry(Rule.DECLARATIONS_MENDED, "import a path without its extension")
        : fact.ofEntry(
            Rule.IMPORT_LACKS_EXTENSION,
            sightingOf(fact.now(), "").map(it -> "`" + it.written() + "`").orElse("a path"));
  }

  /**
   * A version that is read from snapshots has no sightings. So between two snapshot folders a new
   * global is major, even if a dependency declares it.
   */
  private static Optional<Sighting> sightingOf(@Nullable Fact fact, String value) {
    return fact == null
        ? Optional.empty()
        : fact.sightings().stream().filter(it -> it.value().equals(value)).findFirst();
  }
}
