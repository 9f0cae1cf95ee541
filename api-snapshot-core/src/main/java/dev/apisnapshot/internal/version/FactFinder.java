package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.runtime.RuntimeOutcome;
import dev.apisnapshot.internal.scan.DirectivePrologue;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.toolchains.CompiledDeclarations;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the facts of one extraction, or of a part of it. */
final class FactFinder {
  private final OpenedPackage opened;
  private final List<Fact> found = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  FactFinder(OpenedPackage opened) {
    this.opened = opened;
  }

  /** Notes what package.json promises, once the entries have been read. */
  void readManifest(Collection<VersionEntry> entries, List<Fact> earlier, KeptParts parts) {
    PackageJson manifest = opened.manifests().at(opened.files().root());
    if (manifest != null) {
      found.addAll(new PromiseFacts(opened, manifest, earlier).beside(entries, parts));
    }
  }

  /** Notes what holds of an entry whose script has loaded. */
  void readScript(EntryPoint entry) {
    String script = opened.files().readText(Objects.requireNonNull(entry.script()));
    if (DirectivePrologue.of(script).contains("use client")) {
      found.add(Fact.flag(keyOf(FactTopic.USE_CLIENT, entry)));
    }
  }

  /** Notes what holds of an entry whose declarations were read. */
  void readDeclarations(EntryPoint entry, DeclarationOutcome.Read read) {
    Map<String, Kind> kinds = opened.entries().surface().kindsAt(entry.subpath());
    found.addAll(
        read.flaws()
            .factsOf(
                entry,
                kinds.get(entry.loader().name()),
                CompiledDeclarations.recognises(read.surface())));
  }

  /** Notes how the exports of an entry can be imported. */
  void readImports(EntryPoint entry, RuntimeOutcome.Loaded loaded, RuntimeExtractor extractor) {
    ImportFacts.mark(entry, loaded.surface()).ifPresent(found::add);
    if (!loaded.neededBrowser()) {
      ImportFacts.hiddenNames(entry, loaded.surface(), extractor, opened.hooks())
          .ifPresent(found::add);
    }
  }

  void readLoading(EntryPoint entry, RuntimeExtractor extractor) {
    found.addAll(new LoadingFacts(opened, extractor, warnings::add).of(entry));
  }

  void readCdnFiles(RuntimeExtractor extractor) {
    found.addAll(new LoadingFacts(opened, extractor, warnings::add).ofCdnFiles());
  }

  static Fact.Key keyOf(FactTopic topic, EntryPoint entry) {
    return new Fact.Key(topic, entry.subpath(), entry.loader().name());
  }

  void addAll(List<Fact> facts) {
    found.addAll(facts);
  }

  void warn(List<Diagnostic> more) {
    warnings.addAll(more);
  }

  /** Returns why some facts could not be found. */
  List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  List<Fact> found() {
    return List.copyOf(found);
  }
}
