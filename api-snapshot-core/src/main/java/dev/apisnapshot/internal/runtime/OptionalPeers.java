package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import java.nio.file.Path;

/**
 * The optional peers of the checked package, as the evaluations of one entry see them. Hidden, they
 * give every machine the view of a consumer who has installed none.
 */
final class OptionalPeers {
  private final PackageInputs inputs;
  private final boolean hidden;
  private volatile boolean metOne;

  private OptionalPeers(PackageInputs inputs, boolean hidden) {
    this.inputs = inputs;
    this.hidden = hidden;
  }

  static OptionalPeers asInstalled(PackageInputs inputs) {
    return new OptionalPeers(inputs, false);
  }

  static OptionalPeers hidden(PackageInputs inputs) {
    return new OptionalPeers(inputs, true);
  }

  /** Returns whether the entry asked for one, so that hiding them can tell something. */
  boolean metOne() {
    return metOne;
  }

  boolean has(String name) {
    PackageJson manifest = inputs.manifests().at(inputs.files().root());
    return manifest != null
        && manifest.hasOptionalPeer(name)
        && !manifest.installedDependencies().contains(name);
  }

  /** Returns whether an import of a package is to fail. */
  boolean hides(String name, Path importer) {
    return has(name) && inputs.hasOptionalPeer(importer, name) && meet();
  }

  /** Returns whether an import of one has led to a file of the importer's own package. */
  boolean isReplacedBy(String name, Path file, Path importer) {
    PackageJson owner = has(name) ? inputs.manifests().namedScopeOf(importer) : null;
    PackageJson holder = owner == null ? null : inputs.manifests().namedScopeOf(file);
    return owner != null
        && holder != null
        && holder.directory().equals(owner.directory())
        && !SlashPaths.between(owner.directory(), file).contains("node_modules/");
  }

  /** Returns whether a path lies in the folder of one, and is to seem absent. */
  boolean hides(Path path) {
    Path root = inputs.files().root();
    for (Path folder = path; folder != null; folder = folder.getParent()) {
      Path holder = folder.getParent();
      if (holder != null
          && folder.endsWith("node_modules")
          && !folder.equals(path)
          && root.startsWith(holder)
          && has(BareSpecifier.parse(SlashPaths.between(folder, path)).packageName())) {
        return meet();
      }
    }
    return false;
  }

  private boolean meet() {
    metOne = true;
    return hidden;
  }
}
