package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.packages.ProjectSurvey;
import dev.apisnapshot.internal.packages.StoredPackage;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Keeps an update from replacing, unnoticed, the snapshots of a package that is not in the run. */
final class Takeover {
  private Takeover() {}

  /**
   * Throws if the snapshots are another package's, and returns a warning if they may be.
   *
   * @param survey asked only if the name or most of the exports are not those that are stored
   */
  static List<Diagnostic> check(
      PackageContext context,
      ApiVersion current,
      ApiVersion recorded,
      SnapshotStore store,
      Supplier<ProjectSurvey> survey) {
    StoredPackage stored = StoredPackage.in(context.outputDir()).orElse(null);
    if (stored == null) {
      return List.of();
    }
    Path root = context.packageRoot();
    boolean sameName = stored.name().equals(Objects.requireNonNull(current.manifest()).name());
    boolean hadTheName = new NameHistory(root).atHead().map(stored.name()::equals).orElse(sameName);
    BooleanSupplier hasOtherOwner = () -> survey.get().hasOtherOwner(stored, root);
    String theirs = "the snapshots of `" + stored.name() + "`";
    if (!hadTheName && hasOtherOwner.getAsBoolean()) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              store.display(""),
              "the update would replace " + theirs + ", which is another package of this project",
              "Give each package a name and a folder of its own. If the snapshots are this package's, delete them first."));
    }
    if (!sameName) {
      return List.of(
          Diagnostic.in(
              store.display(""),
              "these were " + theirs + ", so the package counts as renamed",
              ""));
    }
    return current.resembles(recorded) || !hasOtherOwner.getAsBoolean()
        ? List.of()
        : List.of(
            Diagnostic.in(
                store.display(""),
                "another package is called `"
                    + stored.name()
                    + "` too, and these may have been its snapshots",
                "If so, restore them, and give each package an outputDir of its own."));
  }
}
