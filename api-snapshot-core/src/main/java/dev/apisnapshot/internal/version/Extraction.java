package dev.apisnapshot.internal.version;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.runtime.Inspected;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.runtime.RuntimeOutcome;
import dev.apisnapshot.internal.runtime.SharedHeap;
import dev.apisnapshot.internal.snapshot.SchemaSnapshot;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Extracts all surfaces of a package: the declarations in one task, and beside it one task for each
 * subpath's scripts. No two tasks fill the same entry, so the number of threads changes nothing.
 * Each is a part that the cache may still have; what needs several of them is done at the end.
 */
public final class Extraction {
  /** Where one part gathers what is not in its entries. */
  private record Finders(FactFinder facts, SharingFinder sharing) {}

  /** What one loader got from a script. */
  private record Evaluated(
      RuntimeOutcome outcome,
      List<Fact> facts,
      List<SharingFinder.Places> places,
      List<Diagnostic> warnings) {}

  private final OpenedPackage opened;
  private final KeptParts parts;
  private final List<Supplier<Findings>> findings = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final HookedPrinter printer;
  private final BranchExtraction branches;
  private final @Nullable ApiVersion earlier;
  private final Map<SnapshotId, VersionEntry> entries = new LinkedHashMap<>();
  private final List<EntryPoint> declared;
  private final Collection<List<EntryPoint>> scriptsBySubpath;
  private int tasksDone;

  private Extraction(OpenedPackage opened, @Nullable ApiVersion earlier, KeptParts parts) {
    this.opened = opened;
    this.parts = parts;
    this.printer = new HookedPrinter(opened.hooks());
    this.earlier = earlier;
    this.declared = opened.entryPoints(Surface.TYPES);
    this.scriptsBySubpath =
        opened.entryPoints(Surface.RUNTIME).stream()
            .collect(groupingBy(EntryPoint::subpath, LinkedHashMap::new, toList()))
            .values();
    String name = opened.entries().name();
    for (SnapshotId id : opened.ids()) {
      entries.put(
          id, new VersionEntry(name, id.subpath().orElseThrow(), id.surface().orElseThrow()));
    }
    this.branches = new BranchExtraction(opened, entries);
  }

  /**
   * Extracts each surface. Output that a toolchain refuses is an error, but where it is already
   * kept in format 1: a build that passed must not start to fail.
   *
   * @param earlier the version that this one is to be compared with
   */
  public static ApiVersion of(OpenedPackage opened, int threads, @Nullable ApiVersion earlier) {
    return start(opened, threads, earlier, KeptParts.NONE).finish();
  }

  /** Does the parts whose last results do not hold. */
  public static Extraction start(
      OpenedPackage opened, int threads, @Nullable ApiVersion earlier, KeptParts parts) {
    opened.prepare();
    Extraction extraction = new Extraction(opened, earlier, parts);
    extraction.recordProblems();
    extraction.run(threads);
    return extraction;
  }

  /** Returns whether no entry has failed. */
  public boolean isWhole() {
    return entries.values().stream().allMatch(entry -> entry.errors().isEmpty());
  }

  /** Joins the parts, takes out what is ignored, and finds the facts of the whole package. */
  public ApiVersion finish() {
    FactFinder facts = new FactFinder(opened);
    SharingFinder sharing = new SharingFinder(opened.hooks());
    for (Supplier<Findings> part : findings) {
      Findings found = part.get();
      facts.addAll(found.facts());
      sharing.addAll(found.places());
      warnings.addAll(found.warnings());
    }
    Selection selection = opened.selection();
    Ignoring ignoring = new Ignoring(selection.ignored());
    List<VersionEntry> leftOut =
        earlier == null || selection.ignored().isEmpty()
            ? List.of()
            : earlier.entries().stream().filter(it -> !selection.covers(it.id())).toList();
    List<VersionEntry> kept = ignoring.apply(entries.values(), leftOut);
    ignoring.requireSomeLeft(entries.values(), kept, opened.entries().name());
    facts.addAll(sharing.found(kept));
    facts.readManifest(kept, earlier == null ? List.of() : earlier.facts(), parts);
    return new ApiVersion(
        opened.entries().surface().withFacts(facts.found()),
        selection,
        kept,
        opened,
        ignoring.names());
  }

