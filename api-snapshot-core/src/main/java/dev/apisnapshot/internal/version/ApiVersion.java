package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.IgnoredNames;
import dev.apisnapshot.internal.surface.LoadingIgnoring;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.SharingFacts;
import dev.apisnapshot.internal.types.InstalledTypes;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The API of a package at one time, wherever it was read from. */
public final class ApiVersion implements ComparedSurfaces {
  private static final int MOST_NAMED = 6;

  private final @Nullable PackageSurface manifest;
  private final Selection selection;
  private final @Nullable OpenedPackage opened;
  private final IgnoredNames ignored;
  private final Map<SnapshotId, VersionEntry> entries = new LinkedHashMap<>();
  private final Map<Surface, Set<EntryKey>> keys = new EnumMap<>(Surface.class);

  /** Creates a version that was extracted earlier, and so holds nothing that is ignored. */
  public ApiVersion(OpenedPackage opened, Collection<VersionEntry> entries, List<Fact> facts) {
    this(
        opened.entries().surface().withFacts(facts),
        opened.selection(),
        entries,
        opened,
        IgnoredNames.of(List.of()));
  }

  /**
   * Creates a version.
   *
   * @param selection the part of the package that was looked at; nothing is known of the rest
   * @param opened the package, unless the version was read from snapshots
   * @param ignored what was taken out of the entries
   */
  ApiVersion(
      @Nullable PackageSurface manifest,
      Selection selection,
      Collection<VersionEntry> entries,
      @Nullable OpenedPackage opened,
      IgnoredNames ignored) {
    this.ignored = ignored;
    this.opened = opened;
    PackageSurface kept = manifest == null ? null : LoadingIgnoring.apply(manifest, ignored);
    this.manifest =
        kept == null || ignored.matchedNames().isEmpty()
            ? kept
            : ImportFacts.withoutIgnored(kept, entries);
    this.selection = selection;
    for (VersionEntry entry : entries) {
      this.entries.put(entry.id(), entry);
      Set<EntryKey> ofSurface =
          keys.computeIfAbsent(entry.surface(), unused -> new LinkedHashSet<>());
      entry.loaders().forEach(loader -> ofSurface.add(new EntryKey(entry.subpath(), loader)));
    }
  }

  @Override
  public @Nullable PackageSurface manifest() {
    return manifest;
  }

  /** Returns whether it was read from snapshots of format 1. */
  public boolean hasFormatOne() {
    return manifest != null && manifest.facts() == null;
  }

  public List<Fact> facts() {
    return manifest == null || manifest.facts() == null ? List.of() : manifest.facts();
  }

  public boolean covers(SnapshotId id) {
    return selection.covers(id);
  }

  /** Returns whether this still has at least half of the other's exports, by subpath and name. */
  public boolean resembles(ApiVersion other) {
    Set<String> theirs = other.namedExports();
    long shared = namedExports().stream().filter(theirs::contains).count();
    return shared > 0 && 2 * shared >= theirs.size();
  }

  /** Leaves out the default export, which says nothing of a package. */
  private Set<String> namedExports() {
    Set<String> names = new HashSet<>();
    for (VersionEntry entry : entries()) {
      for (String loader : covers(entry.id()) ? entry.loaders() : Set.<String>of()) {
        read(new EntryKey(entry.subpath(), loader), entry.surface()).stream()
            .flatMap(api -> api.exportNames().stream())
            .filter(name -> !name.equals("default") && !name.equals("export ="))
            .forEach(name -> names.add(entry.subpath() + " " + name));
      }
    }
    return names;
  }

  public boolean coversLoader(String loader) {
    return selection.coversLoader(loader);
  }

  /** Returns the subpaths that are recorded, that a run leaves out, and that the others import. */
  Set<String> importedButLeftOut(Selection run) {
    List<VersionEntry> declared =
        entries().stream().filter(entry -> entry.surface() == Surface.TYPES).toList();
    Set<String> leftOut =
        declared.stream()
            .filter(entry -> !run.covers(entry.id()))
            .map(VersionEntry::subpath)
            .collect(Collectors.toSet());
    return leftOut.isEmpty()
        ? Set.of()
        : declared.stream()
            .filter(entry -> run.covers(entry.id()))
            .flatMap(entry -> entry.importedSubpaths().stream())
            .filter(leftOut::contains)
            .collect(Collectors.toSet());
  }

  /** Returns a warning that names what this version holds and a run does not compare, if any. */
  public Optional<Diagnostic> leftOutBeside(ApiVersion other, String where) {
    Set<String> parts = new LinkedHashSet<>();
    for (VersionEntry entry : entries()) {
      if (!selection.covers(entry.subpath()) || !other.selection.covers(entry.subpath())) {
        parts.add("`" + entry.subpath() + "`");
      } else if (!covers(entry.id())) {
        parts.add("the surface `" + entry.surface().name().toLowerCase(Locale.ROOT) + "`");
      } else {
        entry.loaders().stream()
            .filter(loader -> !coversLoader(loader))
            .forEach(loader -> parts.add("the condition `" + loader + "`"));
      }
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.in(
                    where,
                    leftOut(parts, MOST_NAMED),
                    "To check them, change the option include, exclude, surfaces or conditions. If they are obsolete, delete the files.")
                .withFullCause(leftOut(parts, parts.size())));
  }

