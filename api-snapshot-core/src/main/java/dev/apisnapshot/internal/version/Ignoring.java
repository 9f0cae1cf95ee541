package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.DeclarationIgnoring;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.IgnoredNames;
import dev.apisnapshot.internal.surface.NeededNames;
import dev.apisnapshot.internal.surface.RuntimeIgnoring;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The option ignore. It edits finished surfaces, and a second time changes nothing. So an
 * extraction and a stored snapshot come out alike, whether or not that was written with the option.
 */
final class Ignoring {
  private final List<String> patterns;
  private final IgnoredNames names;
  private final NeededNames needed = new NeededNames();
  private final IdentityHashMap<EntryApi, EntryApi> results = new IdentityHashMap<>();

  Ignoring(List<String> patterns) {
    this.patterns = patterns;
    this.names = IgnoredNames.of(patterns);
  }

  IgnoredNames names() {
    return names;
  }

  /**
   * Returns the entries without what is ignored.
   *
   * @param leftOut stored entries that this run does not extract, and that may import from these
   */
  List<VersionEntry> apply(Collection<VersionEntry> entries, List<VersionEntry> leftOut) {
    if (patterns.isEmpty()) {
      return List.copyOf(entries);
    }
    List<VersionEntry> all = Stream.concat(entries.stream(), leftOut.stream()).toList();
    // What stays because it is needed may need more.
    boolean needsMore = true;
    while (needsMore) {
      needsMore = needed.addFrom(keptDeclarations(all));
    }
    List<VersionEntry> kept =
        entries.stream()
            .map(entry -> entry.edited(api -> results.computeIfAbsent(api, it -> edit(entry, it))))
            .toList();
    results.clear();
    return kept;
  }

  /** An empty snapshot would guard nothing, and pass for ever. */
  void requireSomeLeft(Collection<VersionEntry> before, List<VersionEntry> after, String name) {
    if (!names.matchedPatterns().isEmpty() && hasExports(before) && !hasExports(after)) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The option ignore leaves no export of %s: %s."
                  .formatted(
                      name,
                      String.join(
                          ", ",
                          patterns.stream().filter(names.matchedPatterns()::contains).toList())),
              "Narrow the patterns, or leave the package out."));
    }
  }

  private static boolean hasExports(Collection<VersionEntry> entries) {
    return entries.stream()
        .anyMatch(
            entry ->
                !entry.errors().isEmpty()
                    || entry.readable().anyMatch(api -> !api.exportNames().isEmpty()));
  }

  private Map<String, List<DeclarationSurface>> keptDeclarations(List<VersionEntry> entries) {
    Map<String, List<DeclarationSurface>> kept = new HashMap<>();
    for (VersionEntry entry : entries) {
      if (entry.surface() == Surface.TYPES) {
        List<DeclarationSurface> own =
            kept.computeIfAbsent(entry.specifier(), unused -> new ArrayList<>());
        entry.readable().forEach(api -> own.add(declarations(entry, (EntryApi.Declared) api)));
      }
    }
    return kept;
  }

  private DeclarationSurface declarations(VersionEntry entry, EntryApi.Declared api) {
    return DeclarationIgnoring.apply(api.surface(), entry.specifier(), names, needed);
  }

  /** Returns the very same surface if nothing in it is ignored. */
  private EntryApi edit(VersionEntry entry, EntryApi api) {
    if (api instanceof EntryApi.AtRuntime it) {
      RuntimeSurface kept = RuntimeIgnoring.apply(it.surface(), names);
      return kept.equals(it.surface()) ? api : new EntryApi.AtRuntime(kept);
    }
    if (api instanceof EntryApi.Declared it) {
      DeclarationSurface kept = declarations(entry, it);
      // The binder keeps of an internal name only the meanings that are used, as it will later.
      return kept.equals(it.surface())
          ? api
          : EntryApi.read(Surface.TYPES, new EntryApi.Declared(kept).print(), entry.specifier());
    }
    SortedMap<String, ExportSchema> kept =
        new TreeMap<>(((EntryApi.Schemas) api).surface().exports());
    return kept.keySet().removeIf(names::covers)
        ? new EntryApi.Schemas(new SchemaSurface(kept))
        : api;
  }
}
