package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.commands.diff.SidePackages.Member;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.report.CombinedDiffReport;
import dev.apisnapshot.internal.report.DiffReport;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.CombinedDiff;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Pairs the packages of two sides by their names, and compares each pair. */
public final class CombinedDiffRun {
  private final DiffOptions sides;
  private final Options options;
  private final int threads;
  private final LastReleases lastReleases;
  private final SidePackages today;
  private final Map<DiffSide, SidePackages> listed = new HashMap<>();
  private final List<DiffSide.AtRef> releases = new ArrayList<>();
  private final String from;
  private final String to;

  private CombinedDiffRun(DiffOptions sides, Options options, int threads) {
    this.sides = sides;
    this.options = options;
    this.threads = threads;
    this.lastReleases = new LastReleases(sides, options.cwd());
    this.today = SidePackages.built(options);
    this.from = labelOf(sides.oldSide());
    this.to = labelOf(sides.newSide());
  }

  public static CombinedDiff between(DiffOptions sides, Options options, int threads) {
    return new CombinedDiffReport(
        Workers.call(() -> reports(sides, options, threads)).stream()
            .map(report -> report.at(DiffRun.siteOf(options)))
            .toList(),
        sides.failOn().orElse(null));
  }

  private static List<DiffReport> reports(DiffOptions sides, Options options, int threads) {
    if (!options.workspace() && options.packages().size() == 1) {
      return ofOne(sides, options, threads);
    }
    return orFailure(
        sides,
        () -> {
          DiffSide oldSide = on(sides.oldSide(), () -> DiffSide.oldOf(sides, options.cwd()));
          Optional<DiffSide> newSide =
              sides
                  .newSide()
                  .location()
                  .map(it -> on(sides.newSide(), () -> DiffSide.of(it, options.cwd())));
          Options whole =
              newSide.orElse(null) instanceof DiffSide.Built given
                      && isWorkspace(given.root(), options)
                  ? options.toBuilder().packages(given.root()).build()
                  : options;
          boolean several = whole.packages().size() > 1;
          if ((several || isWorkspace(whole.packages().get(0), options))
              && holdsSeveral(oldSide, whole)
              && newSide.map(side -> holdsSeveral(side, whole)).orElse(true)) {
            return new CombinedDiffRun(sides, whole, threads).compare(oldSide, newSide);
          }
          if (newSide.isEmpty() && oldSide instanceof DiffSide.OnRegistry asked) {
            Member named = SidePackages.built(whole).members().get(asked.spec().name());
            if (named != null) {
              return ofOne(sides, options.toBuilder().packages(named.root()).build(), threads);
            }
          }
          if (several && newSide.isEmpty()) {
            throw new ApiSnapshotException(
                Diagnostic.in(
                    labelOf(sides.oldSide()),
                    "this is one package, and the options name several",
                    "Name the package to compare it with."));
          }
          // The options name all packages of the project; the sides say which one is meant.
          return ofOne(sides, several ? options.toBuilder().packages().build() : options, threads);
        });
  }

  private static List<DiffReport> ofOne(DiffOptions sides, Options options, int threads) {
    // What is accepted for the other members of a workspace is not for this diff to judge.
    return UnmatchedItems.toldOnce(
        List.of(DiffRun.between(sides, options, threads)),
        options.toBuilder().workspace(false).build());
  }

  private static List<DiffReport> orFailure(DiffOptions sides, Supplier<List<DiffReport>> run) {
    String to = labelOf(sides.newSide());
    return Faults.attempt(
        run,
        fault -> List.of(DiffReport.ofErrors(to, labelOf(sides.oldSide()), to, List.of(fault))));
  }

  private static DiffSide on(DiffOptions.Side side, Supplier<DiffSide> step) {
    return Faults.attempt(
        step,
        fault -> {
          throw new ApiSnapshotException(DiffRun.on(labelOf(side), fault));
        });
  }

  private static String labelOf(DiffOptions.Side side) {
    return side.label().or(side::location).orElse(".");
  }

  private static boolean isWorkspace(Path root, Options options) {
    return options.workspace()
        && Files.isDirectory(root)
        && SidePackages.workspaceAt(root).isPresent();
  }

