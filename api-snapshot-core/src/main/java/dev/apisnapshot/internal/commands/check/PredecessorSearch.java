package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.commands.check.Predecessor.Tie;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.OutputFolders;
import dev.apisnapshot.internal.packages.ProjectSurvey;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.packages.StoredPackage;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds out whether a first run really is one. The package's snapshots may lie under its former
 * name, or where another working folder or outputDir put them.
 */
final class PredecessorSearch {
  private final PackageContext context;
  private final OpenedPackage opened;
  private final ApiVersion current;
  private final List<PackageContext> others;
  private final Set<Path> foldersOfRun;
  private final OutputFolders folders;
  private final ProjectSurvey survey;
  private final Set<Path> near = new LinkedHashSet<>();
  private final Optional<String> committedName;
  private final List<Diagnostic> unclaimed = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param others the other packages of the run, whose snapshots are their own
   * @param foldersOfRun the real paths of all output folders of the run
   */
  PredecessorSearch(
      PackageContext context,
      OpenedPackage opened,
      ApiVersion current,
      List<PackageContext> others,
      Set<Path> foldersOfRun,
      ProjectSurvey survey) {
    this.context = context;
    this.opened = opened;
    this.current = current;
    this.others = others;
    this.foldersOfRun = foldersOfRun;
    this.survey = survey;
    this.folders = new OutputFolders(opened.options());
    near.addAll(folders.near(context.packageRoot(), survey));
    this.committedName = new NameHistory(context.packageRoot()).atHead();
  }

  /** Returns the folder that the package had under the name that git's HEAD gives it. */
  Optional<Path> committedFolder() {
    return committedName
        .filter(name -> others.stream().noneMatch(other -> other.packageName().equals(name)))
        .map(this::folderFor)
        .filter(folder -> !folder.equals(context.outputDir()));
  }

  /** Returns the snapshots that are most surely the package's. */
  Optional<Predecessor> find() {
    Set<Path> seen = new HashSet<>();
    return Stream.of(committedFolder().stream(), near.stream(), survey.snapshotFolders().stream())
        .flatMap(some -> some)
        .filter(folder -> !foldersOfRun.contains(folder))
        .filter(
            folder -> {
              Path real = Surroundings.withoutLinks(folder);
              return !foldersOfRun.contains(real) && seen.add(real);
            })
        .flatMap(folder -> storedIn(folder).stream())
        .flatMap(stored -> tieTo(stored).map(tie -> Map.entry(stored, tie)).stream())
        .min(Map.Entry.comparingByValue())
        .map(best -> Predecessor.of(read(best.getKey()), best.getValue(), opened, current));
  }

  /** Returns a warning if {@link #find} met snapshots that seem to be no package's. */
  List<Diagnostic> unclaimed() {
    return unclaimed.stream().limit(1).toList();
  }

  private Optional<StoredPackage> storedIn(Path folder) {
    Optional<StoredPackage> stored = StoredPackage.in(folder);
    if (stored.isEmpty()) {
      reportUnreadable(folder);
    }
    return stored;
  }

  /** Without a package snapshot to name their owner, only git can say whose snapshots these are. */
  private void reportUnreadable(Path folder) {
    boolean committed = committedFolder().equals(Optional.of(folder));
    SnapshotStore store = storeAt(folder);
    if ((!committed && !near.contains(folder)) || store.readAll().isEmpty()) {
      return;
    }
    String file = store.display(PackageSnapshot.FILE_NAME);
    String remedy =
        "Restore the file from version control, or delete the folder if it is obsolete.";
    if (committed || nameAtLastChangeOf(folder).map(this::folderFor).equals(Optional.of(folder))) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              file,
              "this cannot be read, and its folder is that of this package's former name",
              remedy));
    }
    unclaimed.add(
        Diagnostic.in(file, "this cannot be read, and this package is taken to be new", remedy));
  }

  private Optional<Tie> tieTo(StoredPackage stored) {
    boolean inRun = others.stream().anyMatch(other -> other.packageName().equals(stored.name()));
    boolean taken = inRun || survey.hasOtherOwner(stored, context.packageRoot());
    if (stored.name().equals(opened.entries().name())) {
      // A set under another outputDir may be intended.
      Tie tie = folders.mayHaveWritten(stored) ? Tie.LIKELY : Tie.POSSIBLE;
      return taken ? Optional.empty() : Optional.of(tie);
    }
    if (taken) {
      requireDistinctFrom(stored);
      // A build may have left a copy of the old package.json behind.
      return Optional.of(Tie.POSSIBLE).filter(tie -> !inRun && isCommittedName(stored));
    }
    return tieToOrphan(stored);
  }

  /** A package that was not found may be a WebJar, or not built yet, so that alone says nothing. */
  private Optional<Tie> tieToOrphan(StoredPackage stored) {
    boolean isNear = near.contains(stored.folder());
    if (stored.isOf(context.packageRoot())
        || isCommittedName(stored)
        || (isNear && hadNameOf(stored))) {
      return Optional.of(isNear ? Tie.RENAMED : Tie.LIKELY);
    }
    if (!isNear) {
      return Optional.empty();
    }
    SnapshotFolder folder = read(stored);
    if (current.resembles(folder.version(opened.selection()))) {
      return Optional.of(survey.isComplete() ? Tie.LIKELY : Tie.POSSIBLE);
    }
    unclaimed.add(
        Diagnostic.in(
            folder.store().display(""),
            "no package called `" + stored.name() + "` was found, and this one is taken to be new",
            "If it was renamed, compare the two with diff, and delete the old snapshots."));
    return Optional.empty();
  }

  private void requireDistinctFrom(StoredPackage stored) {
    if (stored.folder().toString().equalsIgnoreCase(context.outputDir().toString())) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              read(stored).store().display(""),
              "this folder of `"
                  + stored.name()
                  + "` would be this package's too on Windows and macOS",
              "Give the two packages names that differ in more than case, or an outputDir each."));
    }
  }

  private SnapshotFolder read(StoredPackage stored) {
    SnapshotStore store = storeAt(stored.folder());
    return new SnapshotFolder(store, store.readAll(), stored.name());
  }

  private SnapshotStore storeAt(Path folder) {
    return new SnapshotStore(folder, Settings.forSnapshots(opened.options()));
  }

  private Path folderFor(String name) {
    return folders.of(context.packageRoot(), name);
  }

  private boolean isCommittedName(StoredPackage stored) {
    return committedName.equals(Optional.of(stored.name()));
  }

  /** The rename may be committed already. */
  private boolean hadNameOf(StoredPackage stored) {
    return nameAtLastChangeOf(stored.folder()).equals(Optional.of(stored.name()));
  }

  private Optional<String> nameAtLastChangeOf(Path folder) {
    return new NameHistory(context.packageRoot())
        .atLastChangeOf(folder.resolve(PackageSnapshot.FILE_NAME));
  }
}
