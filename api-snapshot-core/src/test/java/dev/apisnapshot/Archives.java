package dev.apisnapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Packs files for tests. */
public final class Archives {
  private Archives() {}

  /** Returns the files as they would be in a folder, whose name ends with a slash. */
  public static Map<String, byte[]> in(String folder, Map<String, String> files) {
    Map<String, byte[]> entries = new TreeMap<>();
    files.forEach((name, text) -> entries.put(folder + name, text.getBytes(UTF_8)));
    return entries;
  }

  /** Returns a gzipped tar. A text such as {@code -> target} makes a link. */
  public static byte[] tarball(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        String text = new String(file.getValue(), UTF_8);
        boolean link = text.startsWith("-> ");
        byte type = link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), type, true);
        entry.setLinkName(link ? text.substring(3) : "");
        entry.setSize(link ? 0 : file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue(), 0, (int) entry.getSize());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a jar that has no entries for its folders, like mvnpm's. */
  public static byte[] jar(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(file.getKey()));
        jar.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
