package dev.apisnapshot.internal.snapshot;

import static dev.apisnapshot.internal.snapshot.PackageSnapshot.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the facts of package.snapshot.json. Loaders of which the same holds share a field. */
final class FactPrinter {
  static final String SEPARATOR = ", ";

  /** Stands for every subpath that is more than an asset. */
  static final String EVERY_MODULE = "*";

  private static final int WIDEST_LINE = 100;

  private final List<Fact> facts;
  private final Set<String> modules;
  private final Set<Fact.Key> keys;

  FactPrinter(PackageSurface surface) {
    this.facts = Objects.requireNonNullElse(surface.facts(), List.of());
    this.modules = modulesAmong(surface.subpaths());
    this.keys = facts.stream().map(Fact::key).collect(Collectors.toSet());
  }

  static Set<String> modulesAmong(Map<String, Map<String, Kind>> subpaths) {
    return subpaths.entrySet().stream()
        .filter(row -> row.getValue().values().stream().anyMatch(kind -> kind != Kind.ASSET))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** A flag of an entry stands in that entry's row, so that it adds no line. */
  static boolean standsInRow(FactTopic topic) {
    return topic.scope() == FactTopic.Scope.ENTRY && topic.shape() == FactTopic.Shape.FLAG;
  }

  /** Returns what follows the kind in an entry's row. */
  String flagsOf(String subpath, String loader) {
    return Stream.of(FactTopic.values())
        .filter(topic -> standsInRow(topic) && keys.contains(new Fact.Key(topic, subpath, loader)))
        .map(topic -> SEPARATOR + topic.label())
        .collect(joining());
  }

  /** Returns a top-level field for each other topic that has a fact. */
  List<String> fields() {
    List<String> fields = new ArrayList<>();
    grouped(facts, fact -> fact.key().topic())
        .forEach(
            (topic, found) -> {
              if (!standsInRow(topic)) {
                fields.add(
                    quote(topic.label())
                        + ": "
                        + (topic.scope() == FactTopic.Scope.PACKAGE
                            ? value(found.get(0))
                            : bySubpath(found)));
              }
            });
    return fields;
  }

  private String bySubpath(List<Fact> ofTopic) {
    Map<String, String> rows = new LinkedHashMap<>();
    grouped(ofTopic, fact -> fact.key().subpath())
        .forEach((subpath, found) -> rows.put(subpath, byLoaders(found)));
    boolean allAlike =
        rows.size() > 2 && rows.keySet().equals(modules) && Set.copyOf(rows.values()).size() == 1;
    Map<String, String> shown =
        allAlike ? Map.of(EVERY_MODULE, rows.values().iterator().next()) : rows;
    return block(
        "{",
        shown.entrySet().stream().map(row -> quote(row.getKey()) + ": " + row.getValue()).toList(),
        "}");
  }

  private static String byLoaders(List<Fact> facts) {
    List<String> fields = new ArrayList<>();
    for (List<Fact> alike : grouped(facts, Fact::values).values()) {
      String loaders = alike.stream().map(fact -> fact.key().loader()).collect(joining(SEPARATOR));
      fields.add(quote(loaders) + ": " + value(alike.get(0)));
    }
    return fitted("{ ", fields, " }");
  }

  private static String value(Fact fact) {
    return switch (fact.key().topic().shape()) {
      case FLAG -> "true";
      case NAMES ->
          fitted("[", fact.values().keySet().stream().map(PackageSnapshot::quote).toList(), "]");
      case TABLE ->
          fitted(
              "{ ",
              fact.values().entrySet().stream()
                  .map(entry -> quote(entry.getKey()) + ": " + quote(entry.getValue()))
                  .toList(),
              " }");
    };
  }

  /** A long list takes a line for each item, so that a diff shows which one changed. */
  private static String fitted(String open, List<String> items, String close) {
    String line = open + String.join(", ", items) + close;
    return line.length() <= WIDEST_LINE && line.indexOf('\n') < 0
        ? line
        : block(open.strip(), items, close.strip());
  }

  /** Returns the items between brackets, each on a line of its own. */
  static String block(String open, List<String> items, String close) {
    return items.isEmpty()
        ? open + close
        : open + ("\n" + String.join(",\n", items)).replace("\n", "\n  ") + "\n" + close;
  }

  private static <K> Map<K, List<Fact>> grouped(List<Fact> facts, Function<Fact, K> key) {
    return facts.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
