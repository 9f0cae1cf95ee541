package dev.apisnapshot.internal.drift;

import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Bump;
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
      add("package-renamed", Bump.MAJOR, "the package `" + before + "` is now `" + after + "`");
    }
  }

  private void compareDeepImports(boolean before, boolean after) {
    if (before && !after) {
      add("deep-imports-closed", Bump.MAJOR, "files can no longer be imported by their paths");
    } else if (after && !before) {
      add("deep-imports-opened", Bump.MINOR, "any file can now be imported by its path");
    }
  }

  private void compareCommands(List<String> before, List<String> after) {
    for (String command : onlyIn(before, after)) {
      add("bin-removed", Bump.MAJOR, "the command `" + command + "` was removed");
    }
    for (String command : onlyIn(after, before)) {
      add("bin-added", Bump.MINOR, "the command `" + command + "` was added");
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
        .forEach(loader -> changes.add(EntryChanges.loaderAdded(new EntryKey(subpath, loader))));
    before.forEach(
        (loader, kind) -> {
          Kind now = after.get(loader);
          if (now == null) {
            changes.add(EntryChanges.loaderRemoved(new EntryKey(subpath, loader)));
          } else if (now != kind) {
            String message =
                "`%s` changed from %s to %s for %s; could not prove this compatible"
                    .formatted(subpath, kind.label(), now.label(), loader);
            changes.add(Change.of("module-type-changed", Bump.MAJOR, message).forEntry(subpath));
          }
        });
  }

  private static List<String> onlyIn(Collection<String> names, Collection<String> others) {
    return names.stream().filter(name -> !others.contains(name)).toList();
  }

  private void add(String rule, Bump bump, String message) {
    changes.add(Change.of(rule, bump, message));
  }
}
