package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.registry.NpmRegistry;
import dev.apisnapshot.internal.registry.NpmSpec;
import dev.apisnapshot.internal.registry.RegistrySettings;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fetches the sides that name a release on an npm registry. */
final class RegistrySides {
  private final Options options;

  RegistrySides(Options options) {
    this.options = options;
  }

  /**
   * Returns a side as it is, unless it has to be fetched.
   *
   * @param other the other side, whose name, .npmrc and dependencies serve this one too
   */
  DiffSide fetch(DiffSide side, DiffSide other) {
    if (!(side instanceof DiffSide.OnRegistry asked)) {
      return side;
    }
    List<Path> atHand =
        Stream.of(
                other instanceof DiffSide.Built built ? List.of(built.root()) : List.<Path>of(),
                options.packages(),
                List.of(options.cwd()))
            .flatMap(List::stream)
            .distinct()
            .toList();
    NpmSpec spec =
        asked.spec().name().isEmpty()
            ? asked.spec().named(nameOf(other, atHand.get(0)))
            : asked.spec();
    Path folder = atHand.stream().filter(Files::isDirectory).findFirst().orElse(options.cwd());
    NpmRegistry.Lookup found =
        new NpmRegistry(new RegistrySettings(options.cwd(), folder, options.hostEnvironment()))
            .fetch(spec);
    return found instanceof NpmRegistry.Downloaded release
        ? new DiffSide.Fetched(spec.name(), release.version(), release.tarball(), atHand)
        : new DiffSide.Unreleased(((NpmRegistry.NeverPublished) found).reason());
  }

  /** Fetches a new side, which cannot do without a release. */
  DiffSide fetchExisting(DiffSide side, DiffSide other) {
    DiffSide found = fetch(side, other);
    if (found instanceof DiffSide.Unreleased none) {
      throw new ApiSnapshotException(Diagnostic.of(none.reason(), "Name a version that exists."));
    }
    return found;
  }

  /** A folder's name will not do: on a registry it would be a stranger's package, or nobody's. */
  private String nameOf(DiffSide other, Path root) {
    if (other instanceof DiffSide.Fetched fetched) {
      return fetched.name();
    }
    if (other instanceof DiffSide.OnRegistry named && !named.spec().name().isEmpty()) {
      return named.spec().name();
    }
    InputFiles files = new PackageRoots(Settings.forRoots(options)).open(root);
    PackageJson manifest = new Manifests(files).at(files.root());
    return Optional.ofNullable(manifest)
        .map(PackageJson::name)
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.of(
                        "no package.json gives the name of the package",
                        "Write it out, as in npm:NAME@latest.")));
  }
}
