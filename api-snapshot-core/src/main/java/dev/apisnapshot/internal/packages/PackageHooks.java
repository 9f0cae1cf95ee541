package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.SnapshotContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.PackageEntries;
import dev.apisnapshot.internal.surface.PackageSurface;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Calls the user's hooks for one package, and holds their answers to the contract. */
public final class PackageHooks {
  private record Snapshot(PackageContext packageContext, String subpath, Surface surface)
      implements SnapshotContext {}

  private final Hooks hooks;
  private final PackageContext context;
  private final Set<String> editedNames = ConcurrentHashMap.newKeySet();
  private volatile boolean skippedEntries;

  public PackageHooks(Hooks hooks, PackageContext context) {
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
  public Set<String> editedNames() {
    return Set.copyOf(editedNames);
  }

  /** Returns whether all that was read so far is recorded as the package has it. */
  public boolean keptAll() {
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
  public Map<String, String> newNames(String subpath, Surface surface, Set<String> names) {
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

  /** Returns what is known of each export that the hook keeps, by its new name. */
  public <T> SortedMap<String, T> edited(String subpath, Surface surface, Map<String, T> exports) {
    SortedMap<String, T> edited = new TreeMap<>();
    newNames(subpath, surface, exports.keySet())
        .forEach((name, newName) -> edited.put(newName, Objects.requireNonNull(exports.get(name))));
    return edited;
  }

  public String rewrite(String subpath, Surface surface, String text) {
    return call("rewrite", () -> hooks.rewrite(new Snapshot(context, subpath, surface), text));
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
