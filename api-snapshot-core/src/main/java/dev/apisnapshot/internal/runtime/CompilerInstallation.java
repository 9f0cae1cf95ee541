package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code typescript} package that compiles a project: its own, else a WebJar on the class path,
 * else the WebJar that the build fetches.
 *
 * @param script the real path of typescript.js
 * @param nodeModules the folder that holds the package, if it is the project's own
 */
record CompilerInstallation(Path script, @Nullable Path nodeModules) {
  private static final String NAME = "typescript";
  private static final String GROUP = "org.webjars.npm";
  private static final String VERSION = "6.0.3";
  private static final String COORDINATES = GROUP + ":" + NAME + ":" + VERSION;
  private static final int NEWEST_IN_JAVASCRIPT = 6;
  private static final Pattern MAJOR = Pattern.compile("\\d{1,9}");

  private static final String WITHOUT_WEBJAR =
      "run `npm install --save-dev typescript@6`, or build the package and use importMode dist.";

  /** For a compiler that was found and does not work. */
  static final String REMEDY = "Install it again, " + WITHOUT_WEBJAR;

  /** Finds the compiler, or throws an error that says how to supply one. */
  static CompilerInstallation find(PackageInputs inputs, CompilerSettings settings) {
    InputFiles files = inputs.files();
    Optional<Path> own =
        BareSpecifier.searchPath(files.root()).stream()
            .map(modules -> modules.resolve(NAME))
            .filter(folder -> files.isFile(folder.resolve(PackageJson.FILE_NAME)))
            .findFirst();
    if (own.isPresent() && !isNative(inputs, own.get())) {
      return new CompilerInstallation(scriptIn(own.get(), files), own.get().getParent());
    }
    Optional<Path> listed = files.neighbour(NAME);
    Path folder =
        listed
            .filter(found -> !isNative(inputs, found))
            .or(() -> fetched(settings))
            .orElseThrow(() -> missing(inputs, own.or(() -> listed)));
    return new CompilerInstallation(scriptIn(folder, files), null);
  }

  private static String versionIn(PackageInputs inputs, Path folder) {
    PackageJson manifest = inputs.manifests().at(folder);
    return Objects.requireNonNullElse(manifest == null ? null : manifest.version(), "");
  }

  private static boolean isNative(PackageInputs inputs, Path folder) {
    Matcher major = MAJOR.matcher(versionIn(inputs, folder));
    return major.lookingAt() && Integer.parseInt(major.group()) > NEWEST_IN_JAVASCRIPT;
  }

  private static Path scriptIn(Path folder, InputFiles files) {
    Path script = folder.resolve("lib").resolve("typescript.js");
    if (!files.isFile(script)) {
      throw new ApiSnapshotException(
          Diagnostic.in(files.display(script), "the compiler is missing from its package", REMEDY));
    }
    return files.realPath(script);
  }

  private static Optional<Path> fetched(CompilerSettings settings) {
    return settings
        .artifactResolver()
        .map(CompilerInstallation::jarFrom)
        .map(jar -> new PackageRoots(settings.roots()).rootOf(settings.cwd().resolve(jar)));
  }

  private static Path jarFrom(Function<String, Path> resolver) {
    try {
      return Objects.requireNonNull(resolver.apply(COORDINATES), "artifactResolver returned null");
    } catch (RuntimeException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "Compiling sources needs %s, which the build could not fetch: %s"
                  .formatted(COORDINATES, Objects.requireNonNullElse(e.getMessage(), e)),
              "Run the build once with access to a repository that has it. Or " + WITHOUT_WEBJAR),
          e);
    }
  }

  private static ApiSnapshotException missing(PackageInputs inputs, Optional<Path> unusable) {
    String remedy =
        """
        Put the compiler on the class path. In a Maven build, add:
          <dependency><groupId>%1$s</groupId><artifactId>%2$s</artifactId><version>%3$s</version><scope>test</scope></dependency>
        In a Gradle build, add: testRuntimeOnly("%4$s")
        On the command line, add `--class-path %2$s-%3$s.jar`, after fetching that with:
          mvn dependency:copy -Dartifact=%4$s -DoutputDirectory=.
        Or %5$s\
        """
            .formatted(GROUP, NAME, VERSION, COORDINATES, WITHOUT_WEBJAR);
    if (unusable.isEmpty()) {
      return new ApiSnapshotException(
          Diagnostic.of(
              "Compiling sources needs the `typescript` package, which is neither in a node_modules folder at or above the package nor on the class path.",
              remedy));
    }
    return new ApiSnapshotException(
        Diagnostic.in(
            inputs.files().display(unusable.get().resolve(PackageJson.FILE_NAME)),
            "TypeScript "
                + versionIn(inputs, unusable.get())
                + " is a native program, and only version 6 or lower can run here",
            remedy));
  }
}
