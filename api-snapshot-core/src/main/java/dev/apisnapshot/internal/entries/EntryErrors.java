package dev.apisnapshot.internal.entries;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The wording of the faults of a package as a whole, and of a file that is missing. */
final class EntryErrors {
  private static final String BUILD_FIRST = "Build the package before checking it";

  private EntryErrors() {}

  static Diagnostic missing(String what, Json.Text named) {
    return Diagnostic.at(
        PackageJson.FILE_NAME,
        named.line(),
        0,
        "the " + what + " " + named.value() + " does not exist; was it built?",
        BUILD_FIRST + ", correct the path, or leave the subpath out with `exclude`.");
  }

  static Diagnostic missingNamedFile(String file) {
    return Diagnostic.in(
        file,
        "the `entries` option names this file, but it does not exist; was it built?",
        BUILD_FIRST + ", or correct the path, which starts at the package's folder.");
  }

  static Diagnostic assetNamed(String file) {
    return Diagnostic.in(
        file,
        "the `entries` option names this file, but it is neither a script nor a declaration file",
        "Name a .js, .mjs, .cjs or .d.ts file.");
  }

  static Diagnostic noManifest(InputFiles files) {
    Path root = files.root();
    Optional<Path> substitute = PackageJson.substituteIn(root, files);
    if (substitute.isPresent()) {
      return Diagnostic.in(
          substitute.get().toString(),
          "this cannot be read in place of a package.json",
          "Convert it to a package.json, or check the tarball that `pnpm pack` makes.");
    }
    return Diagnostic.in(
        root.toString(),
        "there is no package.json in this folder",
        "Name the folder that holds it, or name the files to check with the `entries` option.");
  }

  static Diagnostic invalidExports(SubpathMapping.Invalid invalid) {
    return Diagnostic.at(
        PackageJson.FILE_NAME,
        invalid.line(),
        0,
        invalid.reason(),
        "Move the conditions under the subpath \".\": Node.js refuses the package as it is.");
  }

  /** For a package that promises files and has none of them. */
  static Diagnostic unbuilt(List<EntryProblem> problems) {
    Diagnostic first = problems.get(0).diagnostic();
    return Diagnostic.at(
        first.file().orElse(PackageJson.FILE_NAME),
        first.line(),
        first.column(),
        "the package has no entry point: " + first.cause(),
        first.remedy());
  }

  static Diagnostic noEntry(String packageName, EntrySettings settings) {
    String wanted = "entry point";
    String remedy = BUILD_FIRST + ", and name its scripts in \"exports\" or \"main\".";
    if (settings.surfaces().size() == 1) {
      wanted +=
          settings.surfaces().contains(Surface.TYPES) ? " with declarations" : " with a script";
      remedy += " The option `surfaces` leaves out the other kinds of snapshot.";
    }
    if (new SubpathFilter(settings).isActive()) {
      wanted += " that `include` and `exclude` let through";
      remedy += " Globs match subpaths, such as ./locale/*.";
    }
    return Diagnostic.in(
        PackageJson.FILE_NAME, packageName + " has no " + wanted + "; was it built?", remedy);
  }
}