  /** Returns, after {@link #finish}, the warnings that belong to no entry. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  private void recordProblems() {
    for (EntryProblem problem : opened.entries().problems()) {
      Objects.requireNonNull(entries.get(SnapshotId.of(problem.subpath(), problem.surface())))
          .failToResolve(problem.loader().name(), opened.files().explain(problem.diagnostic()));
    }
  }

  private void run(int threads) {
    // A type stays with the entry that printed it before, even if this run leaves that one out.
    Set<String> leftOut =
        earlier == null || declared.isEmpty()
            ? Set.of()
            : new TreeSet<>(earlier.importedButLeftOut(opened.selection()));
    parts.begin();
    Optional<Runnable> declarations =
        task(
            entries.keySet().stream()
                .filter(id -> id.surface().orElseThrow() == Surface.TYPES)
                .toList(),
            List.of(declared, leftOut, opened.entries().surface()),
            finders -> readDeclarations(leftOut, finders));
    try (Workers workers = new Workers(threads);
        RuntimeExtractor extractor =
            new RuntimeExtractor(
                opened.files(), opened.manifests(), Settings.forRuntime(opened.options()))) {
      List<Runnable> counted = new ArrayList<>(declarations.stream().toList());
      List<EntryPoint> ahead = new ArrayList<>();
      for (List<EntryPoint> scripts : scriptsBySubpath) {
        scriptTask(extractor, scripts)
            .ifPresent(
                task -> {
                  counted.add(task);
                  laterFiles(scripts).stream()
                      .filter(it -> !partOf(it).holds())
                      .forEach(ahead::add);
                });
      }
      if (!counted.isEmpty()) {
        opened.options().progress().progress(opened.entries().name(), 0, counted.size());
      }
      List<Future<?>> tasks = new ArrayList<>();
      counted.forEach(task -> tasks.add(workers.submit(() -> counted(task, counted.size()))));
      // With few subpaths, a thread that is idle by now takes the loaders from the far end.
      for (EntryPoint script : ahead) {
        tasks.add(workers.submit(() -> Faults.of(() -> extractor.evaluateAhead(script))));
      }
      // A file that cannot be read defines no global, which is drift if it did before.
      task(
              List.of(),
              List.of(),
              finders -> Faults.of(() -> finders.facts().readCdnFiles(extractor)))
          .ifPresent(task -> tasks.add(workers.submit(Executors.callable(task))));
      tasks.forEach(Workers::await);
    }
  }

  private Optional<Runnable> scriptTask(RuntimeExtractor extractor, List<EntryPoint> scripts) {
    String subpath = scripts.get(0).subpath();
    return task(
        Stream.of(Surface.RUNTIME, Surface.SCHEMAS)
            .map(surface -> SnapshotId.of(subpath, surface))
            .filter(entries::containsKey)
            .toList(),
        List.of(scripts, kindsAt(subpath)),
        finders -> loadScripts(extractor, scripts, finders));
  }

  /**
   * Adds a part, and returns its work unless the cache has the result.
   *
   * @param ids the entries that it fills
   * @param arguments all that the work takes from the entry points of the package
   */
  private Optional<Runnable> task(List<SnapshotId> ids, List<?> arguments, Consumer<Finders> work) {
    List<VersionEntry> own = ids.stream().map(this::entryOf).toList();
    KeptParts.Part<Findings> part =
        parts.part(
            Findings.class,
            List.of(
                opened.entries().name(),
                arguments,
                ids.stream().map(branches::of).toList(),
                own.stream().map(it -> List.of(it.subpath(), it.surface(), it.errors())).toList()));
    AtomicReference<@Nullable Findings> fresh = new AtomicReference<>();
    Supplier<Findings> find =
        () -> {
          Finders finders = new Finders(new FactFinder(opened), new SharingFinder(opened.hooks()));
          work.accept(finders);
          ids.forEach(id -> finders.facts().addAll(branches.factsOf(id)));
          Findings found =
              new Findings(
                  own.stream().map(VersionEntry::state).toList(),
                  finders.facts().found(),
                  finders.sharing().places(),
                  finders.facts().warnings());
          fresh.set(found);
          return found;
        };
    findings.add(
        () -> {
          Findings found = fresh.get();
          if (found == null) {
            found = part.get(find);
            if (fresh.get() == null) {
              found
                  .entries()
                  .forEach(it -> entryOf(SnapshotId.of(it.subpath(), it.surface())).restore(it));
            }
          }
          return found;
        });
    return part.holds() ? Optional.empty() : Optional.of(() -> part.run(find));
  }

