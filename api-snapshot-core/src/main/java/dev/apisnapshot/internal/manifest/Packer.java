package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The program that makes a package's tarball. Any other is taken to pack as npm does. */
public enum Packer {
  NPM,
  PNPM;

  /** Goes by the nearest sign of a package manager, at or above the package in its repository. */
  public static Packer of(InputFiles files) {
    Manifests manifests = new Manifests(files);
    for (Path folder = files.root(); folder != null; folder = folder.getParent()) {
      String declared = declaredIn(folder, files, manifests);
      if (declared != null) {
        return declared.matches("pnpm(@.*)?") ? PNPM : NPM;
      }
      if (hasAny(folder, files, "pnpm-lock.yaml", "pnpm-workspace.yaml")) {
        return PNPM;
      }
      if (hasAny(folder, files, "package-lock.json", "yarn.lock", "bun.lock", ".git")) {
        break;
      }
    }
    return NPM;
  }

  private static @Nullable String declaredIn(Path folder, InputFiles files, Manifests manifests) {
    Path file = folder.resolve(PackageJson.FILE_NAME);
    // A package.json far above a package may be broken, and no business of ours.
    PackageJson manifest =
        files.isFile(file) && files.readText(file).contains("\"packageManager\"")
            ? manifests.at(folder)
            : null;
    if (manifest == null) {
      return null;
    }
    Json engines = manifest.field("devEngines");
    Json engine = engines == null ? null : engines.get("packageManager");
    String declared = manifest.text("packageManager");
    return declared != null || engine == null ? declared : engine.text("name");
  }

  private static boolean hasAny(Path folder, InputFiles files, String... names) {
    return Stream.of(names)
        .map(folder::resolve)
        .anyMatch(path -> files.isFile(path) || files.isDirectory(path));
  }
}
