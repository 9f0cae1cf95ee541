package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.runtime.SharedHeap;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of all entries of a package, which is one task. */
final class TypesExtraction {
  private final OpenedPackage opened;
  private final EntryTable entries;
  private final BranchExtraction branches;
  private final HookedPrinter printer;

  /** Loaders with the same files get the very same outcome, which is printed once. */
  private final IdentityHashMap<DeclarationOutcome, PrintedApi> printed = new IdentityHashMap<>();

  TypesExtraction(OpenedPackage opened, EntryTable entries, BranchExtraction branches) {
    this.opened = opened;
    this.entries = entries;
    this.branches = branches;
    this.printer = new HookedPrinter(opened.hooks());
  }

  /**
   * Fills the entries.
   *
   * @param leftOut the subpaths that this run does not check, and that are home to types
   */
  void read(List<EntryPoint> declared, Set<String> leftOut, Finders finders) {
    if (declared.isEmpty()) {
      return;
    }
    List<EntryPoint> withHomes = new ArrayList<>(declared);
    withHomes.addAll(opened.declaredAt(leftOut));
    DeclarationReading reading = DeclarationReading.of(opened, withHomes);
    for (EntryPoint entry : declared) {
      entries.guarded(entry, Surface.TYPES, () -> add(entry, reading, finders));
    }
    branches.addDeclarations(
        leftOut, points -> DeclarationReading.of(opened, points).recorded(), this::print);
  }

  /** Beside format 1, a bundled dependency that cannot be followed is no error: it was none. */
  private void add(EntryPoint entryPoint, DeclarationReading reading, Finders finders) {
    DeclarationOutcome.Read byName = readOrThrow(reading.byName().get(entryPoint));
    DeclarationOutcome followed = reading.recorded().get(entryPoint);
    boolean besideFormatOne =
        reading.followsDependencies() && entries.wasInFormatOne(entryPoint, Surface.TYPES);
    DeclarationOutcome.Read recorded =
        besideFormatOne && followed instanceof DeclarationOutcome.Failed
            ? byName
            : readOrThrow(followed);
    finders.facts().readDeclarations(entryPoint, byName);
    finders.sharing().readTypes(entryPoint, recorded.places());
    PrintedApi api = print(entryPoint.subpath(), recorded);
    entries
        .of(entryPoint, Surface.TYPES)
        .add(
            entryPoint.loader().name(),
            besideFormatOne ? api.besideFormatOneAs(print(entryPoint.subpath(), byName)) : api);
  }

  private PrintedApi print(String subpath, DeclarationOutcome.Read read) {
    return printed.computeIfAbsent(
        read,
        unused ->
            SharedHeap.run(
                () ->
                    printer.print(subpath, Surface.TYPES, new EntryApi.Declared(read.surface()))));
  }

  private static DeclarationOutcome.Read readOrThrow(@Nullable DeclarationOutcome outcome) {
    if (outcome instanceof DeclarationOutcome.Failed failed) {
      throw new ApiSnapshotException(failed.diagnostic());
    }
    return (DeclarationOutcome.Read) Objects.requireNonNull(outcome);
  }
}