  /** Returns, last first, the loaders whose file no earlier one has. */
  private List<EntryPoint> laterFiles(List<EntryPoint> scripts) {
    List<EntryPoint> later = new ArrayList<>();
    if (opened.options().surfaces().contains(Surface.RUNTIME)) {
      Set<@Nullable Path> seen = new HashSet<>();
      for (EntryPoint script : scripts) {
        if (seen.add(script.script()) && seen.size() > 1) {
          later.add(0, script);
        }
      }
    }
    return later;
  }

  private int counted(Runnable task, int total) {
    task.run();
    synchronized (this) {
      opened.options().progress().progress(opened.entries().name(), ++tasksDone, total);
      return tasksDone;
    }
  }

  private void loadScripts(RuntimeExtractor extractor, List<EntryPoint> scripts, Finders finders) {
    if (opened.options().surfaces().contains(Surface.RUNTIME)) {
      load(scripts, Surface.RUNTIME, script -> exportsOf(script, extractor, finders));
      branches.addScripts(
          scripts.get(0).subpath(),
          script -> printed(script, extractor.extract(script)).map(Inspected::value));
    }
    if (opened.options().surfaces().contains(Surface.SCHEMAS)) {
      load(scripts, Surface.SCHEMAS, script -> schemasOf(script, extractor));
    }
  }

