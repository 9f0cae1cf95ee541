package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Surface;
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
  }

  public CheckResult check() {
    return Workers.call(
        () -> {
          List<PackageContext> packages = PackageLocator.locate(options, roots);
          return new RunReport(packages.stream().map(one -> check(one, packages)).toList());
        });
  }

  private PackageResult check(PackageContext context, List<PackageContext> all) {
    PackageCheck check = new PackageCheck(context, options, threads);
    return Faults.<PackageReport>attempt(
        () -> {
          all.forEach(other -> requireSeparateFolders(context, other));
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
          List<PackageContext> packages = PackageLocator.locate(options, roots);
          return packages.stream().map(one -> plan(one, packages)).toList();
        });
  }

  private PackagePlan plan(PackageContext context, List<PackageContext> all) {
    List<SnapshotId> ids = new ArrayList<>(List.of(SnapshotId.ofPackage()));
    // The check meets the same fault, and reports it under the package's id.
    ids.addAll(
        Faults.attempt(
            () -> OpenedPackage.open(context.packageRoot(), roots, options).ids(),
            fault -> List.of()));
    return new Plan(this, all, context, List.copyOf(ids));
  }

  public Map<String, EntrySnapshots> generate() {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("generate takes one package.", "Call it once for each."));
    }
    List<CurrentEntry> entries =
        Workers.call(
            () ->
                Extraction.of(
                    OpenedPackage.open(options.packages().get(0), roots, options), threads));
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

  private static Map<String, String> textsOf(CurrentEntry entry) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (CurrentEntry.Variant variant : entry.variants()) {
      String text = entry.textOf(variant);
      variant.loaders().forEach(loader -> texts.put(loader, text));
    }
    return Collections.unmodifiableMap(texts);
  }

  private record Plan(
      Workflow run, List<PackageContext> all, PackageContext context, List<SnapshotId> snapshots)
      implements PackagePlan {
    @Override
    public PackageResult check() {
      // A new workflow, as an archive may have been built again since the plan was made.
      return Workers.call(() -> new Workflow(run.options, run.threads).check(context, all));
    }
  }

  private record Texts(Map<Surface, Map<String, String>> bySurface) implements EntrySnapshots {
    @Override
    public Map<String, String> byLoader(Surface surface) {
      return bySurface.getOrDefault(surface, Map.of());
    }
  }
}
