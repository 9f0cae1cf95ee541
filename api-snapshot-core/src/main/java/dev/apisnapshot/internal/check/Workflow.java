package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.RunReport;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.EntrySnapshots;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A run over the packages that the options name. */
public final class Workflow {
  private final Options options;
  private final int threads;
  private final PackageRoots roots;

  /** Creates a run that evaluates up to {@code threads} entries at once. */
  public Workflow(Options options, int threads) {
    this.options = options;
    this.threads = threads;
    this.roots = new PackageRoots(options);
    if (options.cache()) {
      CacheSlot.prepare();
    }
  }

  public CheckResult check() {
    return Workers.call(
        () -> {
          List<RunPackage> packages = PackageLocator.locate(options, roots);
          return new RunReport(packages.stream().map(one -> check(one, packages)).toList());
        });
  }

  private PackageResult check(RunPackage one, List<RunPackage> all) {
    PackageContext context = one.context();
    PackageCheck check = new PackageCheck(context, options, threads);
    return Faults.<PackageReport>attempt(
        () -> {
          if (one instanceof RunPackage.Failed failed) {
            return check.failed(failed.fault());
          }
          if (one instanceof RunPackage.Departed) {
            return DepartedCheck.run(context, options);
          }
          List<PackageContext> present =
              all.stream()
                  .filter(RunPackage.Present.class::isInstance)
                  .map(RunPackage::context)
                  .toList();
          present.forEach(other -> requireSeparateFolders(context, other));
          new StaleBuildGuard(options, roots).requireSourcesIn(present);
          return check.run(roots);
        },
        check::failed);
  }

  private static void requireSeparateFolders(PackageContext one, PackageContext other) {
    if (!one.equals(other) && (isInside(one, other) || isInside(other, one))) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The packages in "
                  + one.packageRoot()
                  + " and "
                  + other.packageRoot()
                  + " would share the output folder "
                  + one.outputDir()
                  + ".",
              "Give them different names, or check them apart with an outputDir for each."));
    }
  }

  /** Ignores case, as the file system of another checkout may. */
  private static boolean isInside(PackageContext inner, PackageContext outer) {
    String separator = outer.outputDir().getFileSystem().getSeparator();
    String prefix = outer.outputDir() + separator;
    return (inner.outputDir() + separator).regionMatches(true, 0, prefix, 0, prefix.length());
  }

  public List<PackagePlan> plan() {
    return Workers.call(
        () -> {
          List<RunPackage> packages = PackageLocator.locate(options, roots);
          return packages.stream().map(one -> plan(one, packages)).toList();
        });
  }

  private PackagePlan plan(RunPackage one, List<RunPackage> all) {
    List<SnapshotId> ids = new ArrayList<>(List.of(SnapshotId.ofPackage()));
    if (one instanceof RunPackage.Present) {
      // The check meets the same fault, and reports it under the package's id.
      ids.addAll(
          Faults.attempt(
              () -> OpenedPackage.open(one.context(), roots, options).ids(), fault -> List.of()));
    }
    return new Plan(this, all, one, List.copyOf(ids));
  }

  public Map<String, EntrySnapshots> generate() {
    List<CurrentEntry> entries =
        Workers.call(() -> Extraction.of(openOnly("generate"), threads, id -> false));
    Map<String, Texts> bySubpath = new LinkedHashMap<>();
    for (CurrentEntry entry : entries) {
      if (!entry.errors().isEmpty()) {
        throw new ApiSnapshotException(entry.errors().get(0));
      }
      bySubpath
          .computeIfAbsent(entry.subpath(), unused -> new Texts(new LinkedHashMap<>()))
          .bySurface()
          .put(entry.surface(), textsOf(entry));
    }
    return Collections.unmodifiableMap(bySubpath);
  }

  /** Opens the package of a call that takes only one. */
  OpenedPackage openOnly(String call) {
    List<RunPackage> packages =
        PackageLocator.locate(options, roots).stream()
            .filter(one -> !(one instanceof RunPackage.Departed))
            .toList();
    if (packages.get(0) instanceof RunPackage.Failed failed) {
      throw new ApiSnapshotException(failed.fault());
    }
    if (packages.size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of(call + " takes one package.", "Call it once for each."));
    }
    PackageContext context = packages.get(0).context();
    OpenedPackage opened = OpenedPackage.open(context, roots, options);
    StaleBuildGuard guard = new StaleBuildGuard(options, roots);
    guard.requireSourcesIn(List.of(context));
    guard.check(context, opened);
    return opened;
  }

  private static Map<String, String> textsOf(CurrentEntry entry) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (CurrentEntry.Variant variant : entry.variants()) {
      String text = entry.textOf(variant);
      variant.loaders().forEach(loader -> texts.put(loader, text));
    }
    return Collections.unmodifiableMap(texts);
  }

  private record Plan(
      Workflow run, List<RunPackage> all, RunPackage one, List<SnapshotId> snapshots)
      implements PackagePlan {
    @Override
    public PackageContext context() {
      return one.context();
    }

    @Override
    public boolean isObsolete() {
      return one instanceof RunPackage.Departed;
    }

    @Override
    public PackageResult check() {
      // A new workflow, as an archive may have been built again since the plan was made.
      return Workers.call(() -> new Workflow(run.options, run.threads).check(one, all));
    }
  }

  private record Texts(Map<Surface, Map<String, String>> bySurface) implements EntrySnapshots {
    @Override
    public Map<String, String> byLoader(Surface surface) {
      return bySurface.getOrDefault(surface, Map.of());
    }
  }
}
