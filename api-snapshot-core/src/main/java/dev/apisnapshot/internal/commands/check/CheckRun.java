package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.cache.CacheSlot;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.packages.PackageLocator;
import dev.apisnapshot.internal.packages.PackageStamp;
import dev.apisnapshot.internal.packages.ProgressRepeater;
import dev.apisnapshot.internal.packages.RunPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.packages.StaleBuildGuard;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.RunReport;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.internal.version.Extraction;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A check of the packages that the options name. */
public final class CheckRun {
  private final Options options;
  private final int threads;
  private final PackageRoots roots;

  /** Creates a run that evaluates up to {@code threads} entries at once. */
  public CheckRun(Options options, int threads) {
    this.options = options;
    this.threads = threads;
    this.roots = new PackageRoots(Settings.forRoots(options));
    if (options.cache()) {
      CacheSlot.prepare();
    }
  }

  public CheckResult check() {
    if (!options.cache()) {
      Extraction.expectScripts(options);
    }
    return Workers.call(
        () -> {
          List<RunPackage> packages = PackageLocator.locate(options, roots);
          Neighbours all = new Neighbours(packages);
          return new RunReport(
              ExclusionAdvice.addTo(
                  packages.stream().map(one -> check(one, all)).toList(), options, Stream.empty()),
              checkout());
        });
  }

  /** Returns the result of a check, if the cache alone shows that all packages match. */
  public Optional<CheckResult> knownMatch() {
    return Workers.call(
        () -> {
          List<RunPackage> packages = PackageLocator.locate(options, roots);
          Neighbours all = new Neighbours(packages);
          List<PackageResult> matches =
              packages.stream().flatMap(one -> knownMatch(one, all).stream()).toList();
          return Optional.<CheckResult>of(new RunReport(matches, checkout()))
              .filter(unused -> matches.size() == packages.size());
        });
  }

  private Checkout checkout() {
    return Checkout.around(options.cwd(), options.hostEnvironment());
  }

  private Optional<PackageResult> knownMatch(RunPackage one, Neighbours all) {
    if (!(one instanceof RunPackage.Present)) {
      return Optional.empty();
    }
    // The check meets the same fault, and reports it.
    return Faults.attempt(
        () -> {
          all.requireOwnFolder(one.context());
          return new PackageCheck(one.context(), options, threads)
              .knownMatch(roots, all)
              .map(PackageResult.class::cast);
        },
        fault -> Optional.empty());
  }

  private PackageReport check(RunPackage one, Neighbours all) {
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
          all.requireOwnFolder(context);
          new StaleBuildGuard(options, roots).requireSourcesIn(all.present());
          return check.run(roots, all);
        },
        check::failed);
  }

  public List<PackagePlan> plan() {
    return Workers.call(
        () -> {
          List<RunPackage> packages = PackageLocator.locate(options, roots);
          Neighbours all = new Neighbours(packages);
          Map<RunPackage, List<SnapshotId>> ids =
              ProgressRepeater.around(options, it -> idsOf(packages, it));
          return packages.stream().<PackagePlan>map(one -> new Plan(this, all, one, ids)).toList();
        });
  }

  private Map<RunPackage, List<SnapshotId>> idsOf(List<RunPackage> packages, Options reporting) {
    Map<RunPackage, List<SnapshotId>> ids = new LinkedHashMap<>();
    packages.forEach(one -> ids.put(one, idsOf(one, reporting)));
    return ids;
  }

  private List<SnapshotId> idsOf(RunPackage one, Options reporting) {
    List<SnapshotId> ids = new ArrayList<>(List.of(SnapshotId.ofPackage()));
    if (one instanceof RunPackage.Present) {
      // The check meets the same fault, and reports it under the package's id.
      ids.addAll(
          Faults.attempt(
              () -> new PackageCheck(one.context(), reporting, threads).open(roots).ids(),
              fault -> List.of()));
    }
    return List.copyOf(ids);
  }

  private record Plan(
      CheckRun run, Neighbours all, RunPackage one, Map<RunPackage, List<SnapshotId>> ids)
      implements PackagePlan {
    @Override
    public List<SnapshotId> snapshots() {
      return Objects.requireNonNull(ids.get(one));
    }

    @Override
    public PackageContext context() {
      return one.context();
    }

    @Override
    public boolean isObsolete() {
      return one instanceof RunPackage.Departed;
    }

    @Override
    public Optional<String> stamp() {
      return PackageStamp.of(one.context());
    }

    @Override
    public PackageResult check() {
      // A new workflow, as an archive may have been built again since the plan was made.
      PackageReport report =
          ProgressRepeater.around(
              run.options, it -> Workers.call(() -> new CheckRun(it, run.threads).check(one, all)));
      Stream<String> elsewhere =
          ids.entrySet().stream()
              .filter(other -> !other.getKey().equals(one))
              .flatMap(other -> other.getValue().stream())
              .flatMap(id -> id.subpath().stream());
      return ExclusionAdvice.addTo(List.of(report), run.options, elsewhere).get(0);
    }
  }
}
