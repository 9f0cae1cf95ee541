package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.Externals;
import dev.apisnapshot.internal.resolve.FileUrls;
import dev.apisnapshot.internal.resolve.PlugAndPlay;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.resolve.importmap.ImportMapResolver;
import dev.apisnapshot.internal.resolve.importmap.Served;
import dev.apisnapshot.internal.resolve.url.Url;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the specifiers of one evaluation. */
final class TargetFinder {
  private static final String FIX_OR_EXCLUDE =
      "Correct the import or rebuild the package, or leave this entry out with the `exclude` option.";

  private final ResolutionLog log;
  private final GuestPaths paths;
  private final ReadableFiles readable;
  private final Externals externals;
  private final StandIns standIns;
  private final OptionalPeers peers;
  private final InputFiles files;
  private final @Nullable ImportMapResolver importMap;
  private final Map<Path, Url> servedAt = new HashMap<>();
  private final Map<Path, Path> firstImporters = new HashMap<>();

  TargetFinder(
      PackageInputs inputs,
      ResolutionLog log,
      ReadableFiles readable,
      StandIns standIns,
      OptionalPeers peers) {
    this.peers = peers;
    this.standIns = standIns;
    this.files = inputs.files();
    this.log = log;
    this.paths = inputs.paths();
    this.readable = readable;
    this.externals = new Externals(inputs.settings().external());
    this.importMap = inputs.importMap().orElse(null);
  }

  ImportTarget find(String specifier, Path importer, Request request) {
    Served served = request == Request.IMPORT ? mapped(specifier, importer) : null;
    if (served != null) {
      return judge(served, specifier, importer);
    }
    ImportTarget target = unmapped(specifier, importer, request);
    return isHidden(target, specifier, importer)
        ? hiddenPeer(specifier, request)
        : orStandIn(target, specifier, importer, request);
  }

  /** What a built-in or the {@code browser} field puts in a peer's place is there without it. */
  private boolean isHidden(ImportTarget target, String specifier, Path importer) {
    if (!namesDependency(specifier)
        || target instanceof ImportTarget.Builtin
        || target instanceof ImportTarget.Empty) {
      return false;
    }
    String name = BareSpecifier.parse(specifier).packageName();
    return !(target instanceof ImportTarget.File file
            && peers.isReplacedBy(name, file.path(), importer))
        && peers.hides(name, importer);
  }

  private ImportTarget hiddenPeer(String specifier, Request request) {
    return standIns.isGranted(BareSpecifier.parse(specifier).packageName())
        ? new ImportTarget.Peer(specifier)
        : new ImportTarget.Refused(
            request == Request.IMPORT ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND",
            "Cannot find module '" + specifier + "'",
            remedyFor(specifier));
  }

  private ImportTarget orStandIn(
      ImportTarget target, String specifier, Path importer, Request request) {
    boolean isMissing =
        target instanceof ImportTarget.Refused refused
            && refused.code().endsWith("MODULE_NOT_FOUND");
    if (isMissing
        && namesDependency(specifier)
        && standIns.coversPeer(BareSpecifier.parse(specifier).packageName(), importer)) {
      return new ImportTarget.Peer(specifier);
    }
    return request != Request.REQUIRE || target instanceof ImportTarget.External
        ? target
        : standIns
            .addonFor(specifier, importer, !isMissing)
            .<ImportTarget>map(ImportTarget.Addon::new)
            .orElse(target);
  }

  /** Returns whether an import reached the file by a URL, as a browser does. */
  boolean isServed(Path file) {
    return servedAt.containsKey(file);
  }

  private @Nullable Served mapped(String specifier, Path importer) {
    boolean isSandboxPath = specifier.startsWith("/") && paths.real(specifier) != null;
    return importMap == null || isSandboxPath || externals.has(specifier)
        ? null
        : importMap.resolve(specifier, importer, servedAt.get(importer));
  }

  private ImportTarget unmapped(String specifier, Path importer, Request request) {
    boolean isUrl = request == Request.IMPORT && specifier.startsWith("file:");
    if (isUrl || specifier.startsWith("/")) {
      return externals.has(specifier)
          ? new ImportTarget.External(specifier)
          : absolute(specifier, importer, request);
    }
    if (!BareSpecifier.isPath(specifier) && externals.has(specifier)) {
      return new ImportTarget.External(specifier);
    }
    return judge(log.resolve(specifier, importer, request), specifier, importer);
  }

