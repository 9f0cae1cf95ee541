package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.SubpathFilter;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.SnapshotId;
import java.util.List;
import java.util.function.Predicate;

/**
 * The part of a package that a run looks at. What the options leave out is not gone: its snapshots
 * are neither compared nor deleted. But a subpath that only {@code entries} named, or a bundler's
 * condition that only {@code conditions} asked for, is removed once the option drops it.
 */
public final class Selection {
  private final Options options;
  private final PackageSurface current;
  private final SubpathFilter filter;
  private final PackageHooks hooks;
  private final Predicate<String> hasFile;

  /**
   * Creates the selection.
   *
   * @param hasFile whether a subpath, taken for a path, is a file of the package
   */
  public Selection(
      Options options, PackageSurface current, PackageHooks hooks, Predicate<String> hasFile) {
    this.hasFile = hasFile;
    this.options = options;
    this.hooks = hooks;
    this.current = current;
    this.filter = new SubpathFilter(Settings.forEntries(options));
  }

  public boolean covers(SnapshotId id) {
    return covers(id.surface().orElseThrow()) && covers(id.subpath().orElseThrow());
  }

  public boolean covers(Surface surface) {
    return options.surfaces().contains(surface);
  }

  public boolean covers(String subpath) {
    boolean needsNoInclude =
        options.entries().containsKey(subpath) || (subpath.equals(".") && current.deepImports());
    return (needsNoInclude ? !filter.excludes(subpath) : filter.accepts(subpath))
        && !hooks.skips(subpath)
        && (needsNoInclude || current.subpaths().containsKey(subpath) || !isPassedOver(subpath));
  }

  /** Returns whether a subpath that is no entry of this run is there all the same. */
  private boolean isPassedOver(String subpath) {
    return (current.deepImports() && options.include().isEmpty() && hasFile.test(subpath))
        || options.report().filter(file -> subpath.endsWith("/" + file.getFileName())).isPresent();
  }

  /** Returns whether a run sees what a bundler wrote, which one from sources does not. */
  public boolean coversBundles() {
    return covers(Surface.RUNTIME) && !readsSources();
  }

  public boolean readsSources() {
    return options.importMode() == ImportMode.SRC;
  }

  /** Returns the patterns of the exports and members that are left out of every entry. */
  public List<String> ignored() {
    return options.ignore();
  }

  /** Returns false for a condition that the options do not name. */
  public boolean coversLoader(String loader) {
    String plain = loader.replaceFirst("^browser\\+", "");
    return options.conditions().contains(plain)
        || Branch.named(loader).isPresent()
        || Loader.STANDARD.stream().anyMatch(standard -> standard.name().equals(plain));
  }
}
