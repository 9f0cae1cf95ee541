package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.BundledDependencies;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the declaration surfaces of a package's entries. It takes them all at once, since each
 * declaration is printed by just one of them. It recurses as deeply as the input nests, so it wants
 * a large stack.
 */
public final class DeclarationExtractor {
  private final InputFiles files;
  private final Manifests manifests;
  private final TypesResolver resolver;
  private final ParsedFiles parsed;
  private final DeclarationSettings settings;
  private final @Nullable BundledDependencies bundled;

  /** Loaders that agree on this get the same surfaces. */
  private record Inputs(Loader conditions, Map<String, Path> entryFiles) {}

  public DeclarationExtractor(InputFiles files, Manifests manifests, DeclarationSettings settings) {
    this(files, manifests, settings, new ParsedFiles(files, /* keepsComments= */ false), null);
  }

  private DeclarationExtractor(
      InputFiles files,
      Manifests manifests,
      DeclarationSettings settings,
      ParsedFiles parsed,
      @Nullable BundledDependencies bundled) {
    this.bundled = bundled;
    this.files = files;
    this.manifests = manifests;
    this.resolver = new TypesResolver(files, manifests);
    this.parsed = parsed;
    this.settings = settings;
  }

  /**
   * Returns an extractor that copies the declarations of some dependencies, as the package's own.
   */
  public DeclarationExtractor following(BundledDependencies dependencies) {
    return new DeclarationExtractor(files, manifests, settings, parsed, dependencies);
  }

  /** Returns an outcome for each entry point that has declarations. */
  public Map<EntryPoint, DeclarationOutcome> extract(
      String packageName, List<EntryPoint> entryPoints) {
    return extract(packageName, entryPoints, DeclarationExtractor::unchanged);
  }

  private static Map<String, String> unchanged(String subpath, Set<String> names) {
    return names.stream().collect(Collectors.toMap(name -> name, name -> name));
  }

  /**
   * Records only some exports. They are chosen before homes are, so that what one entry drops is
   * printed by the next that has it.
   *
   * @param newNames gives, for a subpath and its exports, the name to record for each that stays
   */
  public Map<EntryPoint, DeclarationOutcome> extract(
      String packageName,
      List<EntryPoint> entryPoints,
      BiFunction<String, Set<String>, Map<String, String>> newNames) {
    Map<Loader, Map<String, Path>> byLoader = new LinkedHashMap<>();
    for (EntryPoint entry : entryPoints) {
      Path declarations = entry.declarations();
      if (declarations != null) {
        byLoader
            .computeIfAbsent(entry.loader(), unused -> new TreeMap<>())
            .put(DeclarationSurface.specifier(packageName, entry.subpath()), declarations);
      }
    }
    Map<Inputs, Map<String, DeclarationOutcome>> read = new HashMap<>();
    Map<Loader, Map<String, DeclarationOutcome>> outcomes = new HashMap<>();
    byLoader.forEach(
        (loader, entryFiles) -> {
          Inputs inputs = new Inputs(loader.insideDeclarations(), entryFiles);
          outcomes.put(
              loader,
              read.computeIfAbsent(
                  inputs,
                  unused ->
                      read(DeclarationSurface.specifier(packageName, "."), inputs, newNames)));
        });
    Map<EntryPoint, DeclarationOutcome> result = new LinkedHashMap<>();
    for (EntryPoint entry : entryPoints) {
      DeclarationOutcome outcome =
          outcomes
              .getOrDefault(entry.loader(), Map.of())
              .get(DeclarationSurface.specifier(packageName, entry.subpath()));
      if (outcome != null && entry.declarations() != null) {
        result.put(entry, outcome);
      }
    }
    return result;
  }

  /** Reads one module of a dependency, with all that it reaches in that dependency's files. */
  DeclarationOutcome extractAlone(String specifier, Path file, Loader loader) {
    BareSpecifier bare = BareSpecifier.parse(specifier);
    String imported = DeclarationSurface.specifier(bare.packageName(), bare.subpath());
    return Objects.requireNonNull(
        read(
                DeclarationSurface.specifier(bare.packageName(), "."),
                new Inputs(loader, Map.of(imported, file)),
                DeclarationExtractor::unchanged)
            .get(imported));
  }

  private Map<String, DeclarationOutcome> read(
      String ownName,
      Inputs inputs,
      BiFunction<String, Set<String>, Map<String, String>> newNames) {
    PackageModules modules =
        new PackageModules(
            files, resolver, parsed, inputs.conditions(), ownName, inputs.entryFiles(), bundled);
    Dependencies dependencies = Dependencies.of(parsed, modules.followingDependencies());
    Map<String, DeclarationOutcome> outcomes = new HashMap<>();

    Map<String, BoundFile> entryFiles =
        attempt(inputs.entryFiles(), outcomes, (specifier, path) -> parsed.get(path));
    Set<String> scripts =
        entryFiles.entrySet().stream()
            .filter(it -> it.getValue().module == null)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    Map<List<BoundFile>, Program> programs = new HashMap<>();
    Map<String, BoundEntry> entries =
        attempt(
            entryFiles,
            outcomes,
            (specifier, file) ->
                new BoundEntry(
                        specifier,
                        file,
                        modules,
                        effects ->
                            programs.computeIfAbsent(
                                effects,
                                unused -> new Program(effects, modules, dependencies, scripts)))
                    .renaming(
                        names ->
                            newNames.apply("." + specifier.substring(ownName.length()), names)));

    Homes homes = homes(entries, outcomes);
    Set<BoundFile.IndexedMember> indexed =
        entries.values().stream()
            .flatMap(entry -> entry.closure.files.stream())
            .distinct()
            .flatMap(file -> file.indexedMembers.stream())
            .collect(Collectors.toSet());
    Detail detail =
        new Detail(
            new Constants(settings.typeWidening()),
            settings.omitArgumentNames(),
            indexed::contains);
    FlawFinder flaws = new FlawFinder(files, manifests, resolver, parsed, modules);
    attempt(entries, outcomes, (specifier, entry) -> new SurfaceBuilder(entry, homes, detail))
        .forEach(
            (specifier, builder) ->
                outcomes.put(
                    specifier,
                    new DeclarationOutcome.Read(
                        builder.surface(),
                        builder.places(),
                        new EntryFlaws(Objects.requireNonNull(entries.get(specifier)), flaws))));
    return outcomes;
  }

  /** Choosing homes follows every export. An entry in which one leads nowhere drops out. */
  private static Homes homes(
      Map<String, BoundEntry> entries, Map<String, DeclarationOutcome> outcomes) {
    try {
      return new Homes(entries.values());
    } catch (ApiSnapshotException ofSomeEntry) {
      entries
          .keySet()
          .retainAll(
              attempt(entries, outcomes, (specifier, entry) -> new Homes(List.of(entry))).keySet());
      return new Homes(entries.values());
    }
  }

  /** Takes each entry one step further; one that fails gets its outcome and drops out. */
  private static <T, R> Map<String, R> attempt(
      Map<String, T> entries,
      Map<String, DeclarationOutcome> outcomes,
      BiFunction<String, T, R> step) {
    Map<String, R> results = new TreeMap<>();
    entries.forEach(
        (specifier, entry) -> {
          try {
            results.put(specifier, step.apply(specifier, entry));
          } catch (ApiSnapshotException e) {
            outcomes.put(specifier, new DeclarationOutcome.Failed(e.diagnostic()));
          }
        });
    return results;
  }
}
