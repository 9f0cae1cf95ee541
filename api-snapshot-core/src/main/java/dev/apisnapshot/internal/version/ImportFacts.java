package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.HiddenNames;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.SnapshotId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what decides the meaning of a named or a default import of an entry. */
final class ImportFacts {
  private ImportFacts() {}

  /** Returns the flag for a mark that one would not expect from the entry's kind and exports. */
  static Optional<Fact> mark(EntryPoint entry, RuntimeSurface surface) {
    boolean isModule = surface.origin().format() == RuntimeSurface.Format.MODULE;
    boolean marked = surface.origin().marked();
    boolean expected = isModule && surface.exports().containsKey(RuntimeSurface.DEFAULT);
    if (marked == expected || (isModule && entry.loader().request() != Request.REQUIRE)) {
      return Optional.empty();
    }
    FactTopic topic = marked ? FactTopic.ES_MODULE_MARK : FactTopic.ES_MODULE_MARK_OFF;
    return Optional.of(Fact.flag(new Fact.Key(topic, entry.subpath(), entry.loader().name())));
  }

  /** Returns the names that Node.js misses. Bundlers and {@code require} find them all. */
  static Optional<Fact> hiddenNames(
      EntryPoint entry, RuntimeSurface surface, RuntimeExtractor extractor, PackageHooks hooks) {
    List<String> named = surface.namedExports();
    if (surface.origin().format() != RuntimeSurface.Format.COMMONJS
        || entry.loader().isBundler()
        || entry.loader().request() != Request.IMPORT
        || named.isEmpty()) {
      return Optional.empty();
    }
    Set<String> found = extractor.importableNames(entry);
    if (found.containsAll(named)) {
      return Optional.empty();
    }
    Map<String, String> newNames =
        hooks.newNames(entry.subpath(), Surface.RUNTIME, surface.exports().keySet());
    List<String> kept = named.stream().filter(newNames::containsKey).toList();
    return Optional.of(
        HiddenNames.of(
            entry.subpath(),
            entry.loader().name(),
            kept.stream().map(newNames::get).toList(),
            kept.stream().filter(name -> !found.contains(name)).map(newNames::get).toList()));
  }

  /** Returns the package surface without the names that the option ignore took from the entries. */
  static PackageSurface withoutIgnored(PackageSurface manifest, Collection<VersionEntry> kept) {
    List<Fact> facts = manifest.facts();
    if (facts == null) {
      return manifest;
    }
    Map<SnapshotId, VersionEntry> byId = new HashMap<>();
    kept.forEach(entry -> byId.put(entry.id(), entry));
    return manifest.withFacts(
        facts.stream()
            .map(fact -> HiddenNames.narrowed(fact, () -> namesAt(fact.key(), byId)))
            .map(fact -> MainFields.narrowed(fact, kept))
            .toList());
  }

  private static Optional<List<String>> namesAt(Fact.Key key, Map<SnapshotId, VersionEntry> byId) {
    return Optional.ofNullable(byId.get(SnapshotId.of(key.subpath(), Surface.RUNTIME)))
        .map(entry -> entry.seenBy(key.loader()))
        .filter(printed -> printed.damage().isEmpty())
        .map(printed -> ((EntryApi.AtRuntime) printed.api()).surface().namedExports());
  }
}
