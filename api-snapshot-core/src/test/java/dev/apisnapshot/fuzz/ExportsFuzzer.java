package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryFinder;
import dev.apisnapshot.internal.entries.EntryProblem;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.listing.PackageLister;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.TypesResolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes the input for package.json: finds and lists its entries, and resolves its keys. */
public final class ExportsFuzzer {
  private static final MemoryPackage PACKAGE =
      MemoryPackage.create()
          .files("index.js", "index.d.ts", "a.mjs", "a.d.mts", "a.cjs", "a.css", "a.json")
          .files("lib/index.js", "lib/b.js", "lib/b.d.ts", "lib/c d%.js", "lib/deep/e.js")
          .files("node_modules/dep/index.js", "node_modules/dep/index.d.ts");
  private static final Options OPTIONS = Options.builder().build();

  /** These releases have all the quirks between them. */
  private static final ListingOptions RELEASES =
      ListingOptions.defaults().withNode("13.2 || 14.13 || 24");

  private ExportsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    InputFiles files = PACKAGE.file(PackageJson.FILE_NAME, new String(input, UTF_8)).open();
    Manifests manifests = new Manifests(files);
    Optional<PackageJson> manifest = Outcomes.resultOf(() -> manifests.at(files.root()));
    if (manifest.isEmpty()) {
      return;
    }
    Outcomes.resultOf(() -> EntryFinder.find(files, manifests, Settings.forEntries(OPTIONS)))
        .stream()
        .flatMap(entries -> entries.problems().stream())
        .map(EntryProblem::diagnostic)
        .forEach(Outcomes::requireLocated);
    PackageLister.list(files, RELEASES).problems().forEach(Outcomes::requireLocated);
    NodeResolver scripts = new NodeResolver(files, manifests);
    TypesResolver types = new TypesResolver(files, manifests);
    Path importer = PACKAGE.path("lib/b.js");
    for (String specifier : specifiers(manifest.get())) {
      for (Loader loader : Loader.STANDARD) {
        scripts.resolve(specifier, importer, loader, loader.request());
        types.resolve(specifier, importer, loader, loader.request());
      }
    }
  }

  private static List<String> specifiers(PackageJson manifest) {
    List<String> specifiers = new ArrayList<>(List.of("pkg", "pkg/lib/b"));
    for (String field : List.of("exports", "imports", "browser")) {
      Json.Fields map = manifest.object(field);
      if (map != null) {
        for (String key : map.byName().keySet()) {
          specifiers.add(key.replaceFirst("^\\.", "pkg").replace("*", "b"));
        }
      }
    }
    return specifiers;
  }
}
