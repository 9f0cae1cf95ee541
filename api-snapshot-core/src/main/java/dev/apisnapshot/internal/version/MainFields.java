package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.declarations.DeclarationExtractor;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.runtime.RuntimeOutcome;
import dev.apisnapshot.internal.runtime.SharedHeap;
import dev.apisnapshot.internal.scan.ModuleSyntax;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.MainExports;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code main} and {@code types} give to tools that do not read {@code exports}: the kind of
 * file and, if it lacks some exports of the root entry, those that it has.
 */
final class MainFields {
  /** What a file exports, if it loads. */
  private record Offered(Optional<Set<String>> names) {}

  private final KeptParts parts;
  private final OpenedPackage opened;
  private final PackageJson manifest;
  private final HookedPrinter printer;

  MainFields(OpenedPackage opened, PackageJson manifest, KeptParts parts) {
    this.parts = parts;
    this.opened = opened;
    this.manifest = manifest;
    this.printer = new HookedPrinter(opened.hooks());
  }

  /**
   * Returns the fact of one of the two.
   *
   * @param recorded what was promised before; an index file that no field names keeps a promise,
   *     but makes none
   */
  Optional<Fact> of(FactTopic topic, VersionEntry root, Map<String, String> recorded) {
    Path file = fileOf(topic, manifest.text("main") != null || !recorded.isEmpty());
    if (file == null) {
      return Optional.empty();
    }
    Fact.Key key = Fact.Key.ofPackage(topic);
    // A build for older tools alone, such as a UMD bundle, has no source of its own.
    if (opened.readsSources() && filesOfRoot(root.surface()).noneMatch(file::equals)) {
      return Optional.of(Fact.table(key, recorded));
    }
    Fact fact = giving(key, topic == FactTopic.MAIN ? kindOf(file) : "declarations");
    List<Set<String>> promised = promisedBy(root);
    return Optional.of(
        promised.isEmpty() || isCopyOfRoot(file, root.surface())
            ? fact
            : parts
                .innerPart(Offered.class, List.of(file, root.surface(), opened.entries().name()))
                .get(() -> offeredBy(file, root.surface()))
                .names()
                .map(own -> MainExports.listing(fact, own, promised))
                .orElseGet(() -> giving(key, FactTopic.NOT_LOADING)));
  }

  /** Returns a fact of any topic as it holds once the option ignore has edited the entries. */
  static Fact narrowed(Fact fact, Collection<VersionEntry> kept) {
    FactTopic topic = fact.key().topic();
    Optional<Set<String>> listed = MainExports.listedIn(fact.values());
    if (listed.isEmpty() || (topic != FactTopic.MAIN && topic != FactTopic.TYPES)) {
      return fact;
    }
    List<Set<String>> promised =
        kept.stream()
            .filter(entry -> entry.subpath().equals(".") && entry.surface() == topic.source())
            .flatMap(root -> promisedBy(root).stream())
            .toList();
    return promised.isEmpty() ? fact : MainExports.listing(fact, listed.orElseThrow(), promised);
  }

  private static Fact giving(Fact.Key key, String kind) {
    return Fact.table(key, Map.of(FactTopic.GIVES, kind));
  }

  private @Nullable Path fileOf(FactTopic topic, boolean named) {
    if (topic == FactTopic.MAIN) {
      return named ? script() : null;
    }
    Path file =
        named || manifest.text("types") != null || manifest.text("typings") != null
            ? new TypesResolver(opened.files(), opened.manifests()).withoutExports(manifest)
            : null;
    return file != null && DeclarationNames.isDeclaration(SlashPaths.name(file)) ? file : null;
  }

  private @Nullable Path script() {
    Path file = new NodeResolver(opened.files(), opened.manifests()).mainFile(manifest);
    file = file != null ? file : manifest.directory().resolve("index.js");
    return opened.files().isFile(file) && SlashPaths.name(file).matches(".*\\.[cm]?js")
        ? opened.files().realPath(file)
        : null;
  }

  /** Bundlers that predate {@code exports} go by the syntax, and know no {@code type}. */
  private String kindOf(Path script) {
    boolean isModule = ModuleSyntax.isIn(opened.files().readText(script));
    return (isModule ? PackageSurface.Kind.MODULE : PackageSurface.Kind.COMMONJS).label();
  }

  private Offered offeredBy(Path file, Surface surface) {
    return new Offered(
        Faults.attempt(() -> read(file, surface), fault -> Optional.<PrintedApi>empty())
            .map(MainFields::namesOf));
  }

  /** Only standard loaders count, so that the option conditions changes nothing. */
  private static List<Set<String>> promisedBy(VersionEntry root) {
    return Loader.STANDARD.stream()
        .flatMap(loader -> Stream.ofNullable(root.seenBy(loader.name())))
        .filter(printed -> printed.damage().isEmpty())
        .map(MainFields::namesOf)
        .toList();
  }

  private static Set<String> namesOf(PrintedApi printed) {
    return MainExports.named(printed.api().exportNames());
  }

  private Stream<Path> filesOfRoot(Surface surface) {
    return opened.entries().entryPoints().stream()
        .filter(entry -> entry.subpath().equals(".") && Loader.STANDARD.contains(entry.loader()))
        .flatMap(
            entry ->
                Stream.ofNullable(
                    surface == Surface.TYPES ? entry.declarations() : entry.script()));
  }

  /** Nearly always so, and then nothing more is loaded. */
  private boolean isCopyOfRoot(Path file, Surface surface) {
    InputFiles files = opened.files();
    return filesOfRoot(surface)
        .anyMatch(
            own ->
                own.equals(file)
                    || (SlashPaths.parent(own).equals(SlashPaths.parent(file))
                        && files.readText(own).equals(files.readText(file))));
  }

  private Optional<PrintedApi> read(Path file, Surface surface) {
    opened.files().prepare(List.of(file));
    return surface == Surface.TYPES ? SharedHeap.run(() -> declared(file)) : loaded(file);
  }

  private Optional<PrintedApi> declared(Path file) {
    EntryPoint entry = new EntryPoint(".", Loader.REQUIRE, null, file, false);
    DeclarationOutcome outcome =
        new DeclarationExtractor(
                opened.files(), opened.manifests(), Settings.forDeclarations(opened.options()))
            .extract(opened.entries().name(), List.of(entry))
            .get(entry);
    return outcome instanceof DeclarationOutcome.Read read
        ? Optional.of(printer.print(".", Surface.TYPES, new EntryApi.Declared(read.surface())))
        : Optional.empty();
  }

  private Optional<PrintedApi> loaded(Path file) {
    try (RuntimeExtractor extractor =
        new RuntimeExtractor(
            opened.files(), opened.manifests(), Settings.forRuntime(opened.options()))) {
      Loader loader =
          ModuleSyntax.isIn(opened.files().readText(file)) ? Loader.MODULE : Loader.REQUIRE;
      RuntimeOutcome outcome = extractor.extract(new EntryPoint(".", loader, file, null, false));
      return outcome instanceof RuntimeOutcome.Loaded loaded
          ? Optional.of(printer.print(".", loaded.surface()))
          : Optional.empty();
    }
  }
}
