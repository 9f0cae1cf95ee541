package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.runtime.Inspected;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.runtime.RuntimeOutcome;
import dev.apisnapshot.internal.runtime.SharedHeap;
import dev.apisnapshot.internal.snapshot.SchemaSnapshot;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates the scripts of a package. Each subpath may be loaded on a thread of its own. */
final class ScriptExtraction {
  /** What one loader got from a script. */
  private record Evaluated(
      RuntimeOutcome outcome,
      List<Fact> facts,
      List<SharingFinder.Places> places,
      List<Diagnostic> warnings) {}

  private final OpenedPackage opened;
  private final EntryTable entries;
  private final BranchExtraction branches;
  private final KeptParts parts;
  private final RuntimeExtractor extractor;
  private final HookedPrinter printer;

  ScriptExtraction(
      OpenedPackage opened,
      EntryTable entries,
      BranchExtraction branches,
      KeptParts parts,
      RuntimeExtractor extractor) {
    this.opened = opened;
    this.entries = entries;
    this.branches = branches;
    this.parts = parts;
    this.extractor = extractor;
    this.printer = new HookedPrinter(opened.hooks());
  }

  /** Returns, last first, the loaders whose file no earlier one has, and that the cache lacks. */
  List<EntryPoint> laterFiles(List<EntryPoint> scripts) {
    List<EntryPoint> later = new ArrayList<>();
    if (opened.options().surfaces().contains(Surface.RUNTIME)) {
      Set<@Nullable Path> seen = new HashSet<>();
      for (EntryPoint script : scripts) {
        if (seen.add(script.script()) && seen.size() > 1 && !partOf(script).holds()) {
          later.add(0, script);
        }
      }
    }
    return later;
  }

  /** Fills the entries of one subpath. */
  void load(List<EntryPoint> scripts, Finders finders) {
    if (opened.options().surfaces().contains(Surface.RUNTIME)) {
      fill(scripts, Surface.RUNTIME, script -> exportsOf(script, finders));
      branches.addScripts(
          scripts.get(0).subpath(),
          script -> printed(script, extractor.extract(script)).map(Inspected::value));
    }
    if (opened.options().surfaces().contains(Surface.SCHEMAS)) {
      fill(scripts, Surface.SCHEMAS, script -> schemasOf(script));
    }
  }

  private void fill(
      List<EntryPoint> scripts,
      Surface surface,
      Function<EntryPoint, Optional<Inspected<PrintedApi>>> evaluate) {
    Map<EntryPoint, PrintedApi> needingBrowser = new LinkedHashMap<>();
    for (EntryPoint script : scripts) {
      Consumer<Inspected<PrintedApi>> record =
          seen -> {
            if (seen.neededBrowser()) {
              needingBrowser.put(script, seen.value());
            } else {
              entries.of(script, surface).add(script.loader().name(), seen.value());
            }
          };
      entries.guarded(script, surface, () -> evaluate.apply(script).ifPresent(record));
    }
    // Last, because the package's own browser build has the first claim to that loader.
    needingBrowser.forEach(
        (script, printed) ->
            entries.guarded(
                script,
                surface,
                () ->
                    entries
                        .of(script, surface)
                        .addNeedingBrowser(script.loader().name(), printed)));
  }

  private Optional<Inspected<PrintedApi>> exportsOf(EntryPoint script, Finders finders) {
    Evaluated evaluated = partOf(script).get(() -> evaluate(script));
    finders.facts().addAll(evaluated.facts());
    finders.facts().warn(evaluated.warnings());
    finders.sharing().addAll(evaluated.places());
    return printed(script, evaluated.outcome());
  }

  /** An edit of the build for one loader need not run the builds for the others. */
  private KeptParts.Part<Evaluated> partOf(EntryPoint script) {
    return parts.innerPart(
        Evaluated.class, List.of(script, opened.entries().surface().kindsAt(script.subpath())));
  }

  private Evaluated evaluate(EntryPoint script) {
    Optional<RuntimeOutcome> fallback =
        entries.wasInFormatOne(script, Surface.RUNTIME)
            ? extractor.fallbackFromWebAssembly(script)
            : Optional.empty();
    if (fallback.isPresent()) {
      return new Evaluated(fallback.get(), List.of(), List.of(), List.of());
    }
    FactFinder facts = new FactFinder(opened);
    SharingFinder sharing = new SharingFinder(opened.hooks());
    RuntimeOutcome outcome = extractor.extract(script);
    Optional<Diagnostic> inPlainBrowser = extractor.failureWithoutPolyfills(script);
    if (inPlainBrowser.isPresent() && entries.wasInFormatOne(script, Surface.RUNTIME)) {
      // Format 1 has no facts, so only the error can tell of this break.
      throw new ApiSnapshotException(inPlainBrowser.get());
    }
    facts.readScript(script);
    facts.readLoading(script, extractor);
    if (outcome instanceof RuntimeOutcome.Loaded loaded) {
      facts.readImports(script, loaded, extractor);
      sharing.readValues(script, loaded.surface(), loaded.places());
    }
    return new Evaluated(outcome, facts.found(), sharing.places(), facts.warnings());
  }

  private Optional<Inspected<PrintedApi>> printed(EntryPoint script, RuntimeOutcome outcome) {
    return outcome instanceof RuntimeOutcome.Loaded loaded
        ? Optional.of(new Inspected<>(printed(script, loaded.surface()), loaded.neededBrowser()))
        : Optional.empty();
  }

  /** Most entries export no schema, and get no file for that. */
  private Optional<Inspected<PrintedApi>> schemasOf(EntryPoint script) {
    PackageHooks hooks = opened.hooks();
    return extractor
        .schemas(script, SchemaSnapshot.TARGET)
        .flatMap(
            seen -> {
              SchemaSurface kept =
                  new SchemaSurface(
                      hooks.edited(script.subpath(), Surface.SCHEMAS, seen.value().exports()));
              return kept.exports().isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new Inspected<>(
                          printer.print(
                              script.subpath(), Surface.SCHEMAS, new EntryApi.Schemas(kept)),
                          seen.neededBrowser()));
            });
  }

  private PrintedApi printed(EntryPoint script, RuntimeSurface surface) {
    Diagnostic refusal = surface.origin().compilation().refusal();
    if (refusal != null && !entries.wasInFormatOne(script, Surface.RUNTIME)) {
      throw new ApiSnapshotException(refusal);
    }
    return SharedHeap.run(() -> printer.print(script.subpath(), surface));
  }
}
