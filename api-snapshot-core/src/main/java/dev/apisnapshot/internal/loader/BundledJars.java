package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Makes files of the jars inside api-snapshot-libraries, since a JVM cannot load from a jar in a
 * jar. Any number of processes may do so at once: each file is moved into place whole.
 */
final class BundledJars {
  private static final String FOLDER = "META-INF/api-snapshot/";

  /** Lists the jars from its own folder, in the order of the class path, with colons between. */
  static final String INDEX = FOLDER + "libraries.txt";

  private static final int BUFFER_BYTES = 64 << 10;

  private BundledJars() {}

  /** Returns the jars, in the cache or, where that cannot be written, in a temporary folder. */
  static List<Path> onDisk(URL index, Optional<Path> cache) {
    try {
      URLConnection connection = index.openConnection();
      if (!(connection instanceof JarURLConnection inJar)) {
        return besideIndex(Path.of(URI.create(index.toString().replace(" ", "%20"))));
      }
      inJar.setUseCaches(false);
      try (ZipFile bundle = inJar.getJarFile()) {
        return unpackSomewhere(bundle, cache);
      }
    } catch (ZipException e) {
      throw failure(index, "it is damaged", "Delete the jar, and let the build fetch it again.", e);
    } catch (IOException e) {
      throw failure(
          index,
          "the libraries cannot be unpacked",
          "Set " + UserCache.VARIABLE + " to a folder that can be written and has 100 MB free.",
          e);
    }
  }

  /** In this project's own build, the artifact is still a folder. */
  private static List<Path> besideIndex(Path index) throws IOException {
    return namesIn(Files.readString(index)).stream().map(index::resolveSibling).toList();
  }

  private static List<String> namesIn(String index) {
    return List.of(index.strip().split(":", -1));
  }

  private static List<Path> unpackSomewhere(ZipFile bundle, Optional<Path> cache)
      throws IOException {
    if (cache.isPresent()) {
      try {
        return unpack(bundle, cache.get().resolve("libraries"));
      } catch (IOException notWritable) {
        // If the bundle is at fault, the second attempt says so.
      }
    }
    // A fixed name there would let another user choose the code that we run.
    Path folder = Files.createTempDirectory("api-snapshot-libraries");
    folder.toFile().deleteOnExit();
    try {
      return unpack(bundle, folder);
    } finally {
      try (var files = Files.newDirectoryStream(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    }
  }

  private static List<Path> unpack(ZipFile bundle, Path folder) throws IOException {
    String index;
    try (InputStream in = bundle.getInputStream(entryOf(bundle, INDEX))) {
      index = new String(in.readAllBytes(), UTF_8);
    }
    List<Path> jars = new ArrayList<>();
    for (String name : namesIn(index)) {
      ZipEntry entry = entryOf(bundle, FOLDER + name);
      // Named by content, so that releases share the jars that they have in common.
      Path jar =
          folder.resolve(Long.toHexString(entry.getCrc()) + "-" + Path.of(name).getFileName());
      if (!isIntact(jar, entry)) {
        write(bundle, entry, jar, folder);
      }
      jars.add(jar);
    }
    return jars;
  }

  private static ZipEntry entryOf(ZipFile bundle, String name) throws ZipException {
    ZipEntry entry = bundle.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return entry;
  }

  private static void write(ZipFile bundle, ZipEntry entry, Path jar, Path folder)
      throws IOException {
    Path partial = Files.createTempFile(Files.createDirectories(folder), "new", ".tmp");
    try {
      try (InputStream in = bundle.getInputStream(entry);
          OutputStream out = new FileOutputStream(partial.toFile())) {
        if (copy(in, out) != entry.getCrc()) {
          throw new ZipException(entry.getName() + " has a wrong checksum");
        }
      }
      Files.move(partial, jar, ATOMIC_MOVE);
    } catch (IOException e) {
      // Windows does not replace the copy of a quicker process, which has it open.
      if (!isIntact(jar, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean isIntact(Path jar, ZipEntry entry) {
    try (InputStream in = new FileInputStream(jar.toFile())) {
      return Files.size(jar) == entry.getSize()
          && copy(in, OutputStream.nullOutputStream()) == entry.getCrc();
    } catch (IOException absentOrUnreadable) {
      return false;
    }
  }

  /** Returns the checksum of what it copied. */
  private static long copy(InputStream in, OutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      out.write(buffer, 0, count);
    }
    return checksum.getValue();
  }

  private static ApiSnapshotException failure(
      URL index, String what, String remedy, IOException cause) {
    String jar = index.toString().replaceFirst("^jar:(file:)?(.*)!/.*", "$2");
    return new ApiSnapshotException(Diagnostic.in(jar, what + ": " + cause, remedy), cause);
  }
}
