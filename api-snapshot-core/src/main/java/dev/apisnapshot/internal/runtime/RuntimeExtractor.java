package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.declarations.DeclarationExtractor;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.files.Trail;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.runtime.wasm.UnsupportedWasm;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaJson;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the entry points of one package, each in a realm of its own. It is thread-safe.
 *
 * <p>{@link EntryAttempts} decides how to run a file, an {@link Evaluation} runs it once, and
 * {@link Watchdog} bounds its time and memory.
 */
public final class RuntimeExtractor implements AutoCloseable {
  static {
    // Test runners turn assertions on, and those of GraalJS then reject some valid scripts.
    ClassLoader loader = RuntimeExtractor.class.getClassLoader();
    loader.setPackageAssertionStatus("com.oracle.js", false);
    loader.setPackageAssertionStatus("com.oracle.truffle", false);
  }

  private record Script(
      Path file, boolean namedDirectly, boolean bundled, Platform platform, Inspector inspector) {}

  /**
   * What an evaluation gave, and the answers of the resolver and the files on which that depends.
   */
  private record Memo(ResolutionLog log, Trail trail, EntryAttempts.Result result) {}

  private record Globals(Trail trail, List<String> names, List<Diagnostic> warnings) {}

  private final RuntimeSettings settings;
  private final PackageInputs inputs;
  private final Function<Path, DeclarationSurface> declarations = this::readDeclarations;
  private final Map<Script, List<Memo>> memos = new ConcurrentHashMap<>();
  private final Map<Path, Globals> scriptTags = new ConcurrentHashMap<>();

  /** Starts GraalJS on another core, for a run that is about to evaluate scripts. */
  public static void prepare() {
    Rehearsal.start();
  }

  /** Creates an extractor, which starts GraalJS only when it evaluates an entry. */
  public RuntimeExtractor(InputFiles files, Manifests manifests, RuntimeSettings settings) {
    this(PackageInputs.of(files, manifests, settings.sandbox()), settings);
  }

  private RuntimeExtractor(PackageInputs inputs, RuntimeSettings settings) {
    this.settings = settings;
    this.inputs = inputs;
  }

  /**
   * Evaluates an entry point that has a script.
   *
   * @throws ApiSnapshotException if it cannot be loaded
   */
  public RuntimeOutcome extract(EntryPoint entry) {
    return extract(entry, null);
  }

  /**
   * Returns the fallback of an entry that fails on WebAssembly which cannot run here, if it has
   * one. Format 1 recorded that, as it ran no WebAssembly. The failure is the surface's refusal.
   */
  public Optional<RuntimeOutcome> fallbackFromWebAssembly(EntryPoint entry) {
    if (!(resultFor(entry, surfaceInspector(entry)) instanceof EntryAttempts.Failure failure
        && failure.error().getCause() instanceof UnsupportedWasm)) {
      return Optional.empty();
    }
    inputs.files().markUnrepeatable();
    try (RuntimeExtractor without = new RuntimeExtractor(inputs.withoutWebAssembly(), settings)) {
      return without.failureWithoutPolyfills(entry).isPresent()
          ? Optional.empty()
          : Optional.of(without.extract(entry, failure.error().diagnostic()));
    } catch (ApiSnapshotException hasNoFallback) {
      return Optional.empty();
    }
  }

  private RuntimeOutcome extract(EntryPoint entry, @Nullable Diagnostic refusal) {
    EntryAttempts.Success result = load(entry, surfaceInspector(entry));
    if (result == null) {
      return entry.loader().request() == Request.REQUIRE
          ? new RuntimeOutcome.NotRequirable()
          : new RuntimeOutcome.NotForBrowsers();
    }
    String file = inputs.files().display(Objects.requireNonNull(entry.script()));
    RuntimeSurface surface =
        SharedHeap.run(
            () ->
                SurfaceDecoder.decode(
                    result.json(), result.toolchain(), file, result.warnings(), refusal));
    return new RuntimeOutcome.Loaded(surface, result.places(), result.neededBrowser());
  }

