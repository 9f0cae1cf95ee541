package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.entries.CommonJsFallbacks;
import dev.apisnapshot.internal.facts.BrokenCommands;
import dev.apisnapshot.internal.facts.Platforms;
import dev.apisnapshot.internal.facts.Requirements;
import dev.apisnapshot.internal.facts.SideEffects;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.semver.Requirement;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers what package.json promises. */
final class PromiseFacts {
  private final OpenedPackage opened;
  private final PackageJson manifest;
  private final List<Fact> earlier;

  PromiseFacts(OpenedPackage opened, PackageJson manifest, List<Fact> earlier) {
    this.opened = opened;
    this.manifest = manifest;
    this.earlier = earlier;
  }

  /** Returns the facts, once the entries have been read. */
  List<Fact> beside(Collection<VersionEntry> entries, KeptParts parts) {
    List<Fact> facts = new ArrayList<>(Platforms.of(manifest));
    Requirements requirements = new Requirements(manifest, opened.files(), opened.manifests());
    facts.add(requirements.engines());
    facts.add(requirements.peers());
    facts.addAll(
        new SideEffects(manifest, opened.files(), opened.manifests())
            .of(opened.entries().surface(), opened.readsSources() ? earlier : null));
    facts.addAll(commonJsFallbacks());
    Map<String, String> broken = new HashMap<>(valuesOf(earlier, FactTopic.BROKEN_COMMANDS));
    broken.keySet().retainAll(opened.entries().surface().bin());
    // Commands are not compiled, so sources say nothing of them.
    facts.add(
        opened.readsSources()
            ? Fact.table(Fact.Key.ofPackage(FactTopic.BROKEN_COMMANDS), broken)
            : commands().fact(broken));
    for (VersionEntry entry : entries) {
      if (manifest.exports() != null && entry.subpath().equals(".") && entry.errors().isEmpty()) {
        Stream.of(FactTopic.MAIN, FactTopic.TYPES)
            .filter(topic -> topic.source() == entry.surface())
            .flatMap(
                topic ->
                    new MainFields(opened, manifest, parts)
                        .of(topic, entry, valuesOf(earlier, topic)).stream())
            .forEach(facts::add);
      }
    }
    return facts;
  }

  /** No entry loads that build, so none is made from the sources. */
  private List<Fact> commonJsFallbacks() {
    return opened.readsSources()
        ? earlier.stream().filter(it -> it.key().topic() == FactTopic.COMMONJS_FALLBACK).toList()
        : CommonJsFallbacks.of(
            manifest, opened.entries().surface(), opened.files(), opened.manifests());
  }

  private BrokenCommands commands() {
    return new BrokenCommands(
        manifest, opened.entries().name(), opened.files(), opened.manifests());
  }

  /** Returns a warning for each fact that is a fault. That of a command names the file. */
  static List<Diagnostic> warnings(OpenedPackage opened, List<Fact> facts) {
    List<Diagnostic> warnings =
        new ArrayList<>(Requirements.warnings(valuesOf(facts, FactTopic.PEERS)));
    PackageJson manifest = opened.manifests().at(opened.files().root());
    if (manifest != null
        && !opened.readsSources()
        && !valuesOf(facts, FactTopic.BROKEN_COMMANDS).isEmpty()) {
      warnings.addAll(new PromiseFacts(opened, manifest, facts).commands().warnings());
    }
    for (FactTopic topic : List.of(FactTopic.MAIN, FactTopic.TYPES)) {
      if (valuesOf(facts, topic).containsValue(FactTopic.NOT_LOADING)) {
        warnings.add(
            Diagnostic.in(
                PackageJson.FILE_NAME,
                "\"" + topic.label() + "\" names " + FactTopic.NOT_LOADING,
                "Name that file in the option `entries` to see why."));
      }
    }
    return warnings;
  }

  /** Returns the older surface with each peer that has only moved along as the newer has it. */
  static PackageSurface movedAlong(PackageSurface older, List<Fact> newer) {
    List<Fact> facts = older.facts();
    if (facts == null) {
      return older;
    }
    Map<String, String> now = valuesOf(newer, FactTopic.PEERS);
    Map<String, String> peers = new HashMap<>(valuesOf(facts, FactTopic.PEERS));
    now.forEach(
        (name, text) ->
            peers.computeIfPresent(
                name,
                (unused, old) ->
                    Requirement.read(old).isKeptBy(Requirement.read(text)) ? text : old));
    return older.withFacts(
        facts.stream()
            .map(
                fact ->
                    fact.key().topic() == FactTopic.PEERS ? Fact.table(fact.key(), peers) : fact)
            .toList());
  }

  private static Map<String, String> valuesOf(List<Fact> facts, FactTopic topic) {
    return facts.stream()
        .filter(fact -> fact.key().topic() == topic)
        .findFirst()
        .<Map<String, String>>map(Fact::values)
        .orElse(Map.of());
  }
}