  private static boolean holdsSeveral(DiffSide side, Options options) {
    if (side instanceof DiffSide.Built given) {
      return isWorkspace(given.root(), options)
          || isSnapshotsOfSeveral(given.root())
          || (given.root().equals(options.cwd())
              && !options.workspace()
              && !options.packages().contains(given.root()));
    }
    if (side instanceof DiffSide.AtRef atRef) {
      return atRef.folder() == null || !new RefPackages(atRef, options).isOnePackage();
    }
    if (side instanceof DiffSide.OnRegistry asked) {
      return asked.spec().name().isEmpty();
    }
    return side instanceof DiffSide.LastRelease || side instanceof DiffSide.Unreleased;
  }

  private static boolean isSnapshotsOfSeveral(Path folder) {
    return Files.isDirectory(folder)
        && !Files.exists(folder.resolve(PackageJson.FILE_NAME))
        && !SidePackages.snapshotFoldersBelow(folder).isEmpty();
  }

  private List<DiffReport> compare(DiffSide oldSide, Optional<DiffSide> newSide) {
    SidePackages after = newSide.map(side -> packagesOf(side, to)).orElse(today);
    boolean eachHasItsOwn =
        oldSide instanceof DiffSide.OnRegistry
            || oldSide instanceof DiffSide.LastRelease
            || oldSide instanceof DiffSide.Unreleased;
    Optional<DiffSide> shared = eachHasItsOwn ? Optional.empty() : Optional.of(oldSide);
    // What is wrong with a side that all share is said once.
    shared.ifPresent(side -> packagesOf(side, from));
    List<DiffReport> reports = new ArrayList<>();
    after
        .members()
        .forEach(
            (name, now) ->
                reports.add(
                    Faults.attempt(
                        () -> compare(name, oldSide, now),
                        fault ->
                            DiffReport.ofErrors(
                                name, from, now.label(), List.of(DiffRun.on(from, fault))))));
    // A package's own tags stay after it has left, so it is missed only until the next release.
    shared
        .or(() -> lastReleases.newestOf(releases))
        .ifPresent(
            side ->
                packagesOf(side, from)
                    .members()
                    .forEach(
                        (name, was) -> {
                          if (!after.knows(name)) {
                            reports.add(DiffRun.ofRemoved(name, was.label(), to, options));
                          }
                        }));
    if (reports.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "Neither the old nor the new version has any of the packages.",
              "Name other versions to compare, or other packages."));
    }
    return UnmatchedItems.toldOnce(reports, options);
  }

  private DiffReport compare(String name, DiffSide oldSide, Member now) {
    Options own = options.toBuilder().packages(now.root()).build();
    Function<Member, DiffReport> run =
        was ->
            DiffRun.ofMember(
                name,
                sides.withFromLabel(was.label()).withToLabel(now.label()),
                own,
                threads,
                lastReleases,
                was.side(),
                now.side());
    SideReader reader = new SideReader(own, threads);
    DiffSide old = oldSide;
    if (oldSide instanceof DiffSide.LastRelease last) {
      old =
          lastReleases.of(last, reader.identify(now.side(), today.members().keySet()).named(name));
    }
    if (old instanceof DiffSide.Unreleased || old instanceof DiffSide.OnRegistry) {
      return run.apply(new Member(now.root(), old, from));
    }
    String label = from;
    if (old instanceof DiffSide.AtRef release && oldSide instanceof DiffSide.LastRelease) {
      releases.add(release);
      label = release.name();
    }
    Member was = packagesOf(old, label).members().get(name);
    if (was != null) {
      return run.apply(was);
    }
    // A new package that is not built is an error.
    reader.identify(now.side(), today.members().keySet());
    return DiffRun.ofAdded(name, label, now.label(), options);
  }

  private SidePackages packagesOf(DiffSide side, String label) {
    return listed.computeIfAbsent(side, unused -> list(side, label));
  }

  private SidePackages list(DiffSide side, String label) {
    if (side instanceof DiffSide.AtRef atRef) {
      return new RefPackages(atRef, options).list(today);
    }
    if (side instanceof DiffSide.OnRegistry) {
      return today.allAt(side, label);
    }
    if (!(side instanceof DiffSide.Built given)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              label,
              "when several packages are compared, this can only be the old version",
              "Name a tag instead."));
    }
    if (isWorkspace(given.root(), options) && !options.packages().contains(given.root())) {
      return SidePackages.built(options.toBuilder().packages(given.root()).build());
    }
    return isSnapshotsOfSeveral(given.root()) ? SidePackages.stored(given.root(), label) : today;
  }
}
