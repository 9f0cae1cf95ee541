package dev.apisnapshot.internal.listing;

import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.internal.entries.Commands;
import dev.apisnapshot.internal.entries.ManifestProblems;
import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.report.ListingText;
import dev.apisnapshot.internal.resolve.NodeRelease;
import dev.apisnapshot.internal.resolve.ReleaseResolver;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.semver.VersionRange;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.ConditionalFile;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.ReleaseListing;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Answers what can be imported from one package. */
public final class PackageLister {
  private record Listing(
      String name,
      Optional<String> version,
      Map<String, String> engines,
      Map<String, String> binaries,
      List<Diagnostic> problems,
      List<ReleaseListing> releases,
      ReleaseListing preExports,
      Map<String, List<ConditionalFile>> allConditions)
      implements PackageListing {
    @Override
    public String table() {
      return ListingText.table(this);
    }

    @Override
    public String tree() {
      return ListingText.tree(this);
    }

    @Override
    public String conditionsTable() {
      return ListingText.allConditions(this);
    }
  }

  private static final String RANGE_REMEDY = "Give a version or a range, such as 20.11.0 or >=18.";

  private final InputFiles files;
  private final Manifests manifests;
  private final PackageJson manifest;
  private final ListingOptions options;
  private final FileTree tree;
  private final Set<Diagnostic> problems = new LinkedHashSet<>();

  private PackageLister(InputFiles files, ListingOptions options) {
    this.files = files;
    this.manifests = new Manifests(files);
    this.options = options;
    this.tree = new FileTree(files);
    PackageJson found = manifests.at(files.root());
    if (found == null) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              files.root().toString(),
              "there is no package.json in this folder",
              "Name the folder that holds it."));
    }
    this.manifest = found;
  }

  /** Lists a package. The result is complete: the files may be closed afterwards. */
  public static PackageListing list(InputFiles files, ListingOptions options) {
    return new PackageLister(files, options).list();
  }

  private PackageListing list() {
    String name = Objects.requireNonNullElse(manifest.name(), SlashPaths.name(files.root()));
    Map<String, String> engines = engines();
    List<NodeRelease> chosen = choose(engines.getOrDefault("node", "*"));
    problems.addAll(ManifestProblems.of(files, manifests, manifest));
    ReleaseListing preExports = listFor(NodeRelease.PRE_EXPORTS);
    List<ReleaseListing> releases =
        chosen.stream()
            .map(release -> release == NodeRelease.PRE_EXPORTS ? preExports : listFor(release))
            .toList();
    Map<String, String> binaries = new TreeMap<>();
    Commands.byName(manifest, name, files).forEach((key, file) -> binaries.put(key, shown(file)));
    Json exports = manifest.exports();
    AllConditions all = new AllConditions(files, tree);
    return new Listing(
        name,
        Optional.ofNullable(manifest.version()),
        engines,
        Collections.unmodifiableMap(binaries),
        List.copyOf(problems),
        releases,
        preExports,
        exports == null
            ? all.withoutExports(preExports.requires().get("."))
            : all.withExports(exports));
  }

  private Map<String, String> engines() {
    Map<String, String> engines = new LinkedHashMap<>(Map.of("node", "*"));
    Json.Fields declared = manifest.object("engines");
    if (declared != null) {
      declared
          .byName()
          .forEach(
              (engine, range) -> {
                if (range instanceof Json.Text text) {
                  engines.put(engine, text.value());
                }
              });
    }
    return Collections.unmodifiableMap(engines);
  }

  private List<NodeRelease> choose(String declared) {
    boolean own = options.node().equals("engines");
    VersionRange supported = VersionRange.parse(declared);
    VersionRange asked = own ? supported : VersionRange.parse(options.node());
    List<NodeRelease> releases = asked == null ? List.of() : NodeRelease.within(asked);
    Diagnostic invalid =
        aboutEngines("is '" + declared + "', which no version meets", RANGE_REMEDY);
    if (asked == null || releases.isEmpty()) {
      String cause = "No Node.js version is in the range `" + options.node() + "`.";
      throw new ApiSnapshotException(own ? invalid : Diagnostic.of(cause, RANGE_REMEDY));
    }
    if (supported == null) {
      problems.add(invalid);
    } else if (!supported.overlaps(asked)) {
      problems.add(
          aboutEngines(
              "is '" + declared + "', which leaves out Node.js " + options.node(),
              "Ask for `engines` to list the releases that the package supports."));
    }
    return releases;
  }

  private Diagnostic aboutEngines(String fault, String remedy) {
    Json field = manifest.field("engines");
    int line = field == null ? 0 : field.line();
    return Diagnostic.at(PackageJson.FILE_NAME, line, 0, "\"engines.node\" " + fault, remedy);
  }

  private ReleaseListing listFor(NodeRelease release) {
    return new Release(
        release.category(),
        release.range(),
        loadable(release, Request.IMPORT),
        loadable(release, Request.REQUIRE));
  }

  private Map<String, String> loadable(NodeRelease release, Request request) {
    ReleaseResolver resolver =
        new ReleaseResolver(files, manifests, manifest, release, request, options.conditions());
    Json exports = resolver.exports();
    Map<String, String> bySubpath = new TreeMap<>();
    for (String subpath :
        exports == null
            ? Candidates.withoutExports(tree, request)
            : Candidates.withExports(tree, exports)) {
      Path file = load(resolver, subpath);
      if (file != null) {
        bySubpath.put(subpath, shown(file));
      }
    }
    return Collections.unmodifiableMap(bySubpath);
  }

  /** A broken package.json in a subfolder stops only what depends on it, as in Node.js. */
  private @Nullable Path load(ReleaseResolver resolver, String subpath) {
    try {
      return resolver.load(subpath);
    } catch (ApiSnapshotException broken) {
      problems.add(broken.diagnostic());
      return null;
    }
  }

  private String shown(Path file) {
    return "./" + files.display(file);
  }
}
