package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.SharingFacts;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills in what one version's package surface does not know from another's.
 *
 * @param extracted whether the version was read from a package, and not from snapshots
 */
record ManifestCompletion(ApiVersion version, Selection selection, boolean extracted) {
  PackageSurface of(PackageSurface own, ApiVersion other, PackageSurface theirs) {
    return withSharingOf(other, completed(own, theirs));
  }

  /** A subpath that is gone for the loaders of this run is taken to be gone for all. */
  private void addOtherConditions(
      String subpath, Map<String, Kind> kinds, Map<String, Map<String, Kind>> rows) {
    Map<String, Kind> unseen = new LinkedHashMap<>(kinds);
    unseen.keySet().removeIf(selection::coversLoader);
    if (!unseen.isEmpty() && (rows.containsKey(subpath) || unseen.equals(kinds))) {
      unseen.forEach(rows.computeIfAbsent(subpath, unused -> new LinkedHashMap<>())::putIfAbsent);
    }
  }

  private PackageSurface completed(PackageSurface own, PackageSurface other) {
    Map<String, Map<String, Kind>> rows = new HashMap<>();
    other
        .subpaths()
        .forEach(
            (subpath, kinds) -> {
              if (!selection.covers(subpath)) {
                rows.put(subpath, new LinkedHashMap<>(kinds));
              }
            });
    own.subpaths().forEach((subpath, kinds) -> rows.put(subpath, new LinkedHashMap<>(kinds)));
    other.subpaths().forEach((subpath, kinds) -> addOtherConditions(subpath, kinds, rows));
    for (VersionEntry entry : version.entries()) {
      for (String loader : entry.unresolvedLoaders()) {
        Kind kind = other.kindsAt(entry.subpath()).get(loader);
        if (kind != null) {
          rows.computeIfAbsent(entry.subpath(), unused -> new LinkedHashMap<>()).put(loader, kind);
        }
      }
    }
    return new PackageSurface(
        own.name(), own.deepImports(), own.bin(), rows, completed(own.facts(), other.facts()));
  }

  private @Nullable List<Fact> completed(@Nullable List<Fact> own, @Nullable List<Fact> other) {
    if (own == null || other == null) {
      return own == null ? other : own;
    }
    Map<Fact.Key, Fact> facts = new HashMap<>();
    own.forEach(fact -> facts.put(fact.key(), fact));
    other.stream()
        .filter(fact -> !knows(fact.key()))
        .forEach(fact -> facts.putIfAbsent(fact.key(), fact));
    return List.copyOf(facts.values());
  }

  /** Returns whether the want of a fact means that it does not hold. */
  boolean knows(Fact.Key key) {
    if (key.topic().isOfScriptTag() && !selection.coversBundles()) {
      return false;
    }
    // The build decides how the declarations spell their imports, and may bundle them.
    if (key.topic() == FactTopic.NO_EXTENSIONS && selection.readsSources()) {
      return false;
    }
    Surface source = key.topic().source();
    if (source != null && (key.topic() == FactTopic.MAIN || key.topic() == FactTopic.TYPES)) {
      SnapshotId root = SnapshotId.of(".", source);
      return selection.covers(root) && version.entry(root).errors().isEmpty();
    }
    if (key.topic().scope() == FactTopic.Scope.PACKAGE) {
      return source == null || selection.covers(source);
    }
    if (!selection.covers(key.subpath()) || !selection.coversLoader(key.loader())) {
      return false;
    }
    if (source == null) {
      return true;
    }
    VersionEntry entry = version.entry(SnapshotId.of(key.subpath(), source));
    // An update that left an entry out has left it in format 1.
    return selection.covers(source) && entry.errors().isEmpty() && !entry.isInFormatOne();
  }

  /** An entry's fact of sharing names another entry, so those that were left out alter it too. */
  private PackageSurface withSharingOf(ApiVersion other, PackageSurface completed) {
    List<Fact> own = completed.facts();
    if (!extracted || own == null) {
      return completed;
    }
    List<Fact> facts = new ArrayList<>(own);
    for (Surface surface : Sharing.SURFACES) {
      SharingFacts spelling = new SharingFacts(surface);
      if (other.facts().stream().anyMatch(spelling::spells)
          && other.entries(surface).stream()
              .anyMatch(
                  it -> !version.knows(surface, new Sharing.Site(it.subpath(), it.loader())))) {
        facts.removeIf(spelling::spells);
        facts.addAll(
            spelling.of(
                version
                    .sharing(surface)
                    .completedFrom(other.sharing(surface), site -> version.knows(surface, site))));
      }
    }
    return completed.withFacts(facts);
  }
}
