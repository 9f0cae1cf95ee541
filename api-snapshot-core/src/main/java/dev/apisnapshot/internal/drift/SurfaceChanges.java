package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.types.DeclarationChanges;
import dev.apisnapshot.internal.drift.types.DeclaredValues;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.toolchains.CompiledDeclarations;
import dev.apisnapshot.internal.types.InstalledTypes;
import dev.apisnapshot.result.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what changed inside the surfaces that both versions have. */
final class SurfaceChanges {
  private static final Set<String> OF_TAGS = Set.of(Rule.MADE_INTERNAL.id(), Rule.MADE_PUBLIC.id());

  private final ComparedSurfaces before;
  private final ComparedSurfaces after;
  private final List<Difference> differences;
  private final Map<String, DeclarationChanges> declarations = new HashMap<>();
  private final Map<String, Map<String, List<Change>>> declaredChanges = new HashMap<>();

  SurfaceChanges(ComparedSurfaces before, ComparedSurfaces after, List<Difference> differences) {
    this.before = before;
    this.after = after;
    this.differences = differences;
  }

  /** Returns one change at least. */
  List<Change> changesOf(EntryKey entry, Surface surface) {
    Optional<List<Change>> found =
        surface == Surface.RUNTIME ? atRuntime(entry, entry) : declared(entry);
    if (found.isPresent() && !found.get().isEmpty()) {
      return found.get();
    }
    // Equivalent types can be spelled in many ways; two runtime surfaces that differ do differ.
    return List.of(
        (found.isPresent() && surface == Surface.TYPES ? Rule.RESTATED : Rule.UNPROVEN)
            .of(entry.subpath(), "")
            .forEntry(entry.subpath()));
  }

  /** Returns what changes at run time for a consumer whom another loader's surface now serves. */
  List<Change> across(EntryKey old, EntryKey now) {
    return atRuntime(old, now).orElse(List.of());
  }

  private Optional<List<Change>> atRuntime(EntryKey earlier, EntryKey entry) {
    return before
        .runtime(earlier)
        .flatMap(
            old ->
                after
                    .runtime(entry)
                    .map(
                        now ->
                            RuntimeChanges.between(old, now, () -> valuesOf(entry)).stream()
                                .map(change -> change.forEntry(entry.subpath()))
                                .toList()));
  }

  /** A bundler without declarations of its own goes by those of {@code import}. */
  DeclaredValues valuesOf(EntryKey entry) {
    boolean borrows =
        !entry.loader().equals("require") && !after.entries(Surface.TYPES).contains(entry);
    return declarations(borrows ? "import" : entry.loader()).valuesOf(entry.subpath());
  }

  private Optional<List<Change>> declared(EntryKey entry) {
    if (before.types(entry).isEmpty() || after.types(entry).isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Change>> bySubpath =
        declaredChanges.computeIfAbsent(
            entry.loader(),
            loader ->
                declarations(loader)
                    .of(
                        differences.stream()
                            .filter(
                                it ->
                                    it.surface() == Surface.TYPES
                                        && it.entry().loader().equals(loader))
                            .map(it -> it.entry().subpath())
                            .collect(Collectors.toSet())));
    boolean comparesTags = !before.borrowsTags(entry) && !after.borrowsTags(entry);
    return Optional.of(
        bySubpath.getOrDefault(entry.subpath(), List.of()).stream()
            .filter(change -> comparesTags || !OF_TAGS.contains(change.rule()))
            .toList());
  }

  private DeclarationChanges declarations(String loader) {
    String name = after.manifest() == null ? "" : after.manifest().name();
    String oldName = before.manifest() == null ? name : before.manifest().name();
    return declarations.computeIfAbsent(
        loader,
        unused ->
            new DeclarationChanges(
                oldName,
                surfaces(before, loader),
                name,
                surfaces(after, loader),
                after
                    .installed(loader)
                    .or(() -> before.installed(loader))
                    .orElse(InstalledTypes.NONE)));
  }

  private static Map<String, DeclarationSurface> surfaces(ComparedSurfaces api, String loader) {
    Map<String, DeclarationSurface> surfaces = new HashMap<>();
    for (EntryKey entry : api.entries(Surface.TYPES)) {
      if (entry.loader().equals(loader)) {
        api.types(entry)
            .map(CompiledDeclarations::plain)
            .ifPresent(read -> surfaces.put(entry.subpath(), read));
      }
    }
    return surfaces;
  }
}
