package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All that one cross-check found in a package, told in one sentence however much it is. */
public final class Mismatches {
  private static final int MOST_PLACES = 3;
  private static final int MOST_PLACES_IN_FULL = 100;

  /** The cross-checks. */
  enum Kind {
    MISSING(
        "value is declared but missing at run time",
        "values are declared but missing at run time",
        "Export each, or declare it with `export type`."),
    UNDECLARED(
        "export has no declaration",
        "exports have no declaration",
        "Declare each, or stop exporting it."),
    NOT_REQUIRED(
        "name is exported under import but not under require",
        "names are exported under import but not under require",
        "Export the same names from both builds."),
    UNEXPORTED(
        "type is used by the public API but not exported",
        "types are used by the public API but not exported",
        "Export those that consumers need to name.");

    private final String one;
    private final String many;
    private final String remedy;

    Kind(String one, String many, String remedy) {
      this.one = one;
      this.many = many;
      this.remedy = remedy;
    }
  }

  private final Kind kind;
  private final Map<String, Set<String>> placesByName = new LinkedHashMap<>();

  Mismatches(Kind kind) {
    this.kind = kind;
  }

  void add(String name, String place) {
    placesByName.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(place);
  }

  Mismatches without(Set<String> names) {
    Mismatches rest = new Mismatches(kind);
    rest.placesByName.putAll(placesByName);
    rest.placesByName.keySet().removeAll(names);
    return rest;
  }

  boolean isEmpty() {
    return placesByName.isEmpty();
  }

  /** Returns whether code that relies on the package can fail because of this. */
  public boolean breaksConsumers() {
    return kind != Kind.UNEXPORTED;
  }

  /** Counts all names and spells out the first few, each with its entries. */
  public Diagnostic describe(int mostNames) {
    return Diagnostic.of(sentence(mostNames, MOST_PLACES), kind.remedy)
        .withFullCause(sentence(placesByName.size(), MOST_PLACES_IN_FULL));
  }

  private String sentence(int mostNames, int mostPlaces) {
    Map<Set<String>, List<String>> namesByPlaces = new LinkedHashMap<>();
    placesByName.entrySet().stream()
        .limit(mostNames)
        .forEach(
            it ->
                namesByPlaces
                    .computeIfAbsent(it.getValue(), unused -> new ArrayList<>())
                    .add("`" + it.getKey() + "`"));
    String list =
        namesByPlaces.entrySet().stream()
            .map(it -> String.join(", ", it.getValue()) + " in " + places(it.getKey(), mostPlaces))
            .collect(Collectors.joining("; "));
    int count = placesByName.size();
    String rest = count > mostNames ? "; and " + (count - mostNames) + " more" : "";
    return count + " " + (count == 1 ? kind.one : kind.many) + ": " + list + rest + ".";
  }

  private static String places(Set<String> places, int most) {
    return places.size() > most
        ? places.iterator().next() + " and " + (places.size() - 1) + " other entries"
        : String.join(" and ", places);
  }
}
