package dev.apisnapshot.internal.commands.diff;

import java.util.LinkedHashMap;

import java.util.Map;

import dev.apisnapshot.result.SnapshotId;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.optionsfile.AcceptedItems;
import dev.apisnapshot.internal.report.Acceptance;
import dev.apisnapshot.internal.report.DiffReport;
import dev.apisnapshot.internal.report.PackageSite;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semver4j.Semver;

/** Compares two versions of a package. It writes only what the option accept adds. */
public final class DiffRun {
  private final DiffOptions sides;
  private final Options options;
  private final SideReader reader;
  private final String oldLocation;
  private final String newLocation;
  private final String from;
  private final String to;
  private final List<Diagnostic> errors = new ArrayList<>();

  private DiffRun(DiffOptions sides, Options options, int threads) {
    this.sides = sides;
    this.options = options;
    this.reader = new SideReader(options, threads);
    this.oldLocation = sides.oldSide().location().orElse("");
    this.newLocation = sides.newSide().location().orElseGet(() -> ownSide(options));
    this.from = sides.oldSide().label().orElse(oldLocation);
    this.to = sides.newSide().label().orElse(newLocation);
  }

  /** Returns the changes of one package from the old side to the new one. */
  public static DiffReport between(DiffOptions sides, Options options, int threads) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("diff takes one package.", "Run it once for each."));
    }
    return Workers.call(() -> new DiffRun(sides, options, threads).compare())
        .at(PackageSite.of(Checkout.around(options.cwd(), options.hostEnvironment())));
  }

  /**
   * Names the options' package from their folder: release notes must hold no path of the machine.
   */
  private static String ownSide(Options options) {
    Path root = options.packages().get(0);
    String name =
        (root.startsWith(options.cwd()) ? options.cwd().relativize(root) : root).toString();
    return name.isEmpty() ? "." : name;
  }

  private DiffReport compare() {
    Optional<DiffSide> oldSide =
        sides
            .noEarlierRelease()
            .<DiffSide>map(DiffSide.Unreleased::new)
            .or(() -> attempt(from, () -> DiffSide.of(oldLocation, options.cwd())));
    Optional<DiffSide> newSide = attempt(to, () -> DiffSide.of(newLocation, options.cwd()));
    if (oldSide.isEmpty() || newSide.isEmpty()) {
      return withoutChanges();
    }
    if (oldSide.get() instanceof DiffSide.Unreleased none) {
      return attempt(to, () -> reader.nameOf(newSide.get()))
          .map(name -> DiffReport.ofFirstRelease(name, from, to, none.reason()))
          .orElseGet(this::withoutChanges);
    }
    Optional<ReadSide> before =
        attempt(from, () -> reader.read(from, oldSide.get(), newSide.get(), null));
    Optional<ReadSide> after =
        before.flatMap(
            old ->
                attempt(
                    to,
                    () -> {
                      reader.requireFreshBuild(newSide.get());
                      return reader.read(to, newSide.get(), oldSide.get(), old);
                    }));
    if (after.isEmpty()) {
      return withoutChanges();
    }
    WorkTreeSnapshots stored =
        new WorkTreeSnapshots(options, after.get().name(), oldSide.get(), newSide.get());
    return report(before.orElseThrow(), after.get(), stored).at(stored.site());
  }

  private static Supplier<Semver> numberOf(DiffOptions.Side given, Supplier<Semver> own) {
    return () ->
        given
            .version()
            .map(text -> VersionStep.parse(text, "the given version"))
            .orElseGet(
                () ->
                    Faults.attempt(
                        own,
                        fault ->
                            given
                                .projectVersion()
                                .map(text -> VersionStep.parse(text, "the project"))
                                .orElseThrow(() -> new ApiSnapshotException(fault))));
  }

  private DiffReport report(ReadSide before, ReadSide after, WorkTreeSnapshots stored) {
    before.errors().forEach(error -> errors.add(on(from, error)));
    after.errors().forEach(error -> errors.add(on(to, error)));
    VersionComparison comparison = new VersionComparison(before.api(), after.api());
    comparison.faults().stream()
        .filter(fault -> !before.errors().contains(fault) && !after.errors().contains(fault))
        .forEach(errors::add);
    // The result must not keep the surfaces in memory.
    var oldVersion = numberOf(sides.oldSide(), before.number());
    var newVersion = numberOf(sides.newSide(), after.number());
    ChangePolicy policy = new ChangePolicy(options, after.name());
    Map<SnapshotId, List<Change>> changes = new LinkedHashMap<>(comparison.changes(options.protect()));
    changes.replaceAll((id, found) -> policy.judge(found, comparison::pinOf));
    Acceptance acceptance = record(policy);
    return new DiffReport(
        after.name(),
        from,
        to,
        stored.place(changes, before.api(), after.api()),
        errors,
        Stream.of(
                before.api().leftOutBeside(after.api(), from).stream(),
                after.api().leftOutBeside(before.api(), to).stream(),
                after.api().unmatchedPatternsBeside(before.api()).stream())
            .flatMap(warnings -> warnings)
            .toList(),
        Optional.empty(),
        needed -> new VersionStep(oldVersion.get(), newVersion.get(), needed)).with(acceptance);
  }

  /** An item may be about what could not be read, so after an error none counts as unmatched. */
  private Acceptance record(ChangePolicy policy) {
    return new Acceptance(
        options.acceptCommand(),
        AcceptedItems.addTo(options.cwd(), policy.additions()),
        errors.isEmpty() ? policy.unused() : List.of());
  }

  private DiffReport withoutChanges() {
    return new DiffReport(
        to,
        from,
        to,
        List.of(),
        errors,
        List.of(),
        Optional.empty(),
        needed -> {
          throw new ApiSnapshotException(errors.get(0));
        });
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
  private static Diagnostic on(String side, Diagnostic error) {
    String file =
        error.file().map(name -> name.endsWith(side) ? name : side + ": " + name).orElse(side);
    Diagnostic placed =
        Diagnostic.at(file, error.line(), error.column(), error.cause(), error.remedy());
    return error.entry().map(placed::forEntry).orElse(placed);
  }
}
