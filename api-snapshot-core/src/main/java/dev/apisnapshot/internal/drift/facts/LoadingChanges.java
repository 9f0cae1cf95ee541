package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Compares the custom elements and the globals that scripts define. */
final class LoadingChanges {
  private LoadingChanges() {}

  static List<Change> ofElements(FactDifference fact) {
    List<Change> changes = new ArrayList<>();
    fact.lost().forEach(tag -> changes.add(fact.ofEntry(Rule.ELEMENT_REMOVED, shown(tag))));
    fact.gained().forEach(tag -> changes.add(fact.ofEntry(Rule.ELEMENT_ADDED, shown(tag))));
    fact.before()
        .forEach(
            (tag, old) -> {
              String now = fact.after().getOrDefault(tag, old);
              changes.addAll(onlyIn(old, now, Rule.ELEMENT_ATTRIBUTE_REMOVED, tag, fact));
              changes.addAll(onlyIn(now, old, Rule.ELEMENT_ATTRIBUTE_ADDED, tag, fact));
            });
    return changes;
  }

  /** Such a change names no entry, as each that registers the element has it. */
  private static List<Change> onlyIn(
      String attributes, String others, Rule rule, String tag, FactDifference fact) {
    Audience importers = Audience.ofSubpath(fact.key().subpath());
    return Stream.of(attributes.split(" ", -1))
        .filter(name -> !name.isEmpty() && !(" " + others + " ").contains(" " + name + " "))
        .map(
            name ->
                rule.of("<" + tag + ">", "`" + name + "`", importers.atMost(Audience.ofName(name))))
        .toList();
  }

  private static String shown(String tag) {
    return "`<" + tag + ">`";
  }

  static List<Change> ofGlobals(FactDifference fact) {
    return Stream.concat(
            fact.lost().stream().map(name -> fact.ofEntry(Rule.GLOBAL_REMOVED, "`" + name + "`")),
            fact.gained().stream().map(name -> fact.ofEntry(Rule.GLOBAL_ADDED, "`" + name + "`")))
        .toList();
  }

  /** The main entry and the fields for CDNs often name one file, and so share their changes. */
  static List<Change> ofScriptTag(
      FactDifference fact, PackageSurface before, PackageSurface after) {
    List<Change> changes = new ArrayList<>();
    for (String name : fact.lost()) {
      boolean moved = isOffered(name, fact.key(), after);
      changes.add(
          change(moved ? Rule.SCRIPT_GLOBAL_MOVED : Rule.SCRIPT_GLOBAL_REMOVED, name, fact));
    }
    for (String name : fact.gained()) {
      boolean moved = isOffered(name, fact.key(), before);
      changes.add(change(moved ? Rule.SCRIPT_GLOBAL_MOVED : Rule.SCRIPT_GLOBAL_ADDED, name, fact));
    }
    return changes;
  }

  /**
   * Returns whether a page can get the global from another file. For an entry, any bundle of its
   * subpath will do. A CDN whose field is missing serves the main entry, but one whose field names
   * a file serves only that.
   */
  private static boolean isOffered(String name, Fact.Key place, PackageSurface surface) {
    List<Fact> facts = Objects.requireNonNullElse(surface.facts(), List.of());
    boolean ofEntry = place.topic() == FactTopic.UMD;
    if (!ofEntry && facts.stream().anyMatch(other -> other.key().equals(place))) {
      return false;
    }
    return facts.stream()
        .filter(other -> other.key().topic().isOfScriptTag())
        .filter(other -> ofEntry || other.key().topic() == FactTopic.UMD)
        .filter(other -> subpathOf(other.key()).equals(subpathOf(place)))
        .anyMatch(other -> other.values().containsKey(name));
  }

  private static String subpathOf(Fact.Key key) {
    return key.subpath().isEmpty() ? "." : key.subpath();
  }

  private static Change change(Rule rule, String name, FactDifference fact) {
    String subpath = subpathOf(fact.key());
    return subpath.equals(".")
        ? rule.of(name, "the package")
        : rule.of(name, "`" + subpath + "`", Audience.ofSubpath(subpath)).forEntry(subpath);
  }
}
