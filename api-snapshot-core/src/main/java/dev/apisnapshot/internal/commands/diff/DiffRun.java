package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.report.DiffReport;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compares two versions of a package, and writes nothing. */
public final class DiffRun {
  private final Options options;
  private final SideReader reader;
  private final List<Diagnostic> errors = new ArrayList<>();

  private DiffRun(Options options, int threads) {
    this.options = options;
    this.reader = new SideReader(options, threads);
  }

  /** Returns the changes from the side that {@code from} names to the one that {@code to} does. */
  public static DiffResult between(String from, String to, Options options, int threads) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("diff takes one package.", "Run it once for each."));
    }
    return Workers.call(() -> new DiffRun(options, threads).compare(from, to));
  }

  /**
   * Names the options' package from their folder: release notes must hold no path of the machine.
   */
  public static String ownSide(Options options) {
    Path root = options.packages().get(0);
    String name =
        (root.startsWith(options.cwd()) ? options.cwd().relativize(root) : root).toString();
    return name.isEmpty() ? "." : name;
  }

  private DiffResult compare(String from, String to) {
    Optional<DiffSide> oldSide = attempt(from, () -> DiffSide.of(from, options.cwd()));
    Optional<DiffSide> newSide = attempt(to, () -> DiffSide.of(to, options.cwd()));
    if (oldSide.isEmpty() || newSide.isEmpty()) {
      return withoutChanges(from, to);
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
    return after.isEmpty()
        ? withoutChanges(from, to)
        : report(from, before.orElseThrow(), to, after.get());
  }

  private DiffResult report(String from, ReadSide before, String to, ReadSide after) {
    before.errors().forEach(error -> errors.add(on(from, error)));
    after.errors().forEach(error -> errors.add(on(to, error)));
    VersionComparison comparison = new VersionComparison(before.api(), after.api());
    comparison.faults().stream()
        .filter(fault -> !before.errors().contains(fault) && !after.errors().contains(fault))
        .forEach(errors::add);
    // The result must not keep the surfaces in memory.
    var oldVersion = before.number();
    var newVersion = after.number();
    return new DiffReport(
        after.name(),
        from,
        to,
        comparison.changes(options.protect()).values().stream()
            .flatMap(List::stream)
            .distinct()
            .toList(),
        errors,
        Stream.of(
                before.api().leftOutBeside(after.api(), from),
                after.api().leftOutBeside(before.api(), to))
            .flatMap(Optional::stream)
            .toList(),
        needed -> new VersionStep(oldVersion.get(), newVersion.get(), needed));
  }

  private DiffResult withoutChanges(String from, String to) {
    return new DiffReport(
        to,
        from,
        to,
        List.of(),
        errors,
        List.of(),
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
