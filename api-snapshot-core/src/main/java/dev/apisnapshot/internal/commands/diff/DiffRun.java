package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.compare.OneSidedPackage;
import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.optionsfile.AcceptedItems;
import dev.apisnapshot.internal.report.Acceptance;
import dev.apisnapshot.internal.report.DiffReport;
import dev.apisnapshot.internal.report.NoVersionStep;
import dev.apisnapshot.internal.report.PackageSite;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.VersionCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a package. It writes only what the option accept adds. */
public final class DiffRun {
  private final DiffOptions sides;
  private final Options options;
  private final SideReader reader;
  private final LastReleases lastReleases;
  private final String newLocation;
  private String from;
  private String to;
  private @Nullable String knownName;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private DiffRun(DiffOptions sides, Options options, int threads, LastReleases lastReleases) {
    this.sides = sides;
    this.options = options;
    this.reader = new SideReader(options, threads);
    this.lastReleases = lastReleases;
    this.newLocation =
        sides
            .newSide()
            .location()
            .orElseGet(() -> sideOf(options.packages().get(0), options.cwd()));
    this.from = sides.oldSide().label().or(sides.oldSide()::location).orElse("");
    this.to = sides.newSide().label().orElse(newLocation);
  }

  /** Returns the changes of one package from the old side to the new one. */
  public static DiffReport between(DiffOptions sides, Options options, int threads) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("diff takes one package.", "Run it once for each."));
    }
    return Workers.call(
            () ->
                new DiffRun(sides, options, threads, new LastReleases(sides, options.cwd()))
                    .compare())
        .at(siteOf(options));
  }

  /** Returns where a result is that has no snapshots in the work tree. */
  static PackageSite siteOf(Options options) {
    return PackageSite.of(Checkout.around(options.cwd(), options.hostEnvironment()));
  }

  /** Returns the changes of one package among several, whose two sides are found already. */
  static DiffReport ofMember(
      String name,
      DiffOptions sides,
      Options options,
      int threads,
      LastReleases lastReleases,
      DiffSide oldSide,
      DiffSide newSide) {
    DiffRun run = new DiffRun(sides, options, threads, lastReleases);
    run.knownName = name;
    return run.compare(oldSide, newSide);
  }

  static DiffReport ofAdded(String name, String from, String to, Options options) {
    return ofOneSide(
        name, from, to, options, OneSidedPackage.added(name), needed -> NoVersionStep.FIRST);
  }

  static DiffReport ofRemoved(String name, String from, String to, Options options) {
    return ofOneSide(
        name, from, to, options, OneSidedPackage.removed(name), NoVersionStep::ofRemoved);
  }

  private static DiffReport ofOneSide(
      String name,
      String from,
      String to,
      Options options,
      Change change,
      Function<Bump, VersionCheck> version) {
    ChangePolicy policy = new ChangePolicy(options, name);
    List<Change> changes = policy.judge(List.of(change));
    return new DiffReport(name, from, to, changes, List.of(), List.of(), Optional.empty(), version)
        .with(record(policy, options, true));
  }

  /** Names a package from the working folder: release notes must hold no path of the machine. */
  static String sideOf(Path root, Path cwd) {
    String name = (root.startsWith(cwd) ? cwd.relativize(root) : root).toString();
    return name.isEmpty() ? "." : name;
  }

  private DiffReport compare() {
    Optional<DiffSide> oldSide = attempt(from, () -> DiffSide.oldOf(sides, options.cwd()));
    Optional<DiffSide> newSide = attempt(to, () -> DiffSide.of(newLocation, options.cwd()));
    if (oldSide.isEmpty() || newSide.isEmpty()) {
      return withoutChanges();
    }
    Optional<DiffSide> older = resolve(from, oldSide.get(), newSide.get());
    Optional<DiffSide> newer = resolve(to, newSide.get(), oldSide.get());
    if (older.isEmpty() || newer.isEmpty()) {
      return withoutChanges();
    }
    from = labelOf(older.get(), sides.oldSide(), from);
    to = labelOf(newer.get(), sides.newSide(), to);
    return compare(older.get(), newer.get());
  }

  /** Turns last-release into a tag, for the package of the other side. */
  private Optional<DiffSide> resolve(String label, DiffSide side, DiffSide other) {
    if (!(side instanceof DiffSide.LastRelease last)) {
      return Optional.of(side);
    }
    return attempt(label.equals(from) ? to : from, () -> reader.identify(other, Set.of()))
        .flatMap(identity -> attempt(label, () -> lastReleaseOf(last, identity)));
  }

  private DiffSide lastReleaseOf(DiffSide.LastRelease last, PackageIdentity identity) {
    DiffSide found = lastReleases.of(last, identity);
    Options own = options.toBuilder().workspace(false).build();
    return found instanceof DiffSide.AtRef tag && new RefPackages(tag, own).predates(identity)
        ? new DiffSide.Unreleased("`" + identity.name() + "` was added after " + tag.name())
        : found;
  }

  private static String labelOf(DiffSide side, DiffOptions.Side given, String named) {
    return side instanceof DiffSide.AtRef tag && tag.version() != null && given.label().isEmpty()
        ? tag.name()
        : named;
  }

  private DiffReport compare(DiffSide oldSide, DiffSide newSide) {
    RegistrySides registry = new RegistrySides(options);
    Optional<DiffSide> newer = attempt(to, () -> registry.fetchExisting(newSide, oldSide));
    Optional<DiffSide> older =
        newer.flatMap(found -> attempt(from, () -> registry.fetch(oldSide, found)));
    if (older.isEmpty() || newer.isEmpty()) {
      return withoutChanges();
    }
    from = older.get() instanceof DiffSide.Fetched release ? release.label() : from;
    to = newer.get() instanceof DiffSide.Fetched release ? release.label() : to;
    return compareAtHand(older.get(), newer.get());
  }

  private DiffReport compareAtHand(DiffSide oldSide, DiffSide newSide) {
    if (oldSide instanceof DiffSide.Unreleased none) {
      return attempt(to, () -> reader.identify(newSide, Set.of()))
          .map(identity -> DiffReport.ofFirstRelease(identity.name(), from, to, none.reason()))
          .orElseGet(this::withoutChanges);
    }
    warnings.addAll(lastReleases.doubtsAbout(oldSide));
    Optional<ReadSide> before = attempt(from, () -> reader.read(from, oldSide, newSide, null));
    Optional<ReadSide> after =
        before.flatMap(
            old ->
                attempt(
                    to,
                    () -> {
                      reader.requireFreshBuild(newSide);
                      return reader.read(to, newSide, oldSide, old);
                    }));
    if (after.isEmpty()) {
      return withoutChanges();
    }
    WorkTreeSnapshots stored = new WorkTreeSnapshots(options, after.get().name(), oldSide, newSide);
    return report(before.orElseThrow(), after.get(), stored).at(stored.site());
  }

  private DiffReport report(ReadSide before, ReadSide after, WorkTreeSnapshots stored) {
    before.errors().forEach(error -> errors.add(on(from, error)));
    after.errors().forEach(error -> errors.add(on(to, error)));
    VersionComparison comparison = new VersionComparison(before.api(), after.api());
    comparison.faults().stream()
        .filter(fault -> !before.errors().contains(fault) && !after.errors().contains(fault))
        .forEach(errors::add);
    // The result must not keep the surfaces in memory.
    var oldVersion = before.number();
    var newVersion = after.number();
    DiffOptions given = sides;
    ChangePolicy policy = new ChangePolicy(options, after.name());
    Map<SnapshotId, List<Change>> changes =
        new LinkedHashMap<>(comparison.changes(options.protect()));
    changes.replaceAll((id, found) -> policy.judge(found, comparison::pinOf));
    Acceptance acceptance = record(policy, options, errors.isEmpty());
    return new DiffReport(
            after.name(),
            from,
            to,
            stored.place(changes, before.api(), after.api()),
            errors,
            Stream.of(
                    warnings.stream(),
                    before.api().leftOutBeside(after.api(), from).stream(),
                    after.api().leftOutBeside(before.api(), to).stream(),
                    after.api().unmatchedPatternsBeside(before.api()).stream())
                .flatMap(part -> part)
                .toList(),
            Optional.empty(),
            needed ->
                new VersionStep(
                    oldVersion.get().resolve(given.oldSide(), "from"),
                    newVersion.get().resolve(given.newSide(), "to"),
                    needed))
        .with(acceptance)
        .showing(PrintedSides.of(before.api(), after.api(), comparison, changes, options));
  }

  /** An item may be about what could not be read, so after an error none counts as unmatched. */
  private static Acceptance record(ChangePolicy policy, Options options, boolean allRead) {
    return new Acceptance(
        options.acceptCommand(),
        AcceptedItems.addTo(options.cwd(), policy.additions()),
        allRead ? policy.unused() : List.of());
  }

  private DiffReport withoutChanges() {
    return DiffReport.ofErrors(knownName == null ? to : knownName, from, to, errors);
  }

  private <T> Optional<T> attempt(String side, Supplier<T> step) {
    return Faults.attempt(
        () -> Optional.of(step.get()),
        fault -> {
          errors.add(on(side, fault));
          return Optional.empty();
        });
  }

  /** Both sides have files of the same names, so an error says whose it is. */
  static Diagnostic on(String side, Diagnostic error) {
    String file =
        error.file().map(name -> name.endsWith(side) ? name : side + ": " + name).orElse(side);
    Diagnostic placed =
        Diagnostic.at(file, error.line(), error.column(), error.cause(), error.remedy());
    return error.entry().map(placed::forEntry).orElse(placed);
  }
}
