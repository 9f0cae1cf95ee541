package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.report.DiffReport;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares two versions of a package, and writes nothing. */
public final class Diff {
  private final Options options;
  private final ReleaseReader reader;
  private final List<Diagnostic> errors = new ArrayList<>();

  private Diff(Options options, int threads) {
    this.options = options;
    this.reader = new ReleaseReader(options, threads);
  }

  /** Returns the changes from the side that {@code from} names to the one that {@code to} does. */
  public static DiffResult between(String from, String to, Options options, int threads) {
    if (options.packages().size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of("diff takes one package.", "Run it once for each."));
    }
    return Workers.call(() -> new Diff(options, threads).compare(from, to));
  }

  private DiffResult compare(String from, String to) {
    Optional<DiffSide> oldSide = attempt(from, () -> DiffSide.of(from, options.cwd()));
    Optional<DiffSide> newSide = attempt(to, () -> DiffSide.of(to, options.cwd()));
    if (oldSide.isEmpty() || newSide.isEmpty()) {
      return withoutChanges(from, to);
    }
    Optional<Release> before =
        attempt(from, () -> reader.read(from, oldSide.get(), newSide.get(), null));
    Optional<Release> after =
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

  private DiffResult report(String from, Release before, String to, Release after) {
    before.errors().forEach(error -> errors.add(on(from, error)));
    after.errors().forEach(error -> errors.add(on(to, error)));
    // The result must not keep the surfaces in memory.
    var oldVersion = before.version();
    var newVersion = after.version();
    return new DiffReport(
        after.manifest().name(),
        from,
        to,
        before.changesTo(after),
        errors,
        needed -> new VersionStep(oldVersion.get(), newVersion.get(), needed));
  }

  private DiffResult withoutChanges(String from, String to) {
    return new DiffReport(
        to,
        from,
        to,
        List.of(),
        errors,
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