  /** Returns what the evaluation behind {@link #extract} did beside giving exports. */
  public LoadEffects effectsOf(EntryPoint entry) {
    EntryAttempts.Success result = load(entry, surfaceInspector(entry));
    return result == null ? LoadEffects.NONE : result.effects();
  }

  /** Returns how an entry fails in a plain browser, if it loads only with Node's globals there. */
  public Optional<Diagnostic> failureWithoutPolyfills(EntryPoint entry) {
    Inspector inspector = surfaceInspector(entry);
    return resultFor(entry, inspector) instanceof EntryAttempts.Failure failure
            && load(entry, inspector) != null
        ? Optional.of(failure.error().diagnostic())
        : Optional.empty();
  }

  /** Returns the globals that a file defines in a script tag. */
  public List<String> inScriptTag(Path file, Consumer<Diagnostic> warn) {
    Globals globals =
        scriptTags.computeIfAbsent(
            file,
            key -> {
              Trail trail = new Trail();
              List<Diagnostic> warnings = new ArrayList<>();
              List<String> names =
                  trail.during(() -> new ScriptTag(inputs, key).globals(warnings::add));
              return new Globals(trail, names, warnings);
            });
    inputs.files().askAgain(globals.trail());
    globals.warnings().forEach(warn);
    return globals.names();
  }

  /** Returns the names that Node.js offers to {@code import { name }} from a CommonJS entry. */
  public Set<String> importableNames(EntryPoint entry) {
    return DetectedNames.in(
        Objects.requireNonNull(entry.script()),
        inputs,
        (specifier, importer) ->
            inputs.resolver().resolve(specifier, importer, entry.loader(), Request.REQUIRE)
                    instanceof Resolution.File file
                ? Optional.of(file.realPath())
                : Optional.empty());
  }

  private Inspector surfaceInspector(EntryPoint entry) {
    return Inspector.ofSurface(settings, new Inspector.Declared(entry.describedBy(), declarations));
  }

  private DeclarationSurface readDeclarations(Path file) {
    EntryPoint entry = new EntryPoint(".", Loader.IMPORT, null, file, false);
    DeclarationOutcome outcome =
        new DeclarationExtractor(inputs.files(), inputs.manifests(), settings.detail())
            .extract("(entry)", List.of(entry))
            .get(entry);
    if (outcome instanceof DeclarationOutcome.Failed failed) {
      throw new ApiSnapshotException(failed.diagnostic());
    }
    return ((DeclarationOutcome.Read) Objects.requireNonNull(outcome)).surface();
  }

  /** Does the work of {@link #extract} for a later call of it, which reports any failure. */
  public void evaluateAhead(EntryPoint entry) {
    // On a trail of its own, or its questions would count for every entry.
    new Trail().during(() -> resultFor(entry, surfaceInspector(entry)));
  }

  /**
   * Returns the exports that are Standard Schemas or TypeBox schemas, or nothing if the entry is
   * not for its loader.
   *
   * @param target the dialect to ask for: draft-2020-12, draft-07 or openapi-3.0
   * @throws ApiSnapshotException if it cannot be loaded
   */
  public Optional<Inspected<SchemaSurface>> schemas(EntryPoint entry, String target) {
    // This evaluates the entry anew, apart from the evaluation for its runtime snapshot.
    String name = inputs.files().display(Objects.requireNonNull(entry.script()));
    return inspect(
        entry, Inspector.ofSchemas(target), json -> SchemaSurface.of(SchemaJson.read(json, name)));
  }

  /**
   * Returns the {@code typeof} of each export, or nothing if the entry is not for its loader.
   *
   * @throws ApiSnapshotException if it cannot be loaded
   */
  public Optional<Inspected<SortedMap<String, String>>> kinds(EntryPoint entry) {
    return inspect(entry, Inspector.KINDS, RuntimeExtractor::decodeKinds);
  }

