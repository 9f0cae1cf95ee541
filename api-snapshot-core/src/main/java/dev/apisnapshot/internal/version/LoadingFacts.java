package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.runtime.LoadEffects;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.scan.EffectSigns;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the facts that only running a script can show. */
final class LoadingFacts {
  private static final List<FactTopic> CDN_FIELDS = List.of(FactTopic.UNPKG, FactTopic.JSDELIVR);

  private final OpenedPackage opened;
  private final RuntimeExtractor extractor;
  private final Consumer<Diagnostic> warn;

  LoadingFacts(OpenedPackage opened, RuntimeExtractor extractor, Consumer<Diagnostic> warn) {
    this.opened = opened;
    this.extractor = extractor;
    this.warn = warn;
  }

  /** Returns those of an entry that has loaded. */
  List<Fact> of(EntryPoint entry) {
    LoadEffects effects = extractor.effectsOf(entry);
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.table(FactFinder.keyOf(FactTopic.CUSTOM_ELEMENTS, entry), effects.elements()));
    facts.add(Fact.names(FactFinder.keyOf(FactTopic.GLOBALS, entry), effects.globals()));
    facts.add(Fact.names(FactFinder.keyOf(FactTopic.NEEDS_PEERS, entry), effects.neededPeers()));
    if (extractor.failureWithoutPolyfills(entry).isPresent()) {
      facts.add(Fact.flag(FactFinder.keyOf(FactTopic.NEEDS_POLYFILLS, entry)));
    }
    Path script = Objects.requireNonNull(entry.script());
    if (opened.selection().coversBundles()
        && isCommonJs(entry)
        && !effects.isScript()
        && EffectSigns.mayBeUmd(opened.files().readText(script))) {
      facts.add(
          Fact.names(FactFinder.keyOf(FactTopic.UMD, entry), extractor.inScriptTag(script, warn)));
    }
    return facts;
  }

  private boolean isCommonJs(EntryPoint entry) {
    Map<String, Kind> kinds = opened.entries().surface().kindsAt(entry.subpath());
    return kinds.get(entry.loader().name()) == Kind.COMMONJS;
  }

  /** Returns the globals of the files that package.json names for content delivery networks. */
  List<Fact> ofCdnFiles() {
    PackageJson manifest = opened.manifests().at(opened.files().root());
    List<Fact> facts = new ArrayList<>();
    if (manifest != null && opened.selection().coversBundles()) {
      for (FactTopic field : CDN_FIELDS) {
        Optional.ofNullable(manifest.text(field.label()))
            .flatMap(written -> fileAt(opened, written))
            .map(file -> Fact.names(Fact.Key.ofPackage(field), extractor.inScriptTag(file, warn)))
            .ifPresent(facts::add);
      }
    }
    return facts;
  }

  /** Returns a warning for each of those fields whose file is missing, and so is not recorded. */
  static List<Diagnostic> warnings(OpenedPackage opened) {
    PackageJson manifest = opened.manifests().at(opened.files().root());
    List<Diagnostic> warnings = new ArrayList<>();
    for (FactTopic field : CDN_FIELDS) {
      String written = manifest == null ? null : manifest.text(field.label());
      if (written != null
          && opened.selection().coversBundles()
          && fileAt(opened, written).isEmpty()) {
        warnings.add(
            Diagnostic.in(
                PackageJson.FILE_NAME,
                "\"" + field.label() + "\" names '" + written + "', which is missing",
                "Build and publish it, so that its globals are recorded, or correct the path."));
      }
    }
    return warnings;
  }

  private static Optional<Path> fileAt(OpenedPackage opened, String written) {
    Path root = opened.files().root();
    return Stream.of("", ".js", "/index.js")
        .map(ending -> SlashPaths.resolve(root, written.replaceFirst("^/", "") + ending))
        .filter(file -> file != null && file.startsWith(root) && opened.files().isFile(file))
        .map(opened.files()::realPath)
        .findFirst();
  }
}
