package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.scan.ModuleSyntax;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each path leads to in a package that is built from its sources. Nothing is compiled
 * for that.
 */
final class SourceLinks {
  private final InputFiles disk;
  private final BuiltFiles built;
  private final @Nullable String packageType;
  private final Map<Path, Optional<Path>> targets = new ConcurrentHashMap<>();

  SourceLinks(InputFiles disk, EntrySettings wanted, UnaryOperator<String> resolveSourcePath) {
    PackageJson manifest = new Manifests(disk).at(disk.root());
    this.disk = disk;
    this.built = new BuiltFiles(disk, manifest, wanted, resolveSourcePath);
    this.packageType = manifest == null ? null : manifest.type();
  }

  /** Returns the real path of the file, on disk or compiled, that a path leads to. */
  Optional<Path> targetOf(Path path) {
    return targets.computeIfAbsent(path, key -> Optional.ofNullable(find(key.normalize())));
  }

  /** Returns the paths at which a build would put files that are named or matched by a pattern. */
  Stream<Path> builtPaths() {
    return built.sources.keySet().stream()
        .map(name -> SlashPaths.resolve(disk.root(), name))
        .filter(Objects::nonNull);
  }

  /** Returns why a file that a build should make cannot be made, if that is so. */
  Optional<Diagnostic> missingSource(Path path) {
    String name = disk.display(path);
    return Optional.ofNullable(built.orphans.get(name))
        .map(
            candidate ->
                Diagnostic.in(
                    name,
                    "this file has no source: there is no "
                        + candidate
                        + ", with this or another extension",
                    "Say where its source is with the option resolveSourcePath, as in "
                        + name
                        + "=src/main.ts."));
  }

  /** Returns the output that a path is, unless it is a file on disk. */
  @Nullable Output outputAt(Path path) {
    Output output = Output.named(path);
    return output != null && !disk.isFile(path) && disk.isFile(output.source()) ? output : null;
  }

  private @Nullable Path find(Path path) {
    String name = disk.display(path);
    if (("/" + name).contains("/node_modules/")) {
      return onDisk(path);
    }
    Output output = outputAt(path);
    if (output != null) {
      return fileFor(output);
    }
    if (built.orphans.containsKey(name)) {
      return path;
    }
    boolean inBuildFolder = built.folders.contains(SourceNames.topFolderOf(name));
    if (!SourceNames.isCode(name)) {
      Path asset = built.sources.get(name);
      return onDisk(asset == null ? path : asset);
    }
    Path source = sourceOf(name, inBuildFolder);
    if (source == null) {
      // What an earlier build has left must not stand in for a source that is gone.
      return inBuildFolder ? null : onDisk(path);
    }
    boolean declarations = DeclarationNames.isDeclaration(name);
    if (declarations && isJavaScript(source) && !built.sources.containsKey(name)) {
      return writtenDeclarations(source);
    }
    boolean esm =
        SourceNames.isEsm(name)
            .orElse("module".equals(packageType) || (!declarations && built.isOnlyImported(name)));
    return fileFor(new Output(source, declarations, esm));
  }

  private @Nullable Path sourceOf(String name, boolean inBuildFolder) {
    Path source = built.sources.get(name);
    if (source == null && DeclarationNames.isDeclaration(name)) {
      source = built.sources.get(DeclarationNames.described(name));
    }
    if (source != null) {
      return source;
    }
    // TypeScript's resolution also tries dist/x.ts, which no build makes.
    boolean canBeBuilt = DeclarationNames.isDeclaration(name) || name.endsWith("js");
    if (inBuildFolder) {
      return canBeBuilt ? built.firstExisting(built.conventionalSources(name)) : null;
    }
    return built.firstExisting(canBeBuilt ? SourceNames.inPlace(name) : List.of(name));
  }

  private Path fileFor(Output wanted) {
    Path source = disk.realPath(wanted.source());
    String name = SlashPaths.name(source);
    if (DeclarationNames.isDeclaration(name)) {
      return source;
    }
    // The compiler lets an extension such as .mts decide the format.
    Output output =
        new Output(source, wanted.declarations(), SourceNames.isEsm(name).orElse(wanted.esm()));
    if (!isJavaScript(source)) {
      return output.path();
    }
    if (output.declarations()) {
      return Objects.requireNonNullElse(writtenDeclarations(source), output.path());
    }
    return runsAsItIs(output) ? source : output.path();
  }

  /** A project in plain JavaScript needs no compiler, unless it is to become CommonJS. */
  private boolean runsAsItIs(Output output) {
    String name = SlashPaths.name(output.source());
    if (name.endsWith(".jsx")) {
      return false;
    }
    return !ModuleSyntax.isIn(disk.readText(output.source()))
        || (output.esm()
            && !disk.isFile(disk.root().resolve("tsconfig.json"))
            && (name.endsWith(".mjs") || !"commonjs".equals(packageType)));
  }

  private @Nullable Path writtenDeclarations(Path script) {
    Path file =
        SlashPaths.resolve(
            SlashPaths.parent(script),
            SlashPaths.name(script).replaceFirst("\\.([cm]?)jsx?$", ".d.$1ts"));
    return file == null ? null : onDisk(file);
  }

  private @Nullable Path onDisk(Path path) {
    return disk.isFile(path) ? disk.realPath(path) : null;
  }

  private static boolean isJavaScript(Path source) {
    return SlashPaths.name(source).matches("(?s).*\\.([cm]?js|jsx)");
  }
}
