package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Keys;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.ModuleBlock;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the names that entries, blocks and namespaces offer, and pairs what is behind them. */
final class ExportComparison {
  private final Model model;
  private final Pairs pairs;

  ExportComparison(Model model, Pairs pairs) {
    this.model = model;
    this.pairs = pairs;
  }

  List<Change> entries(Model.Unit old, Model.Unit now) {
    List<Change> changes =
        new ArrayList<>(modules(old, old.surface().exports(), now, now.surface().exports(), ""));
    Effects first = old.surface().effects();
    Effects second = now.surface().effects();
    tables(
            model.resolve(old, first.globals()),
            model.resolve(now, second.globals()),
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

  List<Finding> namespaces(Pairs.Pair pair) {
    List<Finding> findings = new ArrayList<>();

    tables(members(pair.old()), members(pair.now()), Rule.MEMBER_REMOVED, Rule.MEMBER_ADDED)
        .forEach((name, found) -> findings.addAll(Finding.at(Finding.Step.member(name), found)));
    return findings;
  }

  private Map<String, Export> members(int id) {
    DeclarationSurface.Namespace namespace = model.entity(id).namespace();
    return namespace == null ? Map.of() : namespace.members();
  }

  private List<Change> modules(
      Model.Unit old, Exports first, Model.Unit now, Exports second, String prefix) {
    List<Change> changes = new ArrayList<>();
    tables(
            model.resolve(old, first.named()),
            model.resolve(now, second.named()),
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
                  : exports(model.resolve(old, was), model.resolve(now, is)));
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
      Map<String, Export> old, Map<String, Export> now, Rule removed, Rule added) {
    Map<String, List<Finding>> findings = new LinkedHashMap<>();
    for (String name : Keys.ofBoth(old, now)) {
      Export first = old.get(name);
      Export second = now.get(name);
      findings.put(
          name,
          first == null
              ? Finding.of(added)
              : second == null ? Finding.of(removed) : exports(first, second));
    }
    return findings;
  }

  private List<Finding> exports(Export old, Export now) {
    int first = Model.id(old.target());
    int second = Model.id(now.target());
    if (!((first >= 0 && second >= 0)
        ? pairs.link(first, second)
        : pairs.same(old.target(), now.target()))) {
      return Finding.of(Rule.UNPROVEN, "to stand for something else");
    }
    List<Finding> findings =
        new ArrayList<>(Deprecation.between(old.deprecated(), now.deprecated()));
    if (old.typeOnly() != now.typeOnly() && mayHaveValue(first) && mayHaveValue(second)) {
      findings.addAll(
          Finding.of(now.typeOnly() ? Rule.MEANING_REMOVED : Rule.MEANING_ADDED, "value"));
    }
    return findings;
  }

  private boolean mayHaveValue(int id) {
    return id < 0 || Types.hasValue(model.entity(id)) || model.entity(id).namespace() != null;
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
