package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.ExportNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Notes what a hook does to an entry's exports. */
final class EditedNames implements ExportNames {
  private final SortedMap<String, String> originalByName = new TreeMap<>();

  EditedNames(Set<String> names) {
    names.forEach(name -> originalByName.put(name, name));
  }

  @Override
  public List<String> names() {
    return List.copyOf(originalByName.keySet());
  }

  @Override
  public void removeIf(Predicate<String> unwanted) {
    originalByName.keySet().removeIf(unwanted);
  }

  @Override
  public void rename(String name, String newName) {
    if (!originalByName.containsKey(name) || name.equals(newName)) {
      return;
    }
    if (originalByName.containsKey(newName)) {
      throw new IllegalArgumentException(
          "`" + name + "` cannot be renamed to `" + newName + "`, which is another export");
    }
    originalByName.put(newName, originalByName.remove(name));
  }

  /** Returns the name under which each export that remains is recorded. */
  Map<String, String> newNames() {
    Map<String, String> newNames = new HashMap<>();
    originalByName.forEach((name, original) -> newNames.put(original, name));
    return newNames;
  }
}
