package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.importmap.ImportMapResolver;
import dev.apisnapshot.internal.scan.CommonJsExports;
import dev.apisnapshot.internal.toolchains.Toolchain;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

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

  CommonJsExports exportsDetectedIn(Path file) {
    // Outside the memo, so that it is on the trail of each entry that asks.
    String text = files.readText(file);
    return detectedExports.computeIfAbsent(file, unused -> CommonJsExports.detect(text));
  }
}
