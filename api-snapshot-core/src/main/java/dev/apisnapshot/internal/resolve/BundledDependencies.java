package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The dependencies that count as part of a package: those of the option {@code bundled}, and those
 * that npm packs with it, which are its {@code bundleDependencies} and all that they depend on.
 */
public final class BundledDependencies {
  private final InputFiles files;
  private final Manifests manifests;
  private final Externals named;
  private final Externals leftOut;
  private final List<String> listed;
  private final Set<String> packed = new HashSet<>();

  /** Takes the options {@code bundled} and {@code external}. The second wins. */
  public BundledDependencies(
      InputFiles files, Manifests manifests, List<String> bundled, List<String> external) {
    this.files = files;
    this.manifests = manifests;
    this.named = new Externals(bundled);
    this.leftOut = new Externals(external);
    PackageJson manifest = manifests.at(files.root());
    this.listed = manifest == null ? List.of() : manifest.bundledDependencies();
    listed.forEach(name -> pack(name, ownManifest()));
  }

  private void pack(String name, Path importer) {
    if (packed.add(name)) {
      folderOf(name, importer)
          .map(folder -> manifests.at(files.realPath(folder)))
          .ifPresent(it -> it.installedDependencies().forEach(next -> pack(next, it.file())));
    }
  }

  public boolean isEmpty() {
    return named.names().isEmpty() && packed.isEmpty();
  }

  public boolean has(String specifier) {
    return !leftOut.has(specifier)
        && (named.has(specifier) || packed.contains(BareSpecifier.parse(specifier).packageName()));
  }

  /** Returns why a specifier cannot be followed, if the user named its package and it is absent. */
  public Optional<Diagnostic> absence(String specifier, Path importer) {
    String name = BareSpecifier.parse(specifier).packageName();
    boolean byOption = named.has(specifier);
    if (!has(specifier)
        || !(byOption || listed.contains(name))
        || folderOf(name, importer).isPresent()) {
      return Optional.empty();
    }
    Optional<String> plugAndPlay = PlugAndPlay.remedyIn(files);
    return Optional.of(
        Diagnostic.of(
            ("'%s' is named in %s, but is not "
                    + (plugAndPlay.isPresent() ? "in node_modules" : "installed"))
                .formatted(name, byOption ? "the option bundled" : "bundleDependencies"),
            plugAndPlay.orElse("Install it")
                + ", so that its types can be recorded, or "
                + (byOption ? "take it out of that option." : "name it in the option external.")));
  }

  /** Returns a warning for each name of the option that may be misspelled. */
  public List<Diagnostic> warnings() {
    // In a workspace the option is for all members, and few of them have each dependency.
    return named.names().isEmpty() || manifests.workspace().isPresent()
        ? List.of()
        : named.names().stream()
            .filter(name -> !name.endsWith("*"))
            .flatMap(name -> absence(name, ownManifest()).stream())
            .toList();
  }

  private Path ownManifest() {
    return files.root().resolve(PackageJson.FILE_NAME);
  }

  private Optional<Path> folderOf(String name, Path importer) {
    return BareSpecifier.parse(name).isValid()
        ? new PackageFolders(files, manifests)
            .of(name, importer).stream().filter(files::isDirectory).findFirst()
        : Optional.empty();
  }
}
