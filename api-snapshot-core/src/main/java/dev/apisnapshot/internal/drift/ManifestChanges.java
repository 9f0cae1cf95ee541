package dev.apisnapshot.internal.drift;

import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The changes between two package snapshots. */
final class ManifestChanges {
  private final List<Change> changes = new ArrayList<>();

  private ManifestChanges() {}

  static List<Change> between(PackageSurface before, PackageSurface after) {
    ManifestChanges found = new ManifestChanges();
    found.compareName(before.name(), after.name());
    found.compareDeepImports(before.deepImports(), after.deepImports());
    found.compareCommands(before.bin(), after.bin());
    found.compareSubpaths(before.subpaths(), after.subpaths());
    return found.changes;
  }

  private void compareName(String before, String after) {
    if (!before.equals(after)) {
      changes.add(Rule.PACKAGE_RENAMED.of(before, "`" + after + "`"));
    }
  }

  private void compareDeepImports(boolean before, boolean after) {
    if (before && !after) {
      changes.add(Rule.DEEP_IMPORTS_CLOSED.of("", ""));
    } else if (after && !before) {
      changes.add(Rule.DEEP_IMPORTS_OPENED.of("", ""));
    }
  }

  private void compareCommands(List<String> before, List<String> after) {
    for (String command : onlyIn(before, after)) {
      changes.add(Rule.BIN_REMOVED.of(command, ""));
    }
    for (String command : onlyIn(after, before)) {
      changes.add(Rule.BIN_ADDED.of(command, ""));
    }
  }

  private void compareSubpaths(
      Map<String, Map<String, Kind>> before, Map<String, Map<String, Kind>> after) {
    onlyIn(after.keySet(), before.keySet())
        .forEach(subpath -> changes.add(EntryChanges.added(subpath)));
    before.forEach(
        (subpath, kinds) -> {
          Map<String, Kind> now = after.get(subpath);
          if (now == null) {
            changes.add(EntryChanges.removed(subpath));
          } else {
            compareLoaders(subpath, kinds, now);
          }
        });
  }

  private void compareLoaders(String subpath, Map<String, Kind> before, Map<String, Kind> after) {
    onlyIn(after.keySet(), before.keySet())
        .forEach(
            loader ->
                changes.add(
                    EntryChanges.underLoader(Rule.LOADER_ADDED, new EntryKey(subpath, loader))));
    before.forEach(
        (loader, kind) -> {
          Kind now = after.get(loader);
          if (now == null) {
            changes.add(
                EntryChanges.underLoader(Rule.LOADER_REMOVED, new EntryKey(subpath, loader)));
          } else if (now != kind) {
            changes.add(
                Rule.MODULE_TYPE_CHANGED
                    .of(subpath, "from " + kind.label() + " to " + now.label() + " for " + loader)
                    .forEntry(subpath));
          }
        });
  }

  private static List<String> onlyIn(Collection<String> names, Collection<String> others) {
    return names.stream().filter(name -> !others.contains(name)).toList();
  }
}
