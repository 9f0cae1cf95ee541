package dev.apisnapshot.result;

import java.util.List;
import java.util.Map;

/** An import map with which a browser loads a package. */
public interface GeneratedImportMap {
  /** Returns the URL for each specifier, sorted. */
  Map<String, String> imports();

  /**
   * Returns, by the URL of a folder or file, the specifiers that lead elsewhere for its modules.
   */
  Map<String, Map<String, String>> scopes();

  /** Returns the entries and imports that no map can make work in a browser. */
  List<Diagnostic> warnings();

  /** Returns the map as JSON that is safe inside {@code <script type="importmap">}. */
  String json();
}
