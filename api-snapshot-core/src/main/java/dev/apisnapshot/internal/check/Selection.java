package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.entries.SubpathFilter;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.SnapshotId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of a package that a run looks at. What the options leave out is not gone: its snapshots
 * are neither compared nor deleted.
 */
final class Selection {
  private final Options options;
  private final PackageSurface current;
  private final SubpathFilter filter;
  private final PackageHooks hooks;

  Selection(Options options, PackageSurface current, PackageHooks hooks) {
    this.options = options;
    this.hooks = hooks;
    this.current = current;
    this.filter = new SubpathFilter(options);
  }

  boolean covers(SnapshotId id) {
    return options.surfaces().contains(id.surface().orElseThrow())
        && covers(id.subpath().orElseThrow());
  }

  boolean covers(String subpath) {
    boolean needsNoInclude =
        options.entries().containsKey(subpath) || (subpath.equals(".") && current.deepImports());
    return (needsNoInclude ? !filter.excludes(subpath) : filter.accepts(subpath))
        && !hooks.skips(subpath);
  }

  /** Returns today's package surface, with the stored facts where this run learnt none. */
  PackageSurface completedFrom(PackageSurface stored, List<EntryProblem> problems) {
    Map<String, Map<String, Kind>> rows = new HashMap<>();
    current.subpaths().forEach((subpath, kinds) -> rows.put(subpath, new LinkedHashMap<>(kinds)));
    stored
        .subpaths()
        .forEach(
            (subpath, kinds) -> {
              if (!covers(subpath)) {
                rows.putIfAbsent(subpath, new LinkedHashMap<>(kinds));
              }
            });
    for (EntryProblem problem : problems) {
      String loader = problem.loader().name();
      Kind kind = stored.subpaths().getOrDefault(problem.subpath(), Map.of()).get(loader);
      if (kind != null) {
        rows.computeIfAbsent(problem.subpath(), unused -> new LinkedHashMap<>()).put(loader, kind);
      }
    }
    return new PackageSurface(current.name(), current.deepImports(), current.bin(), rows);
  }
}
