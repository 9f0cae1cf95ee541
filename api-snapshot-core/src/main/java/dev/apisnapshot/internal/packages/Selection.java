package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.SubpathFilter;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.SnapshotId;

/**
 * The part of a package that a run looks at. What the options leave out is not gone: its snapshots
 * are neither compared nor deleted.
 */
public final class Selection {
  private final Options options;
  private final PackageSurface current;
  private final SubpathFilter filter;
  private final PackageHooks hooks;

  public Selection(Options options, PackageSurface current, PackageHooks hooks) {
    this.options = options;
    this.hooks = hooks;
    this.current = current;
    this.filter = new SubpathFilter(Settings.forEntries(options));
  }

  public boolean covers(SnapshotId id) {
    return options.surfaces().contains(id.surface().orElseThrow())
        && covers(id.subpath().orElseThrow());
  }

  public boolean covers(String subpath) {
    boolean needsNoInclude =
        options.entries().containsKey(subpath) || (subpath.equals(".") && current.deepImports());
    return (needsNoInclude ? !filter.excludes(subpath) : filter.accepts(subpath))
        && !hooks.skips(subpath);
  }
}
