package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.Overlay;
import dev.apisnapshot.internal.manifest.Omission;
import dev.apisnapshot.internal.manifest.PackList;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.Packer;
import dev.apisnapshot.internal.manifest.PublishConfig;
import dev.apisnapshot.internal.manifest.PublishedFiles;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.result.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A package as its consumers get it: the files of its tarball, and the packages it asks for. */
final class PublishedView implements Overlay {
  private final InputFiles disk;
  private final PackageJson manifest;
  private final Function<Path, Optional<Omission>> omissions;
  private final @Nullable String publishedManifest;
  private final boolean exact;
  private final Path nodeModules;

  private PublishedView(
      InputFiles disk,
      PackageJson manifest,
      Function<Path, Optional<Omission>> omissions,
      @Nullable String publishedManifest,
      boolean exact) {
    this.disk = disk;
    this.manifest = manifest;
    this.omissions = omissions;
    this.publishedManifest = publishedManifest;
    this.exact = exact;
    this.nodeModules = disk.root().resolve("node_modules");
  }

  /** Returns the package's files as published. Their root is the folder that is packed. */
  static InputFiles of(InputFiles disk, PackageJson manifest) {
    if (disk.isPacked()) {
      return disk.under(new PublishedView(disk, manifest, path -> Optional.empty(), null, true));
    }
    Packer packer = Packer.of(disk);
    PackageJson packed =
        packer == Packer.PNPM ? new PublishConfig(manifest).packedManifest(disk) : manifest;
    InputFiles folder = disk.rootedAt(packed.directory());
    PackageJson published = packer == Packer.PNPM ? new PublishConfig(packed).applied() : packed;
    PackList list = new PackList(folder, published, packer);
    String text = published.equals(packed) ? null : published.print();
    return folder.under(
        new PublishedView(
            folder, published, path -> Optional.ofNullable(list.omissionOf(path)), text, true));
  }

  /**
   * Returns what snapshots of format 1 were taken of: all but the files that are surely left out.
   */
  static InputFiles inDoubtPublished(InputFiles disk, PackageJson manifest) {
    PublishedFiles published = new PublishedFiles(disk, manifest);
    Function<Path, Optional<Omission>> omissions =
        path -> {
          String name = "./" + disk.display(path);
          synchronized (published) {
            return Optional.ofNullable(
                    disk.isFile(path) && !name.contains("/node_modules/")
                        ? published.leftOutBy(name)
                        : null)
                .map(rule -> Omission.by(rule, "Publish it."));
          }
        };
    return disk.under(new PublishedView(disk, manifest, omissions, null, false));
  }

  @Override
  public boolean isFile(Path path) {
    return disk.isFile(path) && omissionOf(path).isEmpty();
  }

  @Override
  public boolean isDirectory(Path path) {
    return disk.isDirectory(path) && omissionOf(path).isEmpty();
  }

  @Override
  public byte[] readBytes(Path file) {
    return publishedManifest != null && disk.realPath(file).equals(disk.realPath(manifest.file()))
        ? publishedManifest.getBytes(StandardCharsets.UTF_8)
        : disk.readBytes(file);
  }

  @Override
  public List<Path> list(Path directory) {
    return disk.list(directory).stream()
        .filter(child -> isFile(child) || isDirectory(child))
        .toList();
  }

  @Override
  public Path realPath(Path path) {
    return disk.realPath(path);
  }

  @Override
  public boolean isPacked() {
    return exact;
  }

  @Override
  public boolean admits(Path importer, String specifier, Path target) {
    if (!exact || !isOwn(importer) || isOwn(target)) {
      return true;
    }
    if (!BareSpecifier.isPath(specifier)) {
      return isAskedFor(BareSpecifier.parse(specifier).packageName());
    }
    // A package manager puts a dependency where it likes, unless the tarball brings it along.
    return target.startsWith(nodeModules)
        && isBundled(BareSpecifier.parse(disk.display(target).split("/", 2)[1]).packageName());
  }

  /** An optional peer counts: whoever uses the entry that needs it installs it. */
  private boolean isAskedFor(String name) {
    Json peers = manifest.field("peerDependenciesMeta");
    return manifest.dependsOn(name)
        || name.equals(manifest.name())
        || (peers != null && peers.get(name) != null)
        || (disk.isPacked() && isBundled(name));
  }

  private boolean isBundled(String name) {
    return manifest.bundledDependencies().contains(name);
  }

  private boolean isOwn(Path path) {
    Path normal = path.normalize();
    return normal.startsWith(disk.root()) && !normal.startsWith(nodeModules);
  }

  /** Returns why a file or folder of the package, which exists, is not published. */
  Optional<Omission> omissionOf(Path path) {
    return isOwn(path) ? omissions.apply(path.normalize()) : Optional.empty();
  }

  @Override
  public Diagnostic explain(Diagnostic problem) {
    return new PublishingErrors(disk, manifest, this).explain(problem);
  }
}
