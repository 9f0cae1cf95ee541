package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.entries.SubpathFilter;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.SnapshotId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The part of a package that a run looks at. What the options leave out is not gone: its snapshots
 * are neither compared nor deleted.
 */
final class Selection {
  private final OpenedPackage opened;
  private final SubpathFilter filter;

  Selection(OpenedPackage opened) {
    this.opened = opened;
    this.filter = new SubpathFilter(opened.options());
  }

  boolean covers(SnapshotId id) {
    return opened.options().surfaces().contains(id.surface().orElseThrow())
        && covers(id.subpath().orElseThrow());
  }

  private boolean covers(String subpath) {
    boolean needsNoInclude =
        opened.options().entries().containsKey(subpath)
            || (subpath.equals(".") && opened.entries().surface().deepImports());
    return (needsNoInclude ? !filter.excludes(subpath) : filter.accepts(subpath))
        && !opened.hooks().skips(subpath);
  }

  /** Returns today's package surface, with the stored facts where this run learnt none. */
  PackageSurface completedFrom(PackageSurface stored) {
    PackageSurface current = opened.entries().surface();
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
    for (EntryProblem problem : opened.entries().problems()) {
      String loader = problem.loader().name();
      Kind kind = stored.subpaths().getOrDefault(problem.subpath(), Map.of()).get(loader);
      if (kind != null) {
        rows.computeIfAbsent(problem.subpath(), unused -> new LinkedHashMap<>()).put(loader, kind);
      }
    }
    return new PackageSurface(current.name(), current.deepImports(), current.bin(), rows);
  }
}
