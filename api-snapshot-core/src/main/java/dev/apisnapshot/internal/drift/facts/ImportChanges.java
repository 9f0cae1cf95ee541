package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.Elision;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.HiddenNames;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares what a named or a default import of an entry gives. A fact that only follows an export
 * or the module type gives no change, since those tell of their own.
 */
final class ImportChanges {
  private static final int MOST_NAMED = 5;

  /**
   * The entry in one version. It has no surface if it failed to load or its snapshot is damaged.
   */
  private record ImportedEntry(
      PackageSurface.@Nullable Kind kind,
      Optional<RuntimeSurface> surface,
      Map<FactTopic, Fact> facts) {
    boolean hasDefault() {
      return surface.filter(it -> it.exports().containsKey(RuntimeSurface.DEFAULT)).isPresent();
    }

    boolean isMarked() {
      return facts.containsKey(FactTopic.ES_MODULE_MARK)
          || (kind == PackageSurface.Kind.MODULE
              && hasDefault()
              && !facts.containsKey(FactTopic.ES_MODULE_MARK_OFF));
    }

    List<String> hiddenAmong(List<String> names) {
      Fact fact = facts.getOrDefault(FactTopic.NO_NAMED_IMPORTS, facts.get(FactTopic.HIDDEN_NAMES));
      return fact == null ? List.of() : HiddenNames.among(names, fact);
    }
  }

  private final FactDifference fact;
  private final ImportedEntry old;
  private final ImportedEntry now;
  private final boolean loadsInBoth;

  ImportChanges(FactDifference fact, ComparedSurfaces before, ComparedSurfaces after) {
    this.fact = fact;
    this.old = entryIn(before, fact.key());
    this.now = entryIn(after, fact.key());
    EntryKey entry = new EntryKey(fact.key().subpath(), fact.key().loader());
    this.loadsInBoth = before.runtime(entry).isPresent() && after.runtime(entry).isPresent();
  }

  private static ImportedEntry entryIn(ComparedSurfaces version, Fact.Key key) {
    PackageSurface manifest = Objects.requireNonNull(version.manifest());
    return new ImportedEntry(
        manifest.kindsAt(key.subpath()).get(key.loader()),
        // One that needs a browser's globals is recorded under that loader.
        Stream.of(key.loader(), "browser+" + key.loader(), "browser")
            .flatMap(loader -> version.runtime(new EntryKey(key.subpath(), loader)).stream())
            .findFirst(),
        Objects.requireNonNullElse(manifest.facts(), List.<Fact>of()).stream()
            .filter(
                it ->
                    it.key().subpath().equals(key.subpath())
                        && it.key().loader().equals(key.loader()))
            .collect(Collectors.toMap(it -> it.key().topic(), it -> it, (first, second) -> first)));
  }

  List<Change> ofNames() {
    if (old.kind() != now.kind() || !loadsInBoth) {
      return List.of();
    }
    List<String> kept =
        old.surface().orElseThrow().namedExports().stream()
            .filter(now.surface().orElseThrow().exports()::containsKey)
            .toList();
    List<String> was = old.hiddenAmong(kept);
    List<String> is = now.hiddenAmong(kept);
    return Stream.concat(
            naming(Rule.NAMED_IMPORTS_LOST, is, was), naming(Rule.NAMED_IMPORTS_GAINED, was, is))
        .toList();
  }

  private Stream<Change> naming(Rule rule, List<String> some, List<String> except) {
    Set<String> names = new TreeSet<>(some);
    except.forEach(names::remove);
    if (names.isEmpty()) {
      return Stream.empty();
    }
    String subpath = fact.key().subpath();
    Audience audience = names.stream().map(Audience::ofName).reduce(Audience.NOBODY, Audience::or);
    String listed = Elision.of(listed(names, MOST_NAMED), listed(names, names.size()));
    return Stream.of(
        rule.of(subpath, listed, audience.atMost(Audience.ofSubpath(subpath))).forEntry(subpath));
  }

  private static String listed(Set<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining("`, `", "`", "`"))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  List<Change> ofMark() {
    boolean sameKind = old.kind() == now.kind();
    boolean nowModuleForRequire =
        fact.key().loader().equals("require") && now.kind() == PackageSurface.Kind.MODULE;
    if (old.isMarked() == now.isMarked() || !(sameKind || nowModuleForRequire)) {
      return List.of();
    }
    return now.isMarked() ? markGained() : markLost(sameKind);
  }

  private List<Change> markGained() {
    if (!now.hasDefault()) {
      return old.hasDefault()
          ? List.of()
          : List.of(fact.ofEntry(Rule.ES_MODULE_MARK_ADDED, "undefined"));
    }
    return !old.hasDefault() && defaultStandsForTheWhole()
        ? List.of()
        : List.of(fact.ofEntry(Rule.ES_MODULE_MARK_ADDED, "its `default` export"));
  }

  private List<Change> markLost(boolean sameKind) {
    if (old.hasDefault() || old.surface().isEmpty()) {
      return now.hasDefault() || now.surface().isEmpty()
          ? List.of(fact.ofEntry(Rule.ES_MODULE_MARK_REMOVED, ""))
          : List.of();
    }
    return sameKind ? List.of(fact.ofEntry(Rule.DEFAULT_IMPORT_GAINED, "")) : List.of();
  }

  /** Returns whether the new default export has all that the old module had. */
  private boolean defaultStandsForTheWhole() {
    if (old.surface().isEmpty()) {
      return false;
    }
    RuntimeSurface was = old.surface().orElseThrow();
    RuntimeSurface is = now.surface().orElseThrow();
    RuntimeValue value =
        is.resolve(Objects.requireNonNull(is.exports().get(RuntimeSurface.DEFAULT)));
    RuntimeValue whole = was.exports().get(RuntimeSurface.MODULE_EXPORTS);
    boolean wasCalled = whole != null && was.resolve(whole) instanceof RuntimeValue.Callable;
    return (!wasCalled || value instanceof RuntimeValue.Callable)
        && was.namedExports().stream()
            .map(RuntimeKey::named)
            .allMatch(value.members()::containsKey);
  }
}
