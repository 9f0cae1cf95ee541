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
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.tasks.Faults;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
   * @param recorded whether it was promised before; an index file that no field names keeps a
   *     promise, but makes none
   */
  Optional<Fact> of(FactTopic topic, VersionEntry root, boolean recorded) {
    boolean named = manifest.text("main") != null || recorded;
    if (topic == FactTopic.MAIN) {
      Path file = named ? script() : null;
      return file == null ? Optional.empty() : fact(topic, kindOf(file), file, root);
    }
    Path file =
        named || manifest.text("types") != null || manifest.text("typings") != null
            ? new TypesResolver(opened.files(), opened.manifests()).withoutExports(manifest)
            : null;
    return file == null || !DeclarationNames.isDeclaration(SlashPaths.name(file))
        ? Optional.empty()
        : fact(topic, "declarations", file, root);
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

  private Optional<Fact> fact(FactTopic topic, String kind, Path file, VersionEntry root) {
    Map<String, String> values = new HashMap<>(Map.of(FactTopic.GIVES, kind));
    List<Set<String>> promised = root.readable().map(MainFields::namesOf).toList();
    if (!promised.isEmpty() && !isCopyOfRoot(file, root.surface())) {
      parts
          .part(Offered.class, List.of(file, root.surface(), opened.entries().name()))
          .get(() -> offeredBy(file, root.surface()))
          .names()
          .ifPresentOrElse(
              own -> {
                if (promised.stream().noneMatch(own::containsAll)) {
                  own.retainAll(promised.stream().flatMap(Set::stream).toList());
                  values.put(FactTopic.ONLY, String.join(", ", own));
                }
              },
              () -> values.put(FactTopic.GIVES, FactTopic.NOT_LOADING));
    }
    return Optional.of(Fact.table(Fact.Key.ofPackage(topic), values));
  }

  private Offered offeredBy(Path file, Surface surface) {
    return new Offered(
        Faults.attempt(() -> read(file, surface), fault -> Optional.<PrintedApi>empty())
            .map(printed -> namesOf(printed.api())));
  }

  /** The formats differ in how they offer a default export, which the kind tells of. */
  private static Set<String> namesOf(EntryApi api) {
    Set<String> names = new TreeSet<>(api.exportNames());
    names.removeAll(Set.of("default", "export =", RuntimeSurface.MODULE_EXPORTS));
    return names;
  }

  /** Nearly always so, and then nothing more is loaded. */
  private boolean isCopyOfRoot(Path file, Surface surface) {
    InputFiles files = opened.files();
    return opened.entries().entryPoints().stream()
        .filter(entry -> entry.subpath().equals("."))
        .flatMap(
            entry ->
                Stream.ofNullable(surface == Surface.TYPES ? entry.declarations() : entry.script()))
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
      if (outcome instanceof RuntimeOutcome.Loaded loaded) {
        return Optional.of(printer.print(".", loaded.surface()));
      }
      return outcome instanceof RuntimeOutcome.NeedsBrowser second
          ? Optional.of(printer.print(".", second.surface()))
          : Optional.empty();
    }
  }
}
