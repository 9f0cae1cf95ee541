package dev.apisnapshot.internal.surface;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a consumer can see of a package without loading it. Two are equal when no consumer can tell
 * them apart.
 *
 * @param deepImports whether any file can be imported by its path, for want of {@code exports}
 * @param bin the names of the commands that it installs, sorted
 * @param subpaths for each subpath, sorted, what each loader that reaches it gets, by loader name
 */
public record PackageSurface(
    String name, boolean deepImports, List<String> bin, Map<String, Map<String, Kind>> subpaths) {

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
  }

  /** Returns whether any subpath says what the loader gets. */
  public boolean reaches(String loader) {
    return subpaths.values().stream().anyMatch(kinds -> kinds.containsKey(loader));
  }
}
