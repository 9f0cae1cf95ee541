package dev.apisnapshot.internal.version;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.KeptParts;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.runtime.RuntimeExtractor;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Extracts all surfaces of a package: the declarations in one task, and beside it one task for each
 * subpath's scripts. No two tasks fill the same entry, so the number of threads changes nothing.
 * Each is a part that the cache may still have; what needs several of them is done at the end.
 */
public final class Extraction {
  private final OpenedPackage opened;
  private final @Nullable ApiVersion earlier;
  private final KeptParts parts;
  private final EntryTable entries;
  private final BranchExtraction branches;
  private final List<ExtractionPart> all = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private int tasksDone;

  private Extraction(OpenedPackage opened, @Nullable ApiVersion earlier, KeptParts parts) {
    this.opened = opened;
    this.earlier = earlier;
    this.parts = parts;
    this.entries = new EntryTable(opened, earlier);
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

  /** Gets ready for scripts in the background, if the options ask for any to be run. */
  public static void expectScripts(Options options) {
    if (!Set.of(Surface.TYPES).containsAll(options.surfaces())) {
      RuntimeExtractor.prepare();
    }
  }

  /** Does the parts whose last results do not hold. */
  public static Extraction start(
      OpenedPackage opened, int threads, @Nullable ApiVersion earlier, KeptParts parts) {
    opened.prepare();
    Extraction extraction = new Extraction(opened, earlier, parts);
    extraction.run(threads);
    return extraction;
  }

  /** Joins the parts, takes out what is ignored, and finds the facts of the whole package. */
  public ApiVersion finish() {
    FactFinder facts = new FactFinder(opened);
    SharingFinder sharing = new SharingFinder(opened.hooks());
    for (ExtractionPart part : all) {
      Findings found = part.findings();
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
    List<VersionEntry> kept = ignoring.apply(entries.all(), leftOut);
    ignoring.requireSomeLeft(entries.all(), kept, opened.entries().name());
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

  private void run(int threads) {
    Set<String> leftOut = homesLeftOut();
    parts.begin();
    List<ExtractionPart> due = new ArrayList<>();
    ExtractionPart declarations = declarations(leftOut);
    if (declarations.isDue()) {
      due.add(declarations);
    }
    try (Workers workers = new Workers(threads);
        RuntimeExtractor extractor =
            new RuntimeExtractor(
                opened.files(), opened.manifests(), Settings.forRuntime(opened.options()))) {
      ScriptExtraction loading = new ScriptExtraction(opened, entries, branches, parts, extractor);
      List<EntryPoint> ahead = new ArrayList<>();
      for (List<EntryPoint> scripts : scriptsBySubpath()) {
        ExtractionPart part = scripts(loading, scripts);
        if (part.isDue()) {
          due.add(part);
          ahead.addAll(loading.laterFiles(scripts));
        }
      }
      if (!due.isEmpty()) {
        opened.options().progress().progress(opened.entries().name(), 0, due.size());
      }
      List<Future<?>> tasks = new ArrayList<>();
      due.forEach(part -> tasks.add(workers.submit(() -> counted(part, due.size()))));
      // With few subpaths, a thread that is idle by now takes the loaders from the far end.
      for (EntryPoint script : ahead) {
        tasks.add(workers.submit(() -> Faults.of(() -> extractor.evaluateAhead(script))));
      }
      ExtractionPart cdnFiles = cdnFiles(extractor);
      if (cdnFiles.isDue()) {
        tasks.add(workers.submit(Executors.callable(cdnFiles::run)));
      }
      tasks.forEach(Workers::await);
    }
  }

  private int counted(ExtractionPart part, int total) {
    part.run();
    synchronized (this) {
      opened.options().progress().progress(opened.entries().name(), ++tasksDone, total);
      return tasksDone;
    }
  }

  private ExtractionPart declarations(Set<String> leftOut) {
    List<EntryPoint> declared = opened.entryPoints(Surface.TYPES);
    return addPart(
        entries.all().stream().filter(entry -> entry.surface() == Surface.TYPES).toList(),
        List.of(declared, leftOut, opened.entries().surface()),
        finders -> new TypesExtraction(opened, entries, branches).read(declared, leftOut, finders));
  }

  /** A type stays with the entry that printed it before, even if this run leaves that one out. */
  private Set<String> homesLeftOut() {
    return earlier == null || opened.entryPoints(Surface.TYPES).isEmpty()
        ? Set.of()
        : new TreeSet<>(earlier.importedButLeftOut(opened.selection()));
  }

  private Collection<List<EntryPoint>> scriptsBySubpath() {
    return opened.entryPoints(Surface.RUNTIME).stream()
        .collect(groupingBy(EntryPoint::subpath, LinkedHashMap::new, toList()))
        .values();
  }

  private ExtractionPart scripts(ScriptExtraction loading, List<EntryPoint> scripts) {
    String subpath = scripts.get(0).subpath();
    return addPart(
        Stream.of(Surface.RUNTIME, Surface.SCHEMAS)
            .map(surface -> SnapshotId.of(subpath, surface))
            .filter(entries::has)
            .map(entries::of)
            .toList(),
        List.of(scripts, opened.entries().surface().kindsAt(subpath)),
        finders -> loading.load(scripts, finders));
  }

  /** A file that cannot be read defines no global, which is drift if it did before. */
  private ExtractionPart cdnFiles(RuntimeExtractor extractor) {
    return addPart(
        List.of(), List.of(), finders -> Faults.of(() -> finders.facts().readCdnFiles(extractor)));
  }

  /**
   * Adds a part to those that {@link #finish} joins.
   *
   * @param own the entries that it fills
   * @param arguments all that the work takes from the entry points of the package
   */
  private ExtractionPart addPart(
      List<VersionEntry> own, List<?> arguments, Consumer<Finders> work) {
    List<?> key =
        List.of(
            opened.entries().name(),
            arguments,
            own.stream().map(it -> branches.of(it.id())).toList(),
            own.stream().map(it -> List.of(it.subpath(), it.surface(), it.errors())).toList());
    Consumer<Finders> withBranches =
        work.andThen(
            finders -> own.forEach(it -> finders.facts().addAll(branches.factsOf(it.id()))));
    ExtractionPart part =
        new ExtractionPart(opened, own, parts.part(Findings.class, key), withBranches);
    all.add(part);
    return part;
  }
}
