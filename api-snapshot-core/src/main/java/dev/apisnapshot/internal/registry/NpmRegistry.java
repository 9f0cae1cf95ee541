package dev.apisnapshot.internal.registry;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a package's name and a version, tag or range into a verified tarball on disk. */
public final class NpmRegistry {
  private static final String ABRIDGED =
      "application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8, */*";

  /** What the registry has. */
  public sealed interface Lookup {}

  /** A published version, and its verified tarball. */
  public record Downloaded(String version, Path tarball) implements Lookup {}

  /** The registry has no version at all, which the reason says as part of a sentence. */
  public record NeverPublished(String reason) implements Lookup {}

  private final RegistrySettings settings;
  private final NpmConfig config;

  /** Reads the configuration, and nothing from the network. */
  public NpmRegistry(RegistrySettings settings) {
    this.settings = settings;
    this.config = new NpmConfig(settings);
  }

  /** Asks the registry. Anything but a download or a package that it does not know is an error. */
  public Lookup fetch(NpmSpec spec) {
    List<String> asked = new ArrayList<>();
    for (NpmSetting setting : registriesOf(spec)) {
      Address registry = setting.address();
      String shown = registry + " (set in " + setting.place() + ")";
      RegistryClient client = new RegistryClient(config, registry);
      Optional<PublishedVersions> published =
          client
              .get(registry.child(spec.name().replace("/", "%2f")), ABRIDGED)
              .map(
                  body ->
                      PublishedVersions.read(body)
                          .orElseThrow(
                              () ->
                                  error(
                                      "the answer of "
                                          + shown
                                          + " is not a list of a package's versions",
                                      "Check that this is the address of an npm registry, and not of its web pages or a login.")))
              .filter(versions -> !versions.byVersion().isEmpty());
      if (published.isPresent()) {
        return download(spec, published.get(), registry, client);
      }
      asked.add(shown);
    }
    return new NeverPublished(
        "`"
            + spec.name()
            + "` was never published to "
            + String.join(" or ", asked)
            + ", or it is a private package and no token that may read it is set: a registry answers 404 to both");
  }

  /** A package that is published elsewhere than it is installed from must not pass as new. */
  private List<NpmSetting> registriesOf(NpmSpec spec) {
    List<String> keys =
        Stream.of(
                spec.scope(),
                config.get("scope").map(scope -> scope.value().replaceFirst("^@?", "@")))
            .flatMap(Optional::stream)
            .map(scope -> scope + ":registry")
            .collect(Collectors.toCollection(ArrayList::new));
    keys.add("registry");
    List<NpmSetting> found = new ArrayList<>();
    keys.stream().flatMap(key -> config.get(key).stream()).findFirst().ifPresent(found::add);
    keys.stream()
        .flatMap(key -> inPublishConfig(spec, key).stream())
        .findFirst()
        .filter(
            own ->
                found.isEmpty()
                    || !own.address().child("").equals(found.get(0).address().child("")))
        .ifPresent(found::add);
    if (found.isEmpty()) {
      throw error(
          "no registry is set for `" + spec.name() + "`",
          "Add the line `registry=ADDRESS` to .npmrc in the working folder or your home folder, with the address that `npm config get registry` prints, or set the variable npm_config_registry.");
    }
    return found;
  }

  private Optional<NpmSetting> inPublishConfig(NpmSpec spec, String key) {
    InputFiles files = new InputFiles(settings.packageFolder());
    PackageJson manifest = new Manifests(files).at(files.root());
    return manifest != null
            && spec.name().equals(manifest.name())
            && manifest.field("publishConfig") instanceof Json.Fields fields
            && fields.get(key) instanceof Json.Text address
        ? Optional.of(
            new NpmSetting(
                "publishConfig." + key,
                address.value(),
                manifest.file().toString(),
                address.line(),
                null))
        : Optional.empty();
  }

  private Downloaded download(
      NpmSpec spec, PublishedVersions published, Address registry, RegistryClient client) {
    String defaultTag = config.get("tag").map(NpmSetting::complete).orElse("latest");
    String version =
        published
            .pick(spec.wanted(), defaultTag)
            .orElseThrow(
                () ->
                    error(
                        "not found: "
                            + registry
                            + " has no version of `"
                            + spec.name()
                            + "` for `"
                            + (spec.wanted().isEmpty() ? defaultTag : spec.wanted())
                            + "`; "
                            + published.offer(),
                        "Name a version, a tag or a range that is published."));
    String release = spec.name() + "@" + version;
    String byHand = "Fetch the tarball yourself, and name the file.";
    Integrity integrity =
        Integrity.of(
                published.dist(version, "integrity").orElse(""),
                published.dist(version, "shasum").orElse(""))
            .orElseThrow(
                () ->
                    error(
                        registry + " gives no hash for " + release + ", so it cannot be verified",
                        byHand));
    Address address =
        published
            .dist(version, "tarball")
            .flatMap(registry.child("")::resolve)
            .map(named -> moved(named, registry))
            .orElseThrow(
                () -> error(registry + " gives no address for the tarball of " + release, byHand));
    String fileName =
        (spec.name().replaceFirst("^@", "") + "-" + version).replaceAll("[^\\w.-]", "-") + ".tgz";
    return new Downloaded(
        version,
        new TarballCache(settings)
            .get(
                fileName,
                integrity,
                () -> {
                  byte[] content =
                      client
                          .get(address, "*/*")
                          .orElseThrow(
                              () ->
                                  error(
                                      "not found: "
                                          + release
                                          + " is listed, but "
                                          + address
                                          + " answered 404 for its tarball",
                                      "Check the token for that host, or name another version."));
                  if (!integrity.matches(content)) {
                    throw error(
                        "the tarball of "
                            + release
                            + " fails its integrity check ("
                            + integrity.algorithm()
                            + "): it was cut off or changed on the way",
                        "Try again. If it stays so, tell those who run the registry.");
                  }
                  return content;
                }));
  }

  /** A mirror may hand on the addresses of the registry behind it. */
  private Address moved(Address tarball, Address registry) {
    return config
            .get("replace-registry-host")
            .filter(host -> host.value().equals("always") || host.value().equals(tarball.host()))
            .isPresent()
        ? registry.withTarget(tarball.path())
        : tarball;
  }

  private static ApiSnapshotException error(String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.of(cause, remedy));
  }
}
