package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Protect;
import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.internal.version.StoredSnapshot;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How all of a package stands to its stored files, and what an update would do. It touches none.
 */
final class FolderPlan {
  private final SnapshotFolder folder;
  private final VersionComparison comparison;
  private final Protect protect;
  private final List<EntryFiles> entries = new ArrayList<>();
  private final List<SnapshotId> gone = new ArrayList<>();
  private final FilePlan ofPackage;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<Change> fileChanges = new ArrayList<>();

  FolderPlan(OpenedPackage opened, ApiVersion current, SnapshotFolder folder, Ownership ownership) {
    this.folder = folder;
    this.protect = opened.options().protect();
    this.ofPackage = new FilePlan(folder.store());
    Set<SnapshotId> ids = new HashSet<>(opened.ids());
    List<String> namesThatStay = new ArrayList<>();
    folder
        .byId()
        .forEach(
            (id, files) -> {
              if (ids.contains(id) || !current.covers(id)) {
                files.forEach(file -> namesThatStay.add(file.file().name()));
              } else {
                gone.add(id);
              }
            });
    List<String> subpaths =
        current.entries().stream().map(VersionEntry::subpath).distinct().toList();
    SnapshotNames names =
        new SnapshotNames(Settings.forSnapshots(opened.options()), subpaths, namesThatStay);
    List<StoredSnapshot> unplaced = new ArrayList<>();
    for (StoredSnapshot stray : folder.strays()) {
      if (opened.options().surfaces().contains(Objects.requireNonNull(stray.file().surface()))) {
        ownerOf(stray, current, names)
            .ifPresentOrElse(id -> folder.assign(id, stray), () -> unplaced.add(stray));
      }
    }
    ApiVersion recorded = folder.version(opened.selection());
    this.comparison = new VersionComparison(recorded, current);
    planManifest(Objects.requireNonNull(comparison.newerManifest()), ownership);
    recorded.leftOutBeside(current, folder.store().display("")).ifPresent(warnings::add);
    namesThatStay.stream().filter(names::clashes).findFirst().ifPresent(this::warnOfClash);
    unplaced.forEach(this::discard);
    Function<SnapshotId, EntryFiles> filesOf =
        id ->
            new EntryFiles(
                current.entry(id),
                recorded.entry(id),
                comparison,
                folder,
                names,
                current::coversLoader);
    current.entries().forEach(entry -> entries.add(filesOf.apply(entry.id())));
    gone.forEach(id -> ofPackage.addObsolete(filesOf.apply(id).result()));
  }

  private void warnOfClash(String name) {
    warnings.add(
        Diagnostic.in(
            folder.store().display(name),
            "this name differs from another only by case, so Windows and macOS cannot hold both",
            "An update renames it."));
  }

  /** Returns what is amiss with the stored files without being drift. */
  List<Diagnostic> warnings() {
    return warnings;
  }

  /** Where a header is damaged, the file's name is all that there is to go by. */
  private static Optional<SnapshotId> ownerOf(
      StoredSnapshot stray, ApiVersion current, SnapshotNames names) {
    return current.entries().stream()
        .filter(
            entry ->
                stray.file().header() == null
                    && names.belongsTo(stray.file().name(), entry.subpath(), entry.surface()))
        .map(VersionEntry::id)
        .findFirst();
  }

  private void discard(StoredSnapshot stray) {
    StoredFile file = stray.file();
    ofPackage.outdated.add(file);
    stray.headerDamage().ifPresent(ofPackage.damage::add);
    if (file.header() != null) {
      ofPackage.differs(file.name(), file.text(), "");
      fileChanges.add(Rule.ENTRY_REMOVED.of(file.header().specifier(), ""));
    }
  }

  private void planManifest(PackageSurface current, Ownership ownership) {
    StoredSnapshot stored = folder.packageSnapshot();
    String text = PackageSnapshot.print(current, ownership.wayToRecord());
    if (stored == null) {
      ofPackage.writes.put(PackageSnapshot.FILE_NAME, text);
      ofPackage.differs(PackageSnapshot.FILE_NAME, "", text);
      fileChanges.add(Rule.PACKAGE_SNAPSHOT_MISSING.of("", ""));
      return;
    }
    folder.manifestDamage().ifPresent(ofPackage.damage::add);
    String storedWay =
        folder.manifest() == null ? null : PackageSnapshot.folderIn(stored.file().text());
    ofPackage.same(
        PackageSnapshot.FILE_NAME, stored.file().text(), PackageSnapshot.print(current, storedWay));
    boolean same = text.equals(stored.file().text()) || !comparison.manifestsDiffer();
    // What is not compared, as the facts of an entry in format 1, is still to be recorded.
    if (!current.equals(folder.manifest())
        || isOlderFormat(stored)
        || !Objects.equals(storedWay, ownership.wayToRecord())) {
      ofPackage.writes.put(PackageSnapshot.FILE_NAME, text);
      ofPackage.outdated.add(stored.file());
      if (folder.manifest() != null && !same) {
        ofPackage.differs(PackageSnapshot.FILE_NAME, stored.file().text(), text);
      }
    }
  }

  private static boolean isOlderFormat(@Nullable StoredSnapshot stored) {
    return stored != null && stored.file().format() < SnapshotHeader.FORMAT;
  }

  /** Returns the plan for package.snapshot.json and for the obsolete files. */
  FilePlan ofPackage() {
    return ofPackage;
  }

  List<EntryFiles> entries() {
    return entries;
  }

  Stream<FilePlan> filePlans() {
    return Stream.concat(Stream.of(ofPackage), entries.stream().map(EntryFiles::result));
  }

  boolean hasDrift() {
    return filePlans().anyMatch(files -> !files.drifted.isEmpty());
  }

  /** Returns whether an update would write any file in a newer format. */
  boolean hasOlderFormat() {
    return isOlderFormat(folder.packageSnapshot())
        || entries.stream().anyMatch(EntryFiles::hasOlderFormat);
  }

  /** Returns the changes by result; those of entries that are gone are the package's. */
  Map<SnapshotId, List<Change>> changes(ChangePolicy policy) {
    Map<SnapshotId, List<Change>> changes = new LinkedHashMap<>(comparison.changes(protect));
    List<Change> own = new ArrayList<>(changes.getOrDefault(SnapshotId.ofPackage(), List.of()));
    own.addAll(fileChanges);
    gone.forEach(id -> own.addAll(changes.getOrDefault(id, List.of())));
    changes.put(SnapshotId.ofPackage(), own.stream().distinct().toList());
    changes.replaceAll((id, found) -> policy.judge(found, comparison::pinOf));
    return changes;
  }
}