  /** Returns the files through which a file was first reached, from the entry to itself. */
  List<Path> chainTo(Path file, Path entry) {
    List<Path> chain = new ArrayList<>();
    Path link = file;
    while (link != null && !chain.contains(link)) {
      chain.add(0, link);
      link = link.equals(entry) ? null : firstImporters.get(link);
    }
    return chain;
  }

  /** The resolver knows only real paths, so it is asked from the folder of the real file. */
  private ImportTarget absolute(String specifier, Path importer, Request request) {
    boolean isImport = request == Request.IMPORT;
    Path real = paths.real(isImport ? GuestPaths.fromUrl(specifier) : specifier);
    String notFound = "Cannot find module '" + specifier + "'";
    if (real == null) {
      String code = isImport ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
      return new ImportTarget.Refused(code, notFound, FIX_OR_EXCLUDE);
    }
    String name = isImport ? FileUrls.escape(SlashPaths.name(real)) : SlashPaths.name(real);
    Resolution found =
        log.resolve("./" + name + (specifier.endsWith("/") ? "/" : ""), real, request);
    return found instanceof Resolution.Failure failure && failure.isNotFound()
        ? new ImportTarget.Refused(failure.nodeErrorCode(), notFound, FIX_OR_EXCLUDE)
        : judge(found, specifier, importer);
  }

  private ImportTarget judge(Resolution resolution, String specifier, Path importer) {
    if (resolution instanceof Resolution.File file) {
      return admitted(file.realPath(), specifier, importer);
    } else if (resolution instanceof Resolution.Builtin builtin) {
      return new ImportTarget.Builtin(builtin.name());
    } else if (resolution instanceof Resolution.Failure failure) {
      return new ImportTarget.Refused(
          failure.nodeErrorCode(), failure.message(), remedyFor(specifier));
    }
    return new ImportTarget.Empty();
  }

  private ImportTarget judge(Served served, String specifier, Path importer) {
    if (served instanceof Served.File file) {
      readable.admit(file.root());
      servedAt.putIfAbsent(file.realPath(), file.url());
      return admitted(file.realPath(), specifier, importer);
    } else if (served instanceof Served.Nothing nothing) {
      return new ImportTarget.Refused(
          "ERR_MODULE_NOT_FOUND",
          "Cannot find module '" + specifier + "': " + nothing.cause(),
          nothing.remedy());
    }
    String url = ((Served.Elsewhere) served).url();
    return url.startsWith("data:")
        ? new ImportTarget.Inline(url)
        : unmapped(url, importer, Request.IMPORT);
  }

  private ImportTarget admitted(Path file, String specifier, Path importer) {
    if (!readable.allows(file) && namesDependency(specifier)) {
      readable.admitDependency(BareSpecifier.parse(specifier).packageName(), importer);
    }
    if (!readable.allows(file) && !BareSpecifier.isPath(specifier)) {
      readable.admitNeighbourHolding(file);
    }
    if (!readable.allows(file)) {
      return new ImportTarget.Refused(
          "ERR_ACCESS_DENIED",
          "Cannot load '"
              + specifier
              + "': it lies outside the package, its workspace and node_modules",
          LastResort.after("Move that file into the package."));
    }
    firstImporters.putIfAbsent(file, importer);
    return new ImportTarget.File(file);
  }

  private static boolean namesDependency(String specifier) {
    return !BareSpecifier.isPath(specifier)
        && !specifier.startsWith("#")
        && !specifier.startsWith("file:");
  }

  private String remedyFor(String specifier) {
    if (!namesDependency(specifier)) {
      return FIX_OR_EXCLUDE;
    }
    if (specifier.contains(":")) {
      return "Name '"
          + specifier
          + "' in the `external` option to load a stand-in (a stub) in its place.";
    }
    String name = "'" + BareSpecifier.parse(specifier).packageName() + "'";
    String install = (importMap == null ? "Install " : "Add it to the import map, install ") + name;
    return PlugAndPlay.remedyIn(files)
            .map(remedy -> remedy + ", or name " + name)
            .orElse(install + ", or name it")
        + " in the `external` option to load a stand-in (a stub) in its place.";
  }
}
