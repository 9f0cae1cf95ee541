package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells by its name a global that is not there for consumers. */
final class GlobalNames {
  /**
   * Proposed for the language or the web, or made up by a vendor, and so missing from the tables.
   */
  private static final List<String> NOT_YET_STANDARD =
      List.of(
          "AsyncContext",
          "AsyncIterator",
          "Observable",
          "ShadowRealm",
          "Temporal",
          "compositeKey",
          "compositeSymbol");

  private static final Set<String> OF_PLATFORMS = readTables();

  /** Marked as private, or named as compilers and bundlers name what their output calls. */
  private static final Pattern PRIVATE =
      Pattern.compile(
          "_.+|.+_|\\$\\$.+|[$a-z]+(Runtime|Helpers|(Require|Jsonp|HotUpdate).*)"
              + "|ownKeys|asyncGeneratorStep");

  private GlobalNames() {}

  /** Whoever defines such a name fills a gap of the platform. */
  static boolean isPolyfill(String name) {
    return OF_PLATFORMS.contains(name);
  }

  static boolean isPrivate(String name) {
    return PRIVATE.matcher(name).matches();
  }

  private static Set<String> readTables() {
    Set<String> names = new HashSet<>(NOT_YET_STANDARD);
    names.addAll(table("node-globals.json").keySet());
    for (Json part : table("browser-globals.json").values()) {
      if (part instanceof Json.Fields namespaces) {
        names.addAll(namespaces.byName().keySet());
      } else if (part instanceof Json.Text list) {
        names.addAll(List.of(list.value().replaceAll("[(:]\\S*", "").split(" ", -1)));
      }
    }
    return names;
  }

  private static Map<String, Json> table(String name) {
    Json table = JsonReader.read(Resources.text("environment/tables/" + name), name, "");
    return ((Json.Fields) table).byName();
  }
}