  private static String leftOut(Set<String> parts, int most) {
    return "the snapshots of "
        + parts.stream().sorted().limit(most).collect(Collectors.joining(", "))
        + (parts.size() > most ? " and " + (parts.size() - most) + " more" : "")
        + " are not checked, as this run leaves them out";
  }

  IgnoredNames ignored() {
    return ignored;
  }

  /**
   * Returns a warning for each pattern of the option ignore that matches in neither version.
   * Snapshots alone cannot tell, as they may have been written with it; nor can an entry that
   * failed.
   */
  public List<Diagnostic> unmatchedPatternsBeside(ApiVersion other) {
    return selection.ignored().stream()
        .filter(pattern -> (opened != null || other.opened != null) && isWhole() && other.isWhole())
        .filter(pattern -> !ignored.matchedPatterns().contains(pattern))
        .filter(pattern -> !other.ignored.matchedPatterns().contains(pattern))
        .map(
            pattern ->
                Diagnostic.of(
                    "The ignored name `" + pattern + "` matches nothing.",
                    "Correct it, or delete it."))
        .toList();
  }

  /** Returns whether every entry could be read. */
  public boolean isWhole() {
    return entries().stream().allMatch(entry -> entry.errors().isEmpty());
  }

  public Collection<VersionEntry> entries() {
    return entries.values();
  }

  @Override
  public Set<EntryKey> entries(Surface surface) {
    return keys.getOrDefault(surface, Set.of());
  }

  /** Returns an entry with no loader where this version has none. */
  public VersionEntry entry(SnapshotId id) {
    VersionEntry entry = entries.get(id);
    return entry != null
        ? entry
        : new VersionEntry(
            manifest == null ? "" : manifest.name(),
            id.subpath().orElseThrow(),
            id.surface().orElseThrow());
  }

  @Override
  public Optional<RuntimeSurface> runtime(EntryKey entry) {
    return read(entry, Surface.RUNTIME).map(api -> ((EntryApi.AtRuntime) api).surface());
  }

  @Override
  public Optional<DeclarationSurface> types(EntryKey entry) {
    return read(entry, Surface.TYPES).map(api -> ((EntryApi.Declared) api).surface());
  }

  @Override
  public Optional<SchemaSurface> schemas(EntryKey entry) {
    return read(entry, Surface.SCHEMAS).map(api -> ((EntryApi.Schemas) api).surface());
  }

  @Override
  public Optional<InstalledTypes> installed(String loader) {
    List<DeclarationSurface> surfaces =
        entries(Surface.TYPES).stream()
            .filter(entry -> entry.loader().equals(loader))
            .flatMap(entry -> types(entry).stream())
            .toList();
    return Optional.ofNullable(opened).map(it -> InstalledDependencies.of(it, loader, surfaces));
  }

  @Override
  public boolean borrowsTags(EntryKey key) {
    PrintedApi printed = entry(SnapshotId.of(key.subpath(), Surface.TYPES)).seenBy(key.loader());
    return printed != null && printed.isUpgraded();
  }

  private Optional<EntryApi> read(EntryKey key, Surface surface) {
    return Optional.ofNullable(entry(SnapshotId.of(key.subpath(), surface)).seenBy(key.loader()))
        .filter(printed -> printed.damage().isEmpty())
        .map(PrintedApi::api);
  }

  /**
   * Returns this version with what it does not know taken from the other: the facts of a newer
   * format, the branches, the subpaths that were not looked at, and the kinds of files that were
   * not found.
   */
  public ApiVersion completedFrom(ApiVersion other) {
    return new ApiVersion(
        manifest == null || other.manifest == null
            ? manifest
            : completion().of(manifest, other, other.manifest),
        selection,
        entries().stream().map(new BranchStandIns(this, other)::completed).toList(),
        opened,
        ignored);
  }

  /** Returns this version with the peers that only moved in lockstep as the newer one has them. */
  public ApiVersion movedAlongWith(ApiVersion newer) {
    PackageSurface moved =
        manifest == null ? null : PromiseFacts.movedAlong(manifest, newer.facts());
    return new ApiVersion(moved, selection, entries(), opened, ignored);
  }

  /** Returns whether this version has looked at the entry, and could load it. */
  public boolean knows(Surface surface, Sharing.Site site) {
    return completion().knows(new SharingFacts(surface).keyOf(site));
  }

  private ManifestCompletion completion() {
    return new ManifestCompletion(this, selection, opened != null);
  }

  public Sharing sharing(Surface surface) {
    return new SharingFacts(surface)
        .read(
            facts(),
            site -> entry(SnapshotId.of(site.subpath(), surface)).identities(site.loader()));
  }
}
