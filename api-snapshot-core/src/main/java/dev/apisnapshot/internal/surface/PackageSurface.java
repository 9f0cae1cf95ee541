package dev.apisnapshot.internal.surface;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a consumer can see of a package without loading it. Two are equal when no consumer can tell
 * them apart.
 *
 * @param deepImports whether any file can be imported by its path, for want of {@code exports}
 * @param bin the names of the commands that it installs, sorted
 * @param subpaths for each subpath, sorted, what each loader that reaches it gets, by loader name
 * @param facts sorted; null where they were never recorded, as in format 1
 */
public record PackageSurface(
    String name,
    boolean deepImports,
    List<String> bin,
    Map<String, Map<String, Kind>> subpaths,
    @Nullable List<Fact> facts) {

  /**
   * What a loader gets. This, and not the {@code type} field, is the module type that a consumer
   * sees: it decides what a default import is, and whether {@code require} gives a namespace.
   */
  public enum Kind {
    /** An ES module. */
    MODULE("module"),
    /** A CommonJS module or a classic script. */
    COMMONJS("commonjs"),
    /** No script, only the declarations of an ES module. */
    MODULE_TYPES("module-types"),
    /** No script, only the declarations of a CommonJS module. */
    COMMONJS_TYPES("commonjs-types"),
    /** A file that is no script. */
    ASSET("asset"),
    /** Nothing: package.json shuts a bundler out of a subpath that {@code import} reaches. */
    BLOCKED("blocked");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** Returns the word for it in package.snapshot.json. */
    public String label() {
      return label;
    }
  }

  /** Sorts and copies the parts; loaders keep their order. */
  public PackageSurface {
    bin = bin.stream().distinct().sorted().toList();
    Map<String, Map<String, Kind>> sorted = new TreeMap<>();
    subpaths.forEach(
        (subpath, kinds) ->
            sorted.put(subpath, Collections.unmodifiableMap(new LinkedHashMap<>(kinds))));
    subpaths = Collections.unmodifiableMap(sorted);
    facts =
        facts == null
            ? null
            : facts.stream()
                .filter(fact -> fact.saysSomething() && hasPlace(fact.key(), sorted))
                .distinct()
                .sorted(Comparator.comparing(Fact::key))
                .toList();
  }

  /** Creates the surface of a package of which there is no fact to record. */
  public PackageSurface(
      String name, boolean deepImports, List<String> bin, Map<String, Map<String, Kind>> subpaths) {
    this(name, deepImports, bin, subpaths, List.of());
  }

  public PackageSurface withFacts(@Nullable List<Fact> others) {
    return new PackageSurface(name, deepImports, bin, subpaths, others);
  }

  /** Returns whether this has the subpath and the loader, if any, that a fact is about. */
  public boolean hasPlace(Fact.Key key) {
    return hasPlace(key, subpaths);
  }

  private static boolean hasPlace(Fact.Key key, Map<String, Map<String, Kind>> subpaths) {
    return key.topic().scope() == FactTopic.Scope.PACKAGE
        || subpaths.getOrDefault(key.subpath(), Map.of()).containsKey(key.loader());
  }

  /** Returns what each loader that reaches the subpath gets, by loader name. */
  public Map<String, Kind> kindsAt(String subpath) {
    return subpaths.getOrDefault(subpath, Map.of());
  }

  /** Returns whether a flag holds of a subpath under a loader. */
  public boolean holds(FactTopic flag, String subpath, String loader) {
    return facts != null && facts.contains(Fact.flag(new Fact.Key(flag, subpath, loader)));
  }

  /** Returns whether any subpath says what the loader gets. */
  public boolean reaches(String loader) {
    return subpaths.values().stream().anyMatch(kinds -> kinds.containsKey(loader));
  }
}
