package dev.apisnapshot.internal.browser;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.Externals;
import dev.apisnapshot.internal.resolve.FileUrls;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.internal.scan.ModuleRequests;
import dev.apisnapshot.internal.scan.ModuleRequests.Site;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows imports as a bundler would, and notes those that a browser cannot follow unaided. */
final class ModuleGraph {
  private static final String EMPTY_MODULE = "data:text/javascript,export%20default%20{}";
  private static final String LEAVE_OUT =
      "name it in the `external` option and map it yourself, or leave the entry out with `exclude`.";

  private final InputFiles files;
  private final Manifests manifests;
  private final NodeResolver resolver;
  private final FileAddresses addresses;
  private final Externals externals;
  private final Consumer<Diagnostic> warnings;
  private final Map<Path, ModuleRequests> scanned = new HashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final Deque<Path> pending = new ArrayDeque<>();
  private final Deque<Path> pendingOnDemand = new ArrayDeque<>();
  private final List<Need> needs = new ArrayList<>();
  private boolean onDemand;

  ModuleGraph(
      InputFiles files,
      Manifests manifests,
      List<String> external,
      FileAddresses addresses,
      Consumer<Diagnostic> warnings) {
    this.files = files;
    this.manifests = manifests;
    this.resolver = new NodeResolver(files, manifests);
    this.addresses = addresses;
    this.externals = new Externals(external);
    this.warnings = warnings;
  }

  /** Returns what the entries need from a map, nearest first. */
  List<Need> trace(List<Path> entries) {
    pending.addAll(entries);
    drain(pending);
    // What only import() reaches may be meant for another platform, so a gap there is no error.
    onDemand = true;
    drain(pendingOnDemand);
    return needs;
  }

  boolean isCommonJs(Path file) {
    return requestsOf(file).isCommonJs();
  }

  private void drain(Deque<Path> queue) {
    while (!queue.isEmpty()) {
      Path file = queue.remove();
      if (seen.add(file)) {
        requestsOf(file).sites().forEach(site -> follow(site, file));
        if (requestsOf(file).needsProcessEnv() && !isCommonJs(file)) {
          warnings.accept(
              Diagnostic.in(
                  files.display(file),
                  "this file reads process.env, which bundlers supply and browsers lack",
                  "Use a build for browsers, or set globalThis.process = { env: {} } in the page."));
        }
      }
    }
  }

  private ModuleRequests requestsOf(Path file) {
    boolean isScript = SlashPaths.name(file).matches("(?s)[^.]*|.*\\.[cm]?js");
    return scanned.computeIfAbsent(
        file, key -> ModuleRequests.in(isScript ? files.readText(key) : ""));
  }

  private void follow(Site site, Path importer) {
    String specifier = site.specifier();
    boolean isUrl =
        specifier.startsWith("/")
            || (Url.parse(specifier) != null && !specifier.startsWith("node:"));
    if (isUrl || externals.has(specifier)) {
      return;
    }
    boolean lazy = onDemand || site.dynamic();
    Resolution resolution = resolver.resolve(specifier, importer, Loader.BROWSER, Request.IMPORT);
    if (resolution instanceof Resolution.File found) {
      Path file = found.realPath();
      (lazy ? pendingOnDemand : pending).add(file);
      note(site, importer, addresses.of(file));
      if (isCommonJs(file)) {
        warnings.accept(
            at(
                site,
                importer,
                "'"
                    + specifier
                    + "' leads to "
                    + files.display(file)
                    + ", which is CommonJS and exports nothing in a browser",
                "Use an ES module build of it, " + LEAVE_OUT));
      }
    } else if (resolution instanceof Resolution.Empty) {
      note(site, importer, EMPTY_MODULE);
    } else if (resolution instanceof Resolution.Failure failure) {
      Diagnostic missing =
          at(site, importer, failure.message(), "Install or build it, " + LEAVE_OUT);
      if (!lazy) {
        throw new ApiSnapshotException(missing);
      }
      warnings.accept(missing);
    } else {
      warnings.accept(
          at(
              site,
              importer,
              "'" + specifier + "' is a module of Node.js, which browsers lack",
              "Either " + LEAVE_OUT));
    }
  }

  private void note(Site site, Path importer, String address) {
    String specifier = site.specifier();
    String key = BareSpecifier.isPath(specifier) ? urlOf(specifier, importer) : specifier;
    if (key == null || key.endsWith("/")) {
      warnings.accept(
          at(
              site,
              importer,
              "an import map cannot lead from the folder '" + specifier + "' to a file",
              "Import the file by its name."));
    } else if (!key.equals(address)) {
      PackageJson scope = manifests.scopeOf(importer);
      Path folder = scope == null ? SlashPaths.parent(importer) : scope.directory();
      needs.add(new Need(key, address, addresses.of(importer), addresses.ofFolder(folder)));
    }
  }

  /**
   * Returns the URL that a browser makes of a relative specifier, or null if that is a folder's.
   */
  private @Nullable String urlOf(String specifier, Path importer) {
    Path asked = FileUrls.resolve(SlashPaths.parent(importer), specifier);
    return asked == null || specifier.matches("(.*/)?\\.{0,2}") ? null : addresses.of(asked);
  }

  private Diagnostic at(Site site, Path file, String cause, String remedy) {
    String before = files.readText(file).substring(0, site.offset());
    int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
    return Diagnostic.at(
        files.display(file), line, before.length() - before.lastIndexOf('\n'), cause, remedy);
  }
}
