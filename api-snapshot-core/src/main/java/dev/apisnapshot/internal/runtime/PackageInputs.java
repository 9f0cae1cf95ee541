package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.importmap.ImportMapResolver;
import dev.apisnapshot.internal.scan.CommonJsExports;
import dev.apisnapshot.internal.toolchains.Toolchain;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What all evaluations of one package share. */
record PackageInputs(
    InputFiles files,
    Manifests manifests,
    SandboxSettings settings,
    NodeResolver resolver,
    Optional<ImportMapResolver> importMap,
    GuestPaths paths,
    Map<Path, CommonJsExports> detectedExports,
    Map<Path, Optional<Toolchain>> toolchains,
    Map<Path, Boolean> actsOnPage,
    boolean runsWebAssembly) {

  static PackageInputs of(InputFiles files, Manifests manifests, SandboxSettings settings) {
    return new PackageInputs(
        files,
        manifests,
        settings,
        new NodeResolver(files, manifests),
        settings.importMap().map(map -> ImportMapResolver.of(files, map)),
        new GuestPaths(files.root()),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>(),
        /* runsWebAssembly= */ true);
  }

  PackageInputs withoutWebAssembly() {
    return new PackageInputs(
        files,
        manifests,
        settings,
        resolver,
        importMap,
        paths,
        detectedExports,
        toolchains,
        actsOnPage,
        /* runsWebAssembly= */ false);
  }

  boolean isOwn(Path file) {
    Path root = files.root();
    return file.startsWith(root)
        && !("/" + SlashPaths.between(root, file)).contains("/node_modules/");
  }

  /** Returns whether the package of a file calls a peer optional. */
  boolean hasOptionalPeer(Path file, String name) {
    // A folder of the package may have a package.json with a name of its own.
    return Stream.of(manifests.namedScopeOf(file), isOwn(file) ? manifests.at(files.root()) : null)
        .anyMatch(manifest -> manifest != null && manifest.hasOptionalPeer(name));
  }

  CommonJsExports exportsDetectedIn(Path file) {
    // Outside the memo, so that it is on the trail of each entry that asks.
    String text = files.readText(file);
    return detectedExports.computeIfAbsent(file, unused -> CommonJsExports.detect(text));
  }
}
