package dev.apisnapshot.internal.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsolatingLoaderTest {
  private static final ClassLoader CALLER = IsolatingLoaderTest.class.getClassLoader();
  private static final String NATIVE_FOLDER =
      "META-INF/resources/engine/libtruffleattach/linux/amd64/sha256";

  @Test
  void sharesThePublicApiAndTheJdk() throws Exception {
    try (IsolatingLoader loader = new IsolatingLoader(CALLER, List.of())) {
      for (Class<?> shared : List.of(Hooks.class, Engine.class, Path.class, ScriptEngine.class)) {
        assertThat(loader.loadClass(shared.getName())).isSameAs(shared);
      }
    }
  }

  @Test
  void definesTheInternalClassesItself() throws Exception {
    try (IsolatingLoader loader = new IsolatingLoader(CALLER, List.of())) {
      assertThat(loader.loadClass(SlashPaths.class.getName()).getClassLoader()).isSameAs(loader);
    }
  }

  @Test
  void seesNoLibraryOfItsCaller() throws Exception {
    try (IsolatingLoader loader = new IsolatingLoader(CALLER, List.of())) {
      assertThatThrownBy(() -> loader.loadClass(Test.class.getName()))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(
              loader
                  .getResources("META-INF/services/org.graalvm.polyglot.impl.AbstractPolyglotImpl")
                  .hasMoreElements())
          .isFalse();
    }
  }

  @Test
  void eachLoaderNamesItsOwnFolderForTheNativeLibrary(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("truffle.jar");
    Files.write(jar, Bundles.zip(Map.of(NATIVE_FOLDER, "c0ffee".getBytes(UTF_8))));
    try (IsolatingLoader one = new IsolatingLoader(CALLER, List.of(jar));
        IsolatingLoader other = new IsolatingLoader(CALLER, List.of(jar))) {
      assertThat(nativeFolder(one))
          .matches("api-snapshot-\\d+-c0ffee")
          .isEqualTo(nativeFolder(one))
          .isNotEqualTo(nativeFolder(other));
    }
  }

  private static String nativeFolder(ClassLoader loader) throws IOException {
    try (InputStream in = loader.getResources(NATIVE_FOLDER).nextElement().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void saysWhichJarIsMissing() {
    assertThatThrownBy(
            () -> EngineLoader.load(ClassLoader.getPlatformClassLoader(), Optional.empty()))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContainingAll("api-snapshot-libraries", "without excluding");
  }
}
