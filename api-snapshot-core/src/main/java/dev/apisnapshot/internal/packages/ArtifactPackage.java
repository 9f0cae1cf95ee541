package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.ShippedPackage;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/** Says where an artifact holds the package that the options name. */
public final class ArtifactPackage {
  private ArtifactPackage() {}

  /** Returns a package argument. */
  public static Path in(FetchedArtifact artifact, Options options) {
    List<RunPackage> packages =
        Workers.call(
            () -> PackageLocator.locate(options, new PackageRoots(Settings.forRoots(options))));
    // The others would pass as newly added.
    if (packages.size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              artifact.coordinates(),
              "an artifact is compared with one package, but the options name " + packages.size(),
              "Give each a diff of its own, or compare them all with last-release."));
    }
    PackageContext own = packages.get(0).context();
    try {
      return ShippedPackage.in(
          artifact, own.packageName(), own.packageRoot(), options.entries().values());
    } catch (ApiSnapshotException refusal) {
      Diagnostic fault = refusal.diagnostic();
      throw new ApiSnapshotException(
          Diagnostic.in(fault.file().orElse(artifact.coordinates()), fault.cause(), fault.remedy()),
          refusal);
    }
  }
}