  private void load(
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
              entryOf(script, surface).add(script.loader().name(), seen.value());
            }
          };
      guarded(script, surface, () -> evaluate.apply(script).ifPresent(record));
    }
    // Last, because the package's own browser build has the first claim to that loader.
    needingBrowser.forEach(
        (script, printed) ->
            guarded(
                script,
                surface,
                () -> entryOf(script, surface).addNeedingBrowser(script.loader().name(), printed)));
  }

  private Optional<Inspected<PrintedApi>> exportsOf(
      EntryPoint script, RuntimeExtractor extractor, Finders finders) {
    Evaluated evaluated = partOf(script).get(() -> evaluate(script, extractor));
    finders.facts().addAll(evaluated.facts());
    finders.facts().warn(evaluated.warnings());
    finders.sharing().addAll(evaluated.places());
    return printed(script, evaluated.outcome());
  }

  /** An edit of the build for one loader need not run the builds for the others. */
  private KeptParts.Part<Evaluated> partOf(EntryPoint script) {
    return parts.innerPart(Evaluated.class, List.of(script, kindsAt(script.subpath())));
  }

  private Map<String, PackageSurface.Kind> kindsAt(String subpath) {
    return opened.entries().surface().subpaths().getOrDefault(subpath, Map.of());
  }

  private Evaluated evaluate(EntryPoint script, RuntimeExtractor extractor) {
    Optional<RuntimeOutcome> fallback =
        wasInFormatOne(script) ? extractor.fallbackFromWebAssembly(script) : Optional.empty();
    if (fallback.isPresent()) {
      return new Evaluated(fallback.get(), List.of(), List.of(), List.of());
    }
    FactFinder facts = new FactFinder(opened);
    SharingFinder sharing = new SharingFinder(opened.hooks());
    RuntimeOutcome outcome = extractor.extract(script);
    Optional<Diagnostic> inPlainBrowser = extractor.failureWithoutPolyfills(script);
    if (inPlainBrowser.isPresent() && wasInFormatOne(script)) {
      // Format 1 has no facts, so only the error can tell of this break.
      throw new ApiSnapshotException(inPlainBrowser.get());
    }
    facts.readScript(script);
    facts.readLoading(script, extractor);
    facts.readImports(script, outcome, extractor);
    if (outcome instanceof RuntimeOutcome.Loaded loaded) {
      sharing.readValues(script, loaded.surface(), loaded.places());
    } else if (outcome instanceof RuntimeOutcome.NeedsBrowser second) {
      sharing.readValues(script, second.surface(), second.places());
    }
    return new Evaluated(outcome, facts.found(), sharing.places(), facts.warnings());
  }

  private Optional<Inspected<PrintedApi>> printed(EntryPoint script, RuntimeOutcome outcome) {
    if (outcome instanceof RuntimeOutcome.Loaded loaded) {
      return Optional.of(new Inspected<>(printed(script, loaded.surface()), false));
    }
    if (outcome instanceof RuntimeOutcome.NeedsBrowser second) {
      return Optional.of(new Inspected<>(printed(script, second.surface()), true));
    }
    return Optional.empty();
  }

  /** Most entries export no schema, and get no file for that. */
  private Optional<Inspected<PrintedApi>> schemasOf(EntryPoint script, RuntimeExtractor extractor) {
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

  private boolean wasInFormatOne(EntryPoint script) {
    return earlier != null
        && earlier.entry(SnapshotId.of(script.subpath(), Surface.RUNTIME)).isInFormatOne();
  }

  private PrintedApi printed(EntryPoint script, RuntimeSurface surface) {
    Diagnostic refusal = surface.origin().compilation().refusal();
    if (refusal != null && !wasInFormatOne(script)) {
      throw new ApiSnapshotException(refusal);
    }
    return SharedHeap.run(() -> printer.print(script.subpath(), surface));
  }

  private void readDeclarations(Set<String> leftOut, Finders finders) {
    if (declared.isEmpty()) {
      return;
    }
    List<EntryPoint> withHomes = new ArrayList<>(declared);
    withHomes.addAll(opened.declaredAt(leftOut));
    DeclarationReading reading = DeclarationReading.of(opened, withHomes);
    // Loaders with the same files get the very same outcome, which is printed once.
    IdentityHashMap<DeclarationOutcome, PrintedApi> printed = new IdentityHashMap<>();
    BiFunction<String, DeclarationOutcome.Read, PrintedApi> print =
        (subpath, read) ->
            printed.computeIfAbsent(
                read,
                unused ->
                    SharedHeap.run(
                        () ->
                            printer.print(
                                subpath, Surface.TYPES, new EntryApi.Declared(read.surface()))));
    for (EntryPoint entry : declared) {
      guarded(entry, Surface.TYPES, () -> addDeclarations(entry, reading, finders, print));
    }
    branches.addDeclarations(
        leftOut, points -> DeclarationReading.of(opened, points).recorded(), print);
  }

  /** Beside format 1, a bundled dependency that cannot be followed is no error: it was none. */
  private void addDeclarations(
      EntryPoint entryPoint,
      DeclarationReading reading,
      Finders finders,
      BiFunction<String, DeclarationOutcome.Read, PrintedApi> print) {
    DeclarationOutcome.Read byName = readOrThrow(reading.byName().get(entryPoint));
    DeclarationOutcome followed = reading.recorded().get(entryPoint);
    boolean besideFormatOne =
        reading.followsDependencies()
            && earlier != null
            && earlier.entry(SnapshotId.of(entryPoint.subpath(), Surface.TYPES)).isInFormatOne();
    DeclarationOutcome.Read recorded =
        besideFormatOne && followed instanceof DeclarationOutcome.Failed
            ? byName
            : readOrThrow(followed);
    finders.facts().readDeclarations(entryPoint, byName);
    finders.sharing().readTypes(entryPoint, recorded.places());
    PrintedApi api = print.apply(entryPoint.subpath(), recorded);
    entryOf(entryPoint, Surface.TYPES)
        .add(
            entryPoint.loader().name(),
            besideFormatOne
                ? api.besideFormatOneAs(print.apply(entryPoint.subpath(), byName))
                : api);
  }

  private static DeclarationOutcome.Read readOrThrow(@Nullable DeclarationOutcome outcome) {
    if (outcome instanceof DeclarationOutcome.Failed failed) {
      throw new ApiSnapshotException(failed.diagnostic());
    }
    return (DeclarationOutcome.Read) Objects.requireNonNull(outcome);
  }

  private void guarded(EntryPoint entryPoint, Surface surface, Runnable step) {
    Faults.of(step)
        .ifPresent(
            fault ->
                entryOf(entryPoint, surface)
                    .fail(entryPoint.loader().name(), opened.files().explain(fault)));
  }

  private VersionEntry entryOf(EntryPoint entryPoint, Surface surface) {
    return entryOf(SnapshotId.of(entryPoint.subpath(), surface));
  }

  private VersionEntry entryOf(SnapshotId id) {
    return Objects.requireNonNull(entries.get(id));
  }
}
