package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundledJarsTest {
  @TempDir Path folder;
  private Path cache;

  @BeforeEach
  void nameTheCache() {
    cache = folder.resolve("my cache 50%");
  }

  private URL bundle(String name, String content) throws IOException {
    return Bundles.write(folder.resolve(name), "libraries/one.jar", content.getBytes(UTF_8));
  }

  private Path unpack(URL index) {
    return BundledJars.onDisk(index, Optional.of(cache)).get(0);
  }

  @Test
  void unpacksOnce() throws IOException {
    URL index = bundle("a b.jar", "first");
    Path jar = unpack(index);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));

    assertThat(unpack(index)).isEqualTo(jar).startsWith(cache).hasContent("first");
    assertThat(Files.getLastModifiedTime(jar).toMillis()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fir", "firsT", "first and more"})
  void replacesADamagedCopy(String damaged) throws IOException {
    URL index = bundle("a.jar", "first");
    Files.writeString(unpack(index), damaged);

    assertThat(unpack(index)).startsWith(cache).hasContent("first");
  }

  @Test
  void twoReleasesLeaveEachOtherAlone() throws IOException {
    Path first = unpack(bundle("a.jar", "first"));

    assertThat(unpack(bundle("b.jar", "other"))).hasContent("other");
    assertThat(first).hasContent("first");
  }

  @Test
  void doesWithoutACacheThatCannotBeWritten() throws IOException {
    Files.createFile(cache);

    assertThat(unpack(bundle("a.jar", "first"))).hasContent("first");
  }

  @Test
  void runsThatStartTogetherEachSeeAWholeJar() throws Exception {
    int size = 4 << 20;
    URL index = bundle("a.jar", "x".repeat(size));
    Callable<Long> run = () -> Files.size(unpack(index));
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<Long> seen : threads.invokeAll(Collections.nCopies(8, run))) {
        assertThat(seen.get()).isEqualTo(size);
      }
    } finally {
      threads.shutdown();
    }
    assertThat(cache.resolve("libraries").toFile().list()).hasSize(1);
  }

  @Test
  void namesABundleThatLacksALibrary() throws IOException {
    URL index = Bundles.write(folder.resolve("a.jar"), "libraries/two.jar", new byte[0]);

    assertThatThrownBy(() -> unpack(index))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContainingAll("a.jar", "two.jar is missing", "fetch it again");
  }

  @Test
  void usesTheJarsOfAFolderWhereTheyAre() throws IOException {
    Path index = Files.writeString(folder.resolve("libraries.txt"), "lib/b.jar:lib/a.jar\n");

    assertThat(BundledJars.onDisk(index.toUri().toURL(), Optional.of(cache)))
        .containsExactly(folder.resolve("lib/b.jar"), folder.resolve("lib/a.jar"));
  }
}
