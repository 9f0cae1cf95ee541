package dev.apisnapshot.internal.cache;

import dev.apisnapshot.internal.files.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells this build of api-snapshot from every other, even from one with the same version. */
final class BuildIdentity {
  /** An IDE may keep classes and resources in two places. */
  private static final List<String> OURS =
      List.of(
          "dev/apisnapshot/ApiSnapshots.class",
          "dev/apisnapshot/internal/runtime/environment/index.js");

  /** A project can choose another release than ours, which the name of the jar then shows. */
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
            .add(String.valueOf(loader.getResource(GRAAL_JS)));
    try {
      Set<Path> places = new LinkedHashSet<>();
      for (String resource : OURS) {
        URL url = loader.getResource(resource);
        String text = String.valueOf(url);
        boolean inJar =
            text.startsWith("jar:file:") && text.indexOf("!/") == text.lastIndexOf("!/");
        if (!inJar && !text.startsWith("file:")) {
          return Optional.empty();
        }
        int end = text.length() - resource.length();
        String place = inJar ? text.substring("jar:".length(), end - 2) : text.substring(0, end);
        places.add(Path.of(URI.create(place)));
      }
      for (Path place : places) {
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
