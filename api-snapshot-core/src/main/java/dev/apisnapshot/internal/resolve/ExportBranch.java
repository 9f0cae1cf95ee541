package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One way through {@code exports}, from a key to a value that is neither an object nor an array.
 *
 * @param conditions those on the way, outermost first
 * @param isFallback whether it is in an array, after another item
 * @param hasFallback whether it is in an array, before another item
 */
public record ExportBranch(
    String key, List<String> conditions, Json target, boolean isFallback, boolean hasFallback) {
  /** Returns all branches, in the order written. */
  public static List<ExportBranch> of(Json exports) {
    List<ExportBranch> found = new ArrayList<>();
    ExportsMatcher.bySubpath(exports)
        .forEach(
            (key, value) -> new ExportBranch(key, List.of(), value, false, false).addTo(found));
    return found;
  }

  private void addTo(List<ExportBranch> found) {
    if (target instanceof Json.Fields fields) {
      for (Map.Entry<String, Json> branch : fields.byName().entrySet()) {
        List<String> longer = new ArrayList<>(conditions);
        longer.add(branch.getKey());
        new ExportBranch(key, longer, branch.getValue(), isFallback, hasFallback).addTo(found);
      }
    } else if (target instanceof Json.Items items) {
      List<Json> values = items.values();
      for (int i = 0; i < values.size(); i++) {
        boolean more = hasFallback || i < values.size() - 1;
        new ExportBranch(key, conditions, values.get(i), isFallback || i > 0, more).addTo(found);
      }
    } else {
      found.add(this);
    }
  }

  /** Returns what Node.js 24 makes of the target on its own: stars stay as they are. */
  public SubpathMapping match() {
    return ExportsMatcher.firstMatch(condition -> false).exported(target, ".");
  }
}
