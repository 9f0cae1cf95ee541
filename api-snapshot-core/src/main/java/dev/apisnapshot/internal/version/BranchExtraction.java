package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.BranchEntry;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the branches to entries whose standard loaders are done. A branch that cannot be read is a
 * fact and a warning, so that it is drift only where it once worked.
 */
final class BranchExtraction {
  private record Loaded(SnapshotId id, String loader) {}

  private final OpenedPackage opened;
  private final EntryTable entries;
  private final Map<SnapshotId, List<BranchEntry>> byId = new LinkedHashMap<>();
  private final Map<Loaded, Path> standardFiles = new HashMap<>();
  private final Map<SnapshotId, Map<Fact.Key, List<String>>> broken = new ConcurrentHashMap<>();

  BranchExtraction(OpenedPackage opened, EntryTable entries) {
    this.opened = opened;
    this.entries = entries;
    for (BranchEntry found : find(opened.options())) {
      if (entries.has(found.id())) {
        byId.computeIfAbsent(found.id(), unused -> new ArrayList<>()).add(found);
      }
    }
    for (Surface surface :
        byId.isEmpty() ? List.<Surface>of() : List.of(Surface.RUNTIME, Surface.TYPES)) {
      for (EntryPoint entry : opened.entryPoints(surface)) {
        standardFiles.put(
            new Loaded(SnapshotId.of(entry.subpath(), surface), entry.loader().name()),
            Objects.requireNonNull(
                surface == Surface.TYPES ? entry.declarations() : entry.script()));
      }
    }
  }

  private List<BranchEntry> find(Options options) {
    List<BranchEntry> found =
        BranchEntry.allIn(opened.files(), opened.manifests(), Settings.forEntries(options));
    if (!found.isEmpty()) {
      // A file that does not compile fails again when it is read, which is then reported.
      Faults.of(
          () ->
              opened
                  .files()
                  .prepare(found.stream().flatMap(it -> it.entry().files().stream()).toList()));
    }
    return found;
  }

  /**
   * Adds the scripts of one subpath.
   *
   * @param load gives nothing for a script that is not for its loader
   */
  void addScripts(String subpath, Function<EntryPoint, Optional<PrintedApi>> load) {
    for (BranchEntry found :
        byId.getOrDefault(SnapshotId.of(subpath, Surface.RUNTIME), List.of())) {
      Optional<String> twin =
          standardLoaders().filter(loader -> sharesFile(found, loader)).findFirst();
      if (twin.isPresent()) {
        copy(found, twin.get());
      } else {
        add(found, () -> load.apply(found.entry()));
      }
    }
  }

  /**
   * Adds all declarations. Those of a branch are read together, since they import from each other.
   *
   * @param leftOut the subpaths that this run does not check, and that are home to types
   */
  void addDeclarations(
      Set<String> leftOut,
      Function<List<EntryPoint>, Map<EntryPoint, DeclarationOutcome>> extract,
      BiFunction<String, DeclarationOutcome.Read, PrintedApi> print) {
    Map<Branch, List<BranchEntry>> byBranch =
        byId.values().stream()
            .flatMap(List::stream)
            .filter(found -> found.surface() == Surface.TYPES)
            .collect(
                Collectors.groupingBy(
                    BranchEntry::branch, LinkedHashMap::new, Collectors.toList()));
    List<BranchEntry> unread = new ArrayList<>();
    for (List<BranchEntry> all : byBranch.values()) {
      standardLoaders()
          .filter(loader -> all.stream().allMatch(found -> sharesFile(found, loader)))
          .min(Comparator.comparing(loader -> !loader.equals(all.get(0).branch().standard())))
          .ifPresentOrElse(
              twin -> all.forEach(found -> copy(found, twin)), () -> unread.addAll(all));
    }
    if (unread.isEmpty()) {
      return;
    }
    List<EntryPoint> points =
        Stream.concat(unread.stream(), declaredAt(leftOut)).map(BranchEntry::entry).toList();
    Map<EntryPoint, DeclarationOutcome> outcomes = extract.apply(points);
    for (BranchEntry found : unread) {
      add(
          found,
          () -> {
            DeclarationOutcome outcome = Objects.requireNonNull(outcomes.get(found.entry()));
            if (outcome instanceof DeclarationOutcome.Failed failed) {
              throw new ApiSnapshotException(failed.diagnostic());
            }
            return Optional.of(
                print.apply(found.entry().subpath(), (DeclarationOutcome.Read) outcome));
          });
    }
  }

  private Stream<BranchEntry> declaredAt(Set<String> subpaths) {
    return subpaths.isEmpty()
        ? Stream.empty()
        : find(opened.optionsForDeclarationsAt(subpaths)).stream()
            .filter(found -> subpaths.contains(found.entry().subpath()));
  }

  private static Stream<String> standardLoaders() {
    return Stream.of(Loader.BROWSER, Loader.MODULE, Loader.REQUIRE, Loader.IMPORT)
        .map(Loader::name);
  }

  private boolean sharesFile(BranchEntry found, String loader) {
    Path file = found.file();
    return file != null && file.equals(standardFiles.get(new Loaded(found.id(), loader)));
  }

  private void copy(BranchEntry found, String twin) {
    PrintedApi printed = entryOf(found).seenBy(twin);
    if (printed != null) {
      add(found, () -> Optional.of(printed));
    }
  }

  private void add(BranchEntry found, Supplier<Optional<PrintedApi>> read) {
    VersionEntry entry = entryOf(found);
    if (!entry.errors().isEmpty()) {
      return;
    }
    if (found.file() == null) {
      lacks(found, found.problem());
      return;
    }
    Faults.of(
            () ->
                read.get()
                    .ifPresentOrElse(
                        printed -> {
                          PrintedApi usual = BranchStandIns.usualFor(found.branch(), entry);
                          if (usual == null || !usual.sameAs(printed)) {
                            entry.add(found.branch().name(), printed);
                          }
                        },
                        () -> lacks(found, null)))
        .ifPresent(fault -> lacks(found, fault));
  }

  /** A branch is not expected to get what the loaders that it is made of do not get. */
  private void lacks(BranchEntry found, @Nullable Diagnostic fault) {
    Branch branch = found.branch();
    boolean expected =
        standardFiles.containsKey(new Loaded(found.id(), branch.standard()))
            && (!branch.equals(Branch.BROWSER_REQUIRE)
                || standardFiles.containsKey(new Loaded(found.id(), Loader.REQUIRE.name())));
    if (expected || fault != null) {
      broken
          .computeIfAbsent(found.id(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(
              branch.keyOfBroken(found.entry().subpath(), found.surface()),
              unused -> new ArrayList<>())
          .add(branch.name());
    }
    if (fault != null) {
      entryOf(found).warn(opened.files().explain(fault));
    }
  }

  private VersionEntry entryOf(BranchEntry found) {
    return entries.of(found.id());
  }

  List<BranchEntry> of(SnapshotId id) {
    return byId.getOrDefault(id, List.of());
  }

  List<Fact> factsOf(SnapshotId id) {
    return broken.getOrDefault(id, Map.of()).entrySet().stream()
        .map(it -> Fact.names(it.getKey(), it.getValue()))
        .toList();
  }
}
