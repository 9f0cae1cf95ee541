package dev.apisnapshot.internal.drift;

import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The changes between two package snapshots. */
final class ManifestChanges {
  private final List<Change> changes = new ArrayList<>();

  private final PackageSurface newer;
  private final Predicate<EntryKey> isLoaded;

  private ManifestChanges(PackageSurface newer, Predicate<EntryKey> isLoaded) {
    this.newer = newer;
    this.isLoaded = isLoaded;
  }

  /**
   * Returns the changes.
   *
   * @param isLoaded whether both versions have an entry's runtime surface, which then tells of any
   *     name that is lost
   */
  static List<Change> between(
      PackageSurface before, PackageSurface after, Predicate<EntryKey> isLoaded) {
    ManifestChanges found = new ManifestChanges(after, isLoaded);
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
    for (String loader : Keys.ofBoth(before, after)) {
      Kind old = before.get(loader);
      Kind now = after.get(loader);
      EntryKey entry = new EntryKey(subpath, loader);
      if (old == now) {
        continue;
      }
      if (now == Kind.BLOCKED
          || (old == null && isOnlyTypes(now) && losesScript(loader, before))
          || (now == null && old != Kind.BLOCKED)) {
        changes.add(EntryChanges.underLoader(Rule.LOADER_REMOVED, entry));
      } else if (old == null || now == null || old == Kind.BLOCKED) {
        changes.add(EntryChanges.underLoader(Rule.LOADER_ADDED, entry));
      } else if (loader.equals("require")
          && old == Kind.COMMONJS
          && now == Kind.MODULE
          && isLoaded.test(entry)) {
        changes.add(requireGetsModule(subpath).forEntry(subpath));
      } else {
        String detail = "from %s to %s for %s".formatted(old.label(), now.label(), loader);
        changes.add(EntryChanges.of(Rule.MODULE_TYPE_CHANGED, subpath, detail));
      }
    }
  }

  /** Only {@code module-sync} spares the callers whose Node.js cannot require an ES module. */
  private Change requireGetsModule(String subpath) {
    Audience audience = Audience.ofSubpath(subpath);
    return newer.holds(FactTopic.COMMONJS_FALLBACK, subpath, "require")
        ? Rule.REQUIRE_GETS_MODULE.of(subpath, "", audience.atMost(Audience.EXTENDERS))
        : Rule.COMMONJS_DROPPED.of(subpath, "", audience);
  }

  private static boolean isOnlyTypes(@Nullable Kind kind) {
    return kind == Kind.MODULE_TYPES || kind == Kind.COMMONJS_TYPES;
  }

  /** A bundler that package.json did not address got the script of {@code import}. */
  private static boolean losesScript(String loader, Map<String, Kind> before) {
    Kind imported = before.get("import");
    return (loader.equals("browser") || loader.equals("module"))
        && (imported == Kind.MODULE || imported == Kind.COMMONJS);
  }

  private static List<String> onlyIn(Collection<String> names, Collection<String> others) {
    return names.stream().filter(name -> !others.contains(name)).toList();
  }
}
