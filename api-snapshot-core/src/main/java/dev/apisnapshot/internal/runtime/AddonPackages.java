package dev.apisnapshot.internal.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.PackageFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which packages have a native addon, whether and for whichever system it is installed. */
final class AddonPackages {
  private static final Pattern NAMES_PLATFORM =
      Pattern.compile("(?:^|[-_/.])(?:linux|linuxmusl|darwin|win32)[-_](?:x64|x86_64|arm64)\\b");

  /** Deep enough for lib/binding/VERSION/PLATFORM/addon.node. */
  private static final int DEEPEST_BINARY = 5;

  private final InputFiles files;
  private final Manifests manifests;

  AddonPackages(InputFiles files, Manifests manifests) {
    this.files = files;
    this.manifests = manifests;
  }

  /** Returns whether the name is that of one of the owner's builds for a single platform. */
  static boolean isPlatformPackage(String name, PackageJson owner) {
    return platformPackages(owner).anyMatch(name::equals);
  }

  boolean hasAddon(PackageJson owner) {
    return Stream.of("gypfile", "binary", "napi").anyMatch(field -> owner.field(field) != null)
        || files.isFile(owner.directory().resolve("binding.gyp"))
        || platformPackages(owner).findAny().isPresent()
        || !binariesBelow(owner.directory(), DEEPEST_BINARY).isEmpty();
  }

  /** An addon spells out the names that it exports, in its build for any platform. */
  boolean binaryMentions(PackageJson owner, String name) {
    PackageFolders folders = new PackageFolders(files, manifests);
    return Stream.concat(
            Stream.of(owner.directory()),
            platformPackages(owner).flatMap(build -> folders.of(build, owner.file()).stream()))
        .filter(files::isDirectory)
        .flatMap(folder -> binariesBelow(folder, DEEPEST_BINARY).stream())
        .limit(1)
        .anyMatch(binary -> new String(files.readBytes(binary), ISO_8859_1).contains(name));
  }

  private static Stream<String> platformPackages(PackageJson owner) {
    return Stream.ofNullable(owner.object("optionalDependencies"))
        .flatMap(names -> names.byName().keySet().stream())
        .filter(name -> NAMES_PLATFORM.matcher(name).find());
  }

  private List<Path> binariesBelow(Path path, int depth) {
    String name = SlashPaths.name(path);
    if (!files.isDirectory(path)) {
      return name.endsWith(".node") && files.isFile(path) ? List.of(path) : List.of();
    }
    return depth == 0
        ? List.of()
        : files.list(path).stream()
            .filter(child -> !SlashPaths.name(child).matches("node_modules|\\..*"))
            .flatMap(child -> binariesBelow(child, depth - 1).stream())
            .toList();
  }
}
