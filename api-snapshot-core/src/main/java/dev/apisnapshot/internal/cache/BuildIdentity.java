package dev.apisnapshot.internal.cache;

import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.loader.CoreLocation;
import dev.apisnapshot.internal.loader.IsolatingLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells this build of api-snapshot from every other, even from one with the same version. */
final class BuildIdentity {
  /** On a plain class path, the name of its jar shows which release was put there. */
  private static final String GRAAL_JS = "com/oracle/truffle/js/lang/JavaScriptLanguage.class";

  private static final Optional<String> CURRENT = of(BuildIdentity.class.getClassLoader());

  private BuildIdentity() {}

  /** Returns nothing where our code comes from neither a plain jar nor a folder. */
  static Optional<String> current() {
    return CURRENT;
  }

  static Optional<String> of(ClassLoader loader) {
    Digest digest =
        new Digest()
            .add(System.getProperty("java.vendor", ""))
            .add(System.getProperty("java.runtime.version", ""))
            .add(
                String.valueOf(
                    loader instanceof IsolatingLoader isolated
                        ? isolated.libraryNames()
                        : loader.getResource(GRAAL_JS)));
    Set<String> roots = CoreLocation.roots(loader);
    if (roots.isEmpty() || !roots.stream().allMatch(root -> root.startsWith("file:"))) {
      return Optional.empty();
    }
    try {
      for (String root : roots) {
        Path place = Path.of(URI.create(root));
        if (Files.isDirectory(place)) {
          addFolder(place.resolve("dev/apisnapshot"), digest);
        } else {
          addJar(place, digest);
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
    return Optional.of(digest.finish());
  }

  private static void addFolder(Path folder, Digest digest) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        digest.add(folder.relativize(file).toString()).add(Files.readAllBytes(file));
      }
    }
  }

  /** The jar's index holds a checksum of each file, and is read much sooner than the files. */
  private static void addJar(Path jar, Digest digest) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        digest.add(Long.toHexString(entry.getSize() << Integer.SIZE | entry.getCrc()));
      }
    }
  }
}
