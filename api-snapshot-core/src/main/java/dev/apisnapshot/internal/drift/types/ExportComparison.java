package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Keys;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.ModuleBlock;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.NameScope;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the names that entries, blocks and namespaces offer, and pairs what is behind them. */
final class ExportComparison {
  private final Counterparts counterparts;

  ExportComparison(Counterparts counterparts) {
    this.counterparts = counterparts;
  }

  List<Change> entries(EntryScope old, EntryScope now) {
    List<Change> changes =
        new ArrayList<>(modules(old, old.surface().exports(), now, now.surface().exports(), ""));
    Effects first = old.surface().effects();
    Effects second = now.surface().effects();
    tables(
            old.links(first.globals()),
            now.links(second.globals()),
            Rule.EXPORT_REMOVED,
            Rule.EXPORT_ADDED)
        .forEach((name, findings) -> add(changes, "the global " + name, findings));
    for (String specifier : Keys.ofBoth(first.modules(), second.modules())) {
      ModuleBlock was = first.modules().get(specifier);
      ModuleBlock is = second.modules().get(specifier);
      String subject = "`declare module '" + specifier + "'`";
      if (was != null && is != null && was.kind() == is.kind()) {
        changes.addAll(modules(old, was.exports(), now, is.exports(), "'" + specifier + "'."));
      } else {
        add(
            changes,
            subject,
            Finding.of(
                was == null
                    ? Rule.EXPORT_ADDED
                    : is == null ? Rule.EXPORT_REMOVED : Rule.UNPROVEN));
      }
    }
    sets(changes, "`export as namespace %s`", first.namespaceNames(), second.namespaceNames());
    sets(
        changes,
        "`import '%s'`, with the globals that it brings,",
        first.imports(),
        second.imports());
    sets(changes, "the reference to the types of %s", first.types(), second.types());
    sets(changes, "the reference to the library %s", first.libs(), second.libs());
    return changes;
  }

  /** Compares the namespaces of each new pair, which pairs their members in turn. */
  void namespaces(Map<Counterparts.Pair, List<Finding>> byPair) {
    for (Counterparts.Pair pair = counterparts.next(); pair != null; pair = counterparts.next()) {
      List<Finding> findings = new ArrayList<>();
      tables(pair.old().members(), pair.now().members(), Rule.MEMBER_REMOVED, Rule.MEMBER_ADDED)
          .forEach((name, found) -> findings.addAll(Finding.at(Finding.Step.member(name), found)));
      byPair.put(pair, findings);
    }
  }

  private List<Change> modules(
      EntryScope old, Exports first, EntryScope now, Exports second, String prefix) {
    List<Change> changes = new ArrayList<>();
    tables(
            old.links(first.named()),
            now.links(second.named()),
            Rule.EXPORT_REMOVED,
            Rule.EXPORT_ADDED)
        .forEach(
            (name, findings) ->
                findings.forEach(
                    finding ->
                        changes.add(finding.toChange(prefix + name, "").forExport(prefix + name))));
    Export was = first.assignment();
    Export is = second.assignment();
    if (was != null || is != null) {
      add(
          changes,
          prefix + "`export =`",
          was == null
              ? Finding.of(Rule.UNPROVEN)
              : is == null
                  ? Finding.of(Rule.EXPORT_REMOVED)
                  : exports(new Link(old, was), new Link(now, is)));
    }
    sets(
        changes,
        prefix.replace("%", "%%") + "`export * from '%s'`",
        first.stars().keySet(),
        second.stars().keySet());
    first
        .stars()
        .forEach(
            (specifier, typeOnly) -> {
              if (!typeOnly.equals(second.stars().getOrDefault(specifier, typeOnly))) {
                add(
                    changes,
                    "each export of '" + specifier + "'",
                    Finding.of(typeOnly ? Rule.MEANING_ADDED : Rule.MEANING_REMOVED, "value"));
              }
            });
    return changes;
  }

  private Map<String, List<Finding>> tables(
      Map<String, Link> old, Map<String, Link> now, Rule removed, Rule added) {
    Map<String, List<Finding>> findings = new LinkedHashMap<>();
    for (String name : Keys.ofBoth(old, now)) {
      Link first = old.get(name);
      Link second = now.get(name);
      findings.put(
          name,
          first == null
              ? Finding.of(added)
              : Finding.within(
                  Visibility.of(name, first),
                  second == null ? Finding.of(removed) : exports(first, second)));
    }
    return findings;
  }

  private List<Finding> exports(Link old, Link now) {
    Definition first = Versions.definitionOf(old);
    Definition second = Versions.definitionOf(now);
    if (!((first != null && second != null)
        ? counterparts.link(first, second)
        : isSameTarget(old, now))) {
      return Finding.of(Rule.UNPROVEN, "to stand for something else");
    }
    List<Finding> findings =
        new ArrayList<>(
            Deprecation.between(
                old.export().tags().deprecated(), now.export().tags().deprecated()));
    findings.addAll(Visibility.between(old, now));
    boolean typeOnly = now.export().typeOnly();
    if (old.export().typeOnly() != typeOnly && mayHaveValue(first) && mayHaveValue(second)) {
      findings.addAll(Finding.of(typeOnly ? Rule.MEANING_REMOVED : Rule.MEANING_ADDED, "value"));
    }
    return findings;
  }

  /** Compares exports of a dependency's names, or of a member of one of the package's values. */
  private boolean isSameTarget(Link old, Link now) {
    NameScope.Location first = old.locate(true);
    NameScope.Location second = now.locate(true);
    if (first instanceof NameScope.Inside was && second instanceof NameScope.Inside is) {
      return was.path().equals(is.path())
          && was.definition().name().equals(is.definition().name())
          && counterparts.link(was.definition(), is.definition());
    }
    return first.equals(second);
  }

  private static boolean mayHaveValue(@Nullable Definition definition) {
    return definition == null || definition.declares(true) || definition.isNamespace();
  }

  private static void sets(List<Change> changes, String subject, Set<String> old, Set<String> now) {
    onlyIn(old, now, subject).forEach(it -> add(changes, it, Finding.of(Rule.EXPORT_REMOVED)));
    onlyIn(now, old, subject).forEach(it -> add(changes, it, Finding.of(Rule.EXPORT_ADDED)));
  }

  private static Stream<String> onlyIn(Set<String> names, Set<String> others, String subject) {
    return names.stream()
        .filter(name -> !others.contains(name))
        .map(name -> String.format(Locale.ROOT, subject, name));
  }

  private static void add(List<Change> changes, String subject, List<Finding> findings) {
    findings.forEach(finding -> changes.add(finding.toChange(subject, "")));
  }
}
