package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.OutputFolders;
import dev.apisnapshot.internal.packages.StoredPackage;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart packages that have no name but that of their folder, such as two called dist. Their
 * package snapshot records the way to that folder.
 */
final class Ownership {
  private final SnapshotStore store;
  private final Optional<Path> otherOwner;
  private final @Nullable String wayToRecord;

  Ownership(OpenedPackage opened, PackageContext context, SnapshotStore store) {
    this.store = store;
    Path root = context.packageRoot();
    Path folder = Surroundings.withoutLinks(context.outputDir());
    PackageJson manifest = opened.manifests().at(opened.files().root());
    boolean nameless = (manifest == null || manifest.name() == null) && Files.isDirectory(root);
    Optional<StoredPackage> stored = nameless ? StoredPackage.in(folder) : Optional.empty();
    this.otherOwner = stored.filter(it -> it.isOfAnotherThan(root)).map(StoredPackage::root);
    this.wayToRecord =
        otherOwner
            .or(
                () ->
                    Optional.of(Surroundings.withoutLinks(root))
                        .filter(real -> nameless && isInOneProject(real, folder))
                        .filter(real -> new OutputFolders(opened.options()).isByName()))
            .or(() -> stored.map(StoredPackage::root))
            .map(owner -> SlashPaths.between(folder, owner))
            .orElse(null);
  }

  /** The way to a folder outside the project differs from machine to machine. */
  private static boolean isInOneProject(Path root, Path folder) {
    return Surroundings.projectFoldersOf(folder).anyMatch(root::startsWith);
  }

  @Nullable String wayToRecord() {
    return wayToRecord;
  }

  /** Two builds of one API may share snapshots, so only a difference is an error. */
  void requireOwnOrSame(FolderPlan plan) {
    if (otherOwner.isPresent() && plan.hasDrift()) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              store.display(""),
              "these snapshots belong to another package whose folder has the same name, "
                  + otherOwner.get(),
              "Give each package a name or an outputDir of its own. If it has only moved, delete the line \"folder\" in "
                  + PackageSnapshot.FILE_NAME
                  + "."));
    }
  }
}
