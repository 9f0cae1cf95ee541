package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.SnapshotContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.check.CurrentEntry.Printed;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeRenaming;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Calls the user's hooks for one package, and holds their answers to the contract. */
final class PackageHooks {
  private record Snapshot(PackageContext packageContext, String subpath, Surface surface)
      implements SnapshotContext {}

  private final Hooks hooks;
  private final PackageContext context;
  private final Set<String> editedNames = ConcurrentHashMap.newKeySet();
  private volatile boolean skippedEntries;

  PackageHooks(Hooks hooks, PackageContext context) {
    this.hooks = hooks;
    this.context = context;
  }

  Optional<PackageContext> filter() {
    return call("filter", () -> hooks.filter(context));
  }

  boolean skips(String subpath) {
    boolean skips = call("skipEntry", () -> hooks.skipEntry(context, subpath));
    if (skips) {
      skippedEntries = true;
    }
    return skips;
  }

  /** Returns the names that were so far dropped, renamed or given, in any entry and surface. */
  Set<String> editedNames() {
    return Set.copyOf(editedNames);
  }

  /** Returns whether all that was read so far is recorded as the package has it. */
  boolean keptAll() {
    return !skippedEntries && editedNames.isEmpty();
  }

  /** Returns the entries as if the skipped ones had been excluded. */
  PackageEntries withoutSkipped(PackageEntries all) {
    List<EntryPoint> entryPoints =
        all.entryPoints().stream().filter(entry -> !skips(entry.subpath())).toList();
    if (entryPoints.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook skipEntry leaves no entry of " + all.name() + ".",
              "To skip a whole package, use the hook filter."));
    }
    PackageSurface surface = all.surface();
    var subpaths = new HashMap<>(surface.subpaths());
    subpaths.keySet().removeIf(this::skips);
    return new PackageEntries(
        all.name(),
        entryPoints,
        all.problems().stream().filter(problem -> !skips(problem.subpath())).toList(),
        new PackageSurface(surface.name(), surface.deepImports(), surface.bin(), subpaths));
  }

  /** Returns the name under which each export that the hook keeps is recorded. */
  Map<String, String> newNames(String subpath, Surface surface, Set<String> names) {
    return call(
        "editExports",
        () -> {
          EditedNames edited = new EditedNames(names);
          hooks.editExports(new Snapshot(context, subpath, surface), edited);
          Map<String, String> newNames = edited.newNames();
          for (String name : names) {
            if (!name.equals(newNames.get(name))) {
              editedNames.add(name);
              editedNames.add(newNames.getOrDefault(name, name));
            }
          }
          return newNames;
        });
  }

  Api edited(String subpath, RuntimeSurface surface) {
    Map<String, String> names = newNames(subpath, Surface.RUNTIME, surface.exports().keySet());
    return new Api.AtRuntime(RuntimeRenaming.apply(surface, names));
  }

  /** Returns what is known of each export that the hook keeps, by its new name. */
  <T> SortedMap<String, T> edited(String subpath, Surface surface, Map<String, T> exports) {
    SortedMap<String, T> edited = new TreeMap<>();
    newNames(subpath, surface, exports.keySet())
        .forEach((name, newName) -> edited.put(newName, Objects.requireNonNull(exports.get(name))));
    return edited;
  }

  /**
   * The rewritten text is read back, and stands for the entry from then on. Otherwise the stored
   * text would be compared with an API that it no longer describes.
   */
  Printed print(String subpath, Surface surface, Api api) {
    String printed = api.print();
    String answer =
        call("rewrite", () -> hooks.rewrite(new Snapshot(context, subpath, surface), printed));
    if (answer.equals(printed)) {
      return new Printed(api, printed);
    }
    String text = answer.replace("\r\n", "\n") + (answer.endsWith("\n") ? "" : "\n");
    Api rewritten = readBack(surface, text);
    Set<String> lost = new TreeSet<>(api.exportNames());
    lost.removeAll(rewritten.exportNames());
    if (!lost.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook rewrite lost exports: " + String.join(", ", lost) + ".",
              "Keep them, or drop or rename them with the hook editExports."));
    }
    if (api instanceof Api.AtRuntime loaded && rewritten instanceof Api.AtRuntime read) {
      rewritten =
          new Api.AtRuntime(
              new RuntimeSurface(read.surface().exports(), loaded.surface().origin()));
    }
    return new Printed(rewritten, text);
  }

  private static Api readBack(Surface surface, String text) {
    try {
      return Api.read(surface, text, "the rewritten text");
    } catch (ApiSnapshotException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook rewrite returned no valid snapshot: line %s: %s"
                  .formatted(e.diagnostic().line(), e.diagnostic().cause()),
              "Keep to the forms that snapshots use."),
          e);
    }
  }

  private <T> T call(String name, Supplier<T> hook) {
    try {
      synchronized (hooks) {
        return Objects.requireNonNull(hook.get(), "it returned null");
      }
    } catch (RuntimeException | AssertionError | LinkageError e) {
      StackTraceElement[] trace = e.getStackTrace();
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook "
                  + name
                  + " failed: "
                  + e
                  + (trace.length == 0 ? "" : " (in " + trace[0] + ")"),
              "Correct the hook."),
          e);
    }
  }
}
