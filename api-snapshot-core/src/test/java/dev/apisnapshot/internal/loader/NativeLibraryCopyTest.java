package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryCopyTest {
  private static final String RESOURCE = "META-INF/resources/engine/libtruffleattach/os/sha256";

  @Test
  void twoCopiesGetTwoFoldersAlthoughGradleResetsTheProperties(@TempDir Path folder)
      throws IOException {
    URL hash = Files.writeString(folder.resolve("sha256"), "abc").toUri().toURL();
    Properties before = (Properties) System.getProperties().clone();
    NativeLibraryCopy first = new NativeLibraryCopy();
    String name = folderName(first, hash);

    System.setProperties(before);

    assertThat(folderName(new NativeLibraryCopy(), hash)).endsWith("abc").isNotEqualTo(name);
    assertThat(folderName(first, hash)).isEqualTo(name);
  }

  private static String folderName(NativeLibraryCopy copy, URL hash) throws IOException {
    try (InputStream in = copy.adapt(RESOURCE, hash).openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
