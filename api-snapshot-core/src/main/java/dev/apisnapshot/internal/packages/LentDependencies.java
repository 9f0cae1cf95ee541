package dev.apisnapshot.internal.packages;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.PackageFolders;
import dev.apisnapshot.internal.tasks.Faults;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds, for a package that is not installed, what other packages or folders would import. */
public final class LentDependencies implements Function<String, Optional<Path>> {
  private final List<Path> lenders;
  private final PackageRoots roots;

  /** Takes folders or archives, of which the first that has a package wins. */
  public LentDependencies(List<Path> lenders, PackageRoots roots) {
    this.lenders = lenders;
    this.roots = roots;
  }

  @Override
  public Optional<Path> apply(String name) {
    // A lender that is not built, or is broken, lends nothing.
    return lenders.stream()
        .flatMap(
            lender ->
                Faults.attempt(
                    () -> seenFrom(roots.open(lender), name), fault -> Optional.<Path>empty())
                    .stream())
        .findFirst();
  }

  private static Optional<Path> seenFrom(InputFiles files, String name) {
    return new PackageFolders(files, new Manifests(files))
        .of(name, files.root().resolve(PackageJson.FILE_NAME)).stream()
            .filter(files::isDirectory)
            .findFirst();
  }
}
