package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small likenesses of api-snapshot-libraries. */
final class Bundles {
  private Bundles() {}

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Writes a bundle that holds libraries/one.jar, and returns the URL of its index. */
  static URL write(Path file, String index, byte[] library) throws IOException {
    Files.write(
        file,
        zip(
            Map.of(
                BundledJars.INDEX,
                index.getBytes(UTF_8),
                "META-INF/api-snapshot/libraries/one.jar",
                library)));
    return URI.create("jar:" + file.toUri() + "!/" + BundledJars.INDEX).toURL();
  }
}
