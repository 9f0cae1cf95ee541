package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The files of a tarball, a jar or a jar's unpacked folder, read into memory. Links, classes and
 * nested jars are left out.
 */
final class ArchiveContent {
  /**
   * How much one archive may unpack to.
   *
   * @param heapBytes how much may be held; unpacking makes two more copies
   */
  record Limits(long mebibytes, int entries, long heapBytes) {
    static final Limits STANDARD = new Limits(512, 200_000, Runtime.getRuntime().maxMemory() / 4);
  }

  /** Where mvnpm keeps the declarations, named from META-INF. */
  private static final String MVNPM_EXTRAS = "META-INF/.more.tgz";

  private static final Pattern ABSOLUTE = Pattern.compile("/|[a-zA-Z]:");

  private final Path archive;
  private final Limits limits;
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private long size;
  private int entries;

  private ArchiveContent(Path archive, Limits limits) {
    this.archive = archive;
    this.limits = limits;
  }

  /** Returns the files by their paths, which have {@code /} and no dot segments. */
  static SortedMap<String, byte[]> read(Path archive, Limits limits) {
    ArchiveContent content = new ArchiveContent(archive, limits);
    try {
      content.read();
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              archive.toString(),
              "the archive cannot be read: "
                  + Objects.requireNonNullElse(e.getMessage(), "it ends too early"),
              "Build or download it again."),
          e);
    }
    return content.files;
  }

  private void read() throws IOException {
    if (Files.isDirectory(archive)) {
      readFolder();
    } else {
      readFile();
    }
    byte[] extras = files.remove(MVNPM_EXTRAS);
    if (extras != null) {
      readTarball(new ByteArrayInputStream(extras), "META-INF/");
    }
    if (size > limits.heapBytes()) {
      throw refused(
          "the archive unpacks to " + (size >> 20) + " MiB, which is too much for this heap",
          "Give Java a larger one with -Xmx, or unpack it yourself and name the package's folder.");
    }
  }

  private void readFolder() throws IOException {
    for (String name : WebJar.namesIn(archive)) {
      Path file = Objects.requireNonNull(SlashPaths.resolve(archive, name));
      try (InputStream content = Files.newInputStream(file)) {
        keep(name, content);
      }
    }
  }

  private void readFile() throws IOException {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(archive))) {
      stream.mark(2);
      int magic = stream.read() << 8 | stream.read();
      stream.reset();
      if (magic == 0x1F8B) {
        readTarball(stream, "");
      } else if (magic == ('P' << 8 | 'K')) {
        readZip();
      } else {
        throw refused(
            "this is not a folder, a .tgz or a jar",
            "Name the folder that holds the package's package.json, or an archive of it.");
      }
    }
  }

  private void readTarball(InputStream gzipped, String prefix) throws IOException {
    try (var tar = new TarArchiveInputStream(new GZIPInputStream(gzipped), "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String name = admit(entry.getName());
        // npm installs no links, so a consumer would not have them either.
        if (entry.isSymbolicLink()) {
          requireLinkInside(name, entry.getLinkName());
        } else if (entry.isLink()) {
          requireInside(name, entry.getLinkName());
        } else if (!entry.isDirectory()) {
          keep(prefix + name, tar);
          continue;
        }
        // Whatever the entry claims to hold is unpacked on the way to the next.
        count(entry.getSize());
      }
    }
  }

  private void readZip() throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = admit(entry.getName());
        if (entry.isDirectory() || name.endsWith(".class") || name.endsWith(".jar")) {
          continue;
        }
        try (InputStream content = zip.getInputStream(entry)) {
          if (entry.isUnixSymlink()) {
            requireLinkInside(name, InputFiles.decode(content.readNBytes(4096)));
          } else {
            keep(name, content);
          }
        }
      }
    }
  }

  private String admit(String name) {
    if (++entries > limits.entries()) {
      throw tooLarge(limits.entries() + " entries");
    }
    return requireInside(name, name);
  }

  private void requireLinkInside(String name, String target) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    requireInside(name, ABSOLUTE.matcher(target).lookingAt() ? target : folder + target);
  }

  /** Returns the path without dot segments. */
  private String requireInside(String entry, String path) {
    String slashed = path.replace('\\', '/');
    boolean outside = ABSOLUTE.matcher(slashed).lookingAt();
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : slashed.split("/", -1)) {
      if (segment.equals("..")) {
        outside |= segments.pollLast() == null;
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    if (outside) {
      throw refused(
          "the entry `" + entry + "` points outside the archive",
          "Do not use this archive: pack it again, or get it from a source that you trust.");
    }
    return String.join("/", segments);
  }

  /**
   * Goes by the bytes that come out, as a header may understate them. What the heap has no room for
   * is only counted, to tell whether a larger heap would help.
   */
  private void keep(String name, InputStream content) throws IOException {
    long room = Math.min(limits.mebibytes() << 20, limits.heapBytes()) - size;
    if (room >= 0) {
      byte[] bytes = content.readNBytes(Math.toIntExact(room + 1));
      count(bytes.length);
      files.put(name, bytes);
    }
    if (size > limits.heapBytes()) {
      files.clear();
      byte[] buffer = new byte[1 << 16];
      for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
        count(read);
      }
    }
  }

  private void count(long bytes) {
    if (bytes > (limits.mebibytes() << 20) - size) {
      throw tooLarge(limits.mebibytes() + " MiB");
    }
    size += bytes;
  }

  private ApiSnapshotException tooLarge(String limit) {
    return refused(
        "the archive unpacks to more than " + limit,
        "If you trust it, unpack it yourself and name the package's folder.");
  }

  private ApiSnapshotException refused(String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.in(archive.toString(), cause, remedy));
  }
}
