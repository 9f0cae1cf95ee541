package dev.apisnapshot.result;

import java.util.Map;
import java.util.Optional;

/** What a package exports, by name and {@code typeof}. */
public interface ExportManifest {
  /** Returns the package's name. */
  String name();

  /** Returns the package's version, if its package.json has one. */
  Optional<String> version();

  /**
   * Returns, for each subpath that has a script, each export with its {@code typeof}; both sorted.
   * CommonJS gives the keys of {@code module.exports}, and {@code module.exports} itself if that is
   * a function, an array or a primitive. A getter that throws is listed as {@code throws}.
   */
  Map<String, Map<String, String>> exports();

  /** Returns the package, the import mode and the exports as JSON. */
  String json();

  /** Returns the package, the import mode and the exports as YAML. */
  String yaml();
}
