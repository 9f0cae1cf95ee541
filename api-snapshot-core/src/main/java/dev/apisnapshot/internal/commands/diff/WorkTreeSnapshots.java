package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.packages.OutputFolders;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.ChangeLocator;
import dev.apisnapshot.internal.report.FileChange;
import dev.apisnapshot.internal.report.NearestLines;
import dev.apisnapshot.internal.report.PackageSite;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.internal.version.StoredSnapshot;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The snapshots that a diff's changes point at: those in the work tree, as a review shows no
 * others. They may be of either side, or of neither.
 */
final class WorkTreeSnapshots {
  private final Options options;
  private final PackageSite site;

  /** Takes the folder that a side names, or else the package's own. */
  WorkTreeSnapshots(Options options, String name, DiffSide oldSide, DiffSide newSide) {
    this.options = options;
    Path named = options.packages().get(0);
    Path root =
        newSide instanceof DiffSide.Built built && named.equals(options.cwd())
            ? built.root()
            : named;
    Path folder =
        Stream.of(newSide, oldSide)
            .flatMap(side -> folderOf(side).stream())
            .findFirst()
            .orElseGet(() -> new OutputFolders(options).of(root, name));
    this.site =
        new PackageSite(Checkout.around(options.cwd(), options.hostEnvironment()), root, folder);
  }

  private static Optional<Path> folderOf(DiffSide side) {
    if (side instanceof DiffSide.AtRef atRef) {
      return Optional.ofNullable(atRef.folder());
    }
    return side instanceof DiffSide.Snapshots given
        ? Optional.of(given.folder())
        : Optional.empty();
  }

  PackageSite site() {
    return site;
  }

  /** Returns the changes with their places. Snapshots that cannot be read give none. */
  List<Change> place(Map<SnapshotId, List<Change>> changes, ApiVersion before, ApiVersion after) {
    List<Change> unplaced = changes.values().stream().flatMap(List::stream).distinct().toList();
    return unplaced.isEmpty()
        ? unplaced
        : Faults.attempt(() -> placeInFolder(changes, before, after), noPartOfTheDiff -> unplaced);
  }

  private List<Change> placeInFolder(
      Map<SnapshotId, List<Change>> changes, ApiVersion before, ApiVersion after) {
    SnapshotStore store = new SnapshotStore(site.snapshots(), Settings.forSnapshots(options));
    SnapshotFolder folder = new SnapshotFolder(store, store.readAll(), null);
    List<Change> placed = new ArrayList<>();
    changes.forEach(
        (id, found) -> {
          List<FileChange> files =
              storedFor(id, folder).stream()
                  .map(
                      stored ->
                          new FileChange(
                              store.pathOf(stored.file().name()),
                              store.display(stored.file().name()),
                              stored.file().text(),
                              otherText(id, stored, before, after)))
                  .toList();
          placed.addAll(NearestLines.complete(ChangeLocator.locate(found, files), files));
        });
    return placed.stream().distinct().toList();
  }

  private static List<StoredSnapshot> storedFor(SnapshotId id, SnapshotFolder folder) {
    return id.subpath().isPresent()
        ? folder.byId().getOrDefault(id, List.of())
        : Stream.ofNullable(folder.packageSnapshot()).toList();
  }

  /**
   * Returns the file as the side has it that it is not of, so that the two differ by the changes.
   */
  private static String otherText(
      SnapshotId id, StoredSnapshot stored, ApiVersion before, ApiVersion after) {
    String newer = textIn(after, id, stored);
    return newer.equals(stored.file().text()) ? textIn(before, id, stored) : newer;
  }

  private static String textIn(ApiVersion version, SnapshotId id, StoredSnapshot stored) {
    if (id.subpath().isEmpty()) {
      PackageSurface manifest = version.manifest();
      return manifest == null
          ? ""
          : PackageSnapshot.print(manifest, PackageSnapshot.folderIn(stored.file().text()));
    }
    VersionEntry entry = version.entry(id);
    return entry.variants().stream()
        .filter(variant -> variant.loaders().stream().anyMatch(stored.loaders()::contains))
        .findFirst()
        .map(entry::textOf)
        .orElse("");
  }
}
