package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.ValueSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds where the classes, objects and symbols that an entry exports are held. A module runs once
 * in a program, so what two entries find in one place is one value, though each has its own realm.
 */
final class ExportPlaces {
  private static final String IDENTITIES = "inspect/identities.js";

  private ExportPlaces() {}

  /** Returns the places by export. */
  static Map<String, Set<String>> of(Sandbox sandbox, Path entry, String kind, Object loaded) {
    Realm realm = sandbox.realm;
    Object exports = sandbox.resources.invoke(IDENTITIES, "exportsOf", kind, loaded);
    Map<String, Set<String>> places = new HashMap<>();
    IdentityHashMap<Object, List<String>> namesByValue = new IdentityHashMap<>();
    for (String name : realm.keys(exports)) {
      Object value = realm.get(exports, name);
      namesByValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(name);
      String platform = realm.text(sandbox.resources.invoke(IDENTITIES, "platformNameOf", value));
      places.put(
          name,
          new HashSet<>(
              Set.of(platform.isEmpty() ? sandbox.guestPath(entry) + " " + name : platform)));
    }
    if (!places.isEmpty()) {
      Map<String, Object> modules = new TreeMap<>(sandbox.commonJs.loaded());
      modules.putAll(sandbox.esModules.loaded());
      ValueSearch.through(
          modules,
          (value, path, depth) -> {
            for (String name : namesByValue.getOrDefault(value, List.of())) {
              // A variable may hold whatever was made last, so there the export's name must agree
              // too.
              places
                  .computeIfAbsent(name, unused -> new HashSet<>())
                  .add(depth <= 1 ? path : path + " as " + name);
            }
          });
    }
    return places;
  }
}
