package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.Catalogs;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.semver.Requirement;
import dev.apisnapshot.internal.semver.VersionRange;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The fields {@code engines} and {@code peerDependencies}: what consumers must have. */
public final class Requirements {
  private static final String WORKSPACE = "workspace:";
  private static final String CATALOG = "catalog:";

  private final PackageJson manifest;
  private final InputFiles files;
  private final Manifests manifests;

  public Requirements(PackageJson manifest, InputFiles files, Manifests manifests) {
    this.manifest = manifest;
    this.files = files;
    this.manifests = manifests;
  }

  public Fact engines() {
    Map<String, String> engines = textsIn("engines");
    engines.replaceAll(
        (name, text) -> {
          VersionRange range = VersionRange.parse(text);
          return range == null ? text : range.withoutPrereleases().toString();
        });
    engines.values().removeIf(Requirement.ANY.text()::equals);
    return Fact.table(Fact.Key.ofPackage(FactTopic.ENGINES), engines);
  }

  public Fact peers() {
    Map<String, String> peers = textsIn("peerDependencies");
    Json.Fields notes = manifest.object("peerDependenciesMeta");
    // Consumers need not bring a peer that the package also installs.
    Set<String> optional = new HashSet<>(textsIn("dependencies").keySet());
    optional.addAll(textsIn("optionalDependencies").keySet());
    if (notes != null) {
      notes
          .byName()
          .forEach(
              (name, note) -> {
                if (note.get("optional") instanceof Json.Flag flag && flag.value()) {
                  optional.add(name);
                  peers.putIfAbsent(name, "*");
                }
              });
    }
    peers.replaceAll((name, text) -> peer(name, text, optional.contains(name)).text());
    return Fact.table(Fact.Key.ofPackage(FactTopic.PEERS), peers);
  }

  private Map<String, String> textsIn(String field) {
    Map<String, String> texts = new HashMap<>();
    Json.Fields fields = manifest.object(field);
    if (fields != null) {
      fields
          .byName()
          .forEach(
              (name, value) -> {
                if (value instanceof Json.Text text) {
                  texts.put(name, text.value().strip());
                }
              });
    }
    return texts;
  }

  /**
   * Records a range as it would be published, in one spelling. It is in lockstep if it is made of
   * the package's own version, or is {@code workspace:} with no version.
   */
  private Requirement peer(String name, String written, boolean optional) {
    String text = written.startsWith(CATALOG) ? inCatalog(name, written).orElse(written) : written;
    if (text.matches(WORKSPACE + "[*^~]?")) {
      String operator = text.substring(WORKSPACE.length()).replace("*", "");
      return new Requirement(operator + versionOfSibling(name), true, optional);
    }
    Requirement asked = new Requirement(plain(name, text), false, optional);
    VersionRange range = asked.range();
    if (range == null) {
      return asked;
    }
    String versions = asked.alias() + range;
    return Stream.ofNullable(manifest.version())
        .flatMap(version -> Stream.of("", "^", "~", ">=").map(operator -> operator + version))
        .filter(own -> String.valueOf(VersionRange.parse(own)).equals(versions))
        // At version 0.0.0, `>=` would otherwise stand for every `*`.
        .filter(own -> !versions.equals(Requirement.ANY.text()))
        // Below 1.0.0 several operators mean the same, and only the written one lasts.
        .min(Comparator.comparing(own -> !own.equals(asked.versions())))
        .map(own -> new Requirement(own, true, optional))
        .orElse(new Requirement(versions, false, optional));
  }

  /** For npm any version meets a tag. A URL's user and password do not belong in a snapshot. */
  private static String plain(String name, String text) {
    return text.replace(WORKSPACE, "")
        .replaceFirst("^npm:@?[^@]+$", "$0@*")
        .replace("npm:" + name + "@", "")
        .replaceFirst("^(npm:@?[^@]+@)?(?![vV]?\\d)[A-Za-z][\\w.-]*$", "$1*")
        .replaceFirst("://[^/]*@", "://");
  }

  /** Returns a warning for each peer whose range is not known, and so not compared. */
  public static List<Diagnostic> warnings(Map<String, String> peers) {
    return peers.keySet().stream()
        .filter(name -> peers.getOrDefault(name, "").startsWith(CATALOG))
        .map(
            name ->
                Diagnostic.in(
                    PackageJson.FILE_NAME,
                    "no readable catalog of the workspace gives the version range of the peer dependency `"
                        + name
                        + "`",
                    "Correct the workspace's catalog, so that a change of that range is seen."))
        .toList();
  }

  private Optional<String> inCatalog(String name, String written) {
    return inWorkspace(
        () -> Catalogs.rangeOf(name, written.substring(CATALOG.length()), files, manifests));
  }

  /** A broken file elsewhere in the workspace does not keep this package from being checked. */
  private static Optional<String> inWorkspace(Supplier<Optional<String>> search) {
    try {
      return search.get();
    } catch (ApiSnapshotException faultOfTheWorkspace) {
      return Optional.empty();
    }
  }

  private String versionOfSibling(String name) {
    return inWorkspace(
            () ->
                manifests
                    .workspace()
                    .flatMap(workspace -> workspace.folderOf(name))
                    .map(manifests::at)
                    .map(PackageJson::version))
        .or(() -> Optional.ofNullable(manifest.version()))
        .orElse("0.0.0");
  }
}