  private static SortedMap<String, String> decodeKinds(String json) {
    SortedMap<String, String> kinds = new TreeMap<>();
    ((Json.Fields) JsonReader.read(json, "the list of exports", ""))
        .byName()
        .forEach((name, kind) -> kinds.put(name, ((Json.Text) kind).value()));
    return kinds;
  }

  private <T> Optional<Inspected<T>> inspect(
      EntryPoint entry, Inspector inspector, Function<String, T> decode) {
    return Optional.ofNullable(load(entry, inspector))
        .map(result -> new Inspected<>(decode.apply(result.json()), result.neededBrowser()));
  }

  /** Returns null for an entry that cannot be required, or is not for browsers. */
  EntryAttempts.@Nullable Success load(EntryPoint entry, Inspector inspector) {
    EntryAttempts.Result attempted = resultFor(entry, inspector);
    if (attempted instanceof EntryAttempts.Failure failure) {
      if (failure.thrownByPackage() && isOnlyForNode(entry, inspector)) {
        return null;
      }
      // A branch gets no such try: it has no facts that could tell of the need.
      if (failure.missesNodeGlobal()
          && entry.loader().equals(Loader.BROWSER)
          && resultFor(entry, inspector, Platform.POLYFILLED_BROWSER)
              instanceof EntryAttempts.Success polyfilled) {
        return polyfilled;
      }
      throw new ApiSnapshotException(failure.error().diagnostic(), failure.error());
    }
    EntryAttempts.Success result = (EntryAttempts.Success) attempted;
    return result.awaits() && entry.loader().request() == Request.REQUIRE ? null : result;
  }

  private boolean isOnlyForNode(EntryPoint entry, Inspector inspector) {
    PackageJson manifest = inputs.manifests().at(inputs.files().root());
    if (!entry.loader().equals(Loader.BROWSER) || entry.subpath().equals(".") || manifest == null) {
      return false;
    }
    return inputs.resolver().resolveEntry(manifest, entry.subpath(), Loader.IMPORT)
            instanceof Resolution.File forNode
        && forNode.realPath().equals(entry.script())
        && resultFor(
                new EntryPoint(
                    entry.subpath(), Loader.IMPORT, entry.script(), null, entry.namedDirectly()),
                inspector)
            instanceof EntryAttempts.Success success
        && !success.neededBrowser();
  }

  private EntryAttempts.Result resultFor(EntryPoint entry, Inspector inspector) {
    return resultFor(
        entry, inspector, entry.loader().isBrowser() ? Platform.BROWSER : Platform.NODE);
  }

  private EntryAttempts.Result resultFor(EntryPoint entry, Inspector inspector, Platform platform) {
    Path file = Objects.requireNonNull(entry.script(), "the entry has no script");
    Loader loader = entry.loader();
    Script script =
        new Script(file, entry.namedDirectly(), loader.isBundler(), platform, inspector);
    List<Memo> earlier = memos.computeIfAbsent(script, key -> new ArrayList<>());
    synchronized (earlier) {
      for (Memo memo : earlier) {
        if (memo.log().holdsFor(loader)) {
          inputs.files().askAgain(memo.trail());
          return memo.result();
        }
      }
      ResolutionLog log = new ResolutionLog(inputs.resolver(), loader);
      Trail trail = new Trail();
      EntryAttempts.Result result =
          trail.during(
              () ->
                  new EntryAttempts(inputs, log, file, inspector)
                      .run(entry.namedDirectly(), platform));
      inputs.files().askAgain(trail);
      earlier.add(new Memo(log, trail, result));
      return result;
    }
  }

  /** Forgets the results. The engine and its parsed sources stay for the next package. */
  @Override
  public void close() {
    memos.clear();
  }
}
