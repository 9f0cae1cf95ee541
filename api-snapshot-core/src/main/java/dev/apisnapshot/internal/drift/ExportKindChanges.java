package dev.apisnapshot.internal.drift;

import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Compares two export manifests. */
public final class ExportKindChanges {
  private ExportKindChanges() {}

  /** Returns the changes between two maps from subpath to export to {@code typeof}. */
  public static List<Change> between(
      Map<String, Map<String, String>> before, Map<String, Map<String, String>> after) {
    List<Change> changes = new ArrayList<>();
    for (String subpath : Keys.ofBoth(before, after)) {
      Map<String, String> old = before.get(subpath);
      Map<String, String> now = after.get(subpath);
      if (old == null || now == null) {
        changes.add(old == null ? EntryChanges.added(subpath) : EntryChanges.removed(subpath));
        continue;
      }
      for (String name : Keys.ofBoth(old, now)) {
        if (!Objects.equals(old.get(name), now.get(name))) {
          Rule rule =
              !old.containsKey(name)
                  ? Rule.EXPORT_ADDED
                  : now.containsKey(name) ? Rule.KIND_CHANGED : Rule.EXPORT_REMOVED;
          changes.add(
              rule.of(name, "from " + old.get(name) + " to " + now.get(name), Audience.ofName(name))
                  .forEntry(subpath)
                  .forExport(name));
        }
      }
    }
    return changes;
  }
}
