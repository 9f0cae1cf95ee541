package dev.apisnapshot.gradle.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DaemonEngineTest {
  @TempDir Path folder;

  @Test
  void aPluginThatIsLoadedAgainFindsTheSameEngine() throws Exception {
    File jar = Files.writeString(folder.resolve("engine.jar"), "one").toFile();

    assertThat(engineOfNewPlugin(jar)).isSameAs(engineOfNewPlugin(jar));
  }

  @Test
  void aJarThatIsReplacedUnderItsNameGetsANewEngine() throws Exception {
    File jar = Files.writeString(folder.resolve("engine.jar"), "one").toFile();
    Object first = engineOfNewPlugin(jar);
    Files.writeString(jar.toPath(), "another");

    Object second = engineOfNewPlugin(jar);

    assertThat(second).isNotSameAs(first).isSameAs(engineOfNewPlugin(jar));
  }

  private static Object engineOfNewPlugin(File jar) throws Exception {
    URL[] classes = {DaemonEngine.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var plugin = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())) {
      Class<?> jars = plugin.loadClass(EngineJars.class.getName());
      Method of = jars.getDeclaredMethod("of", Collection.class);
      Method loaderOf =
          plugin.loadClass(DaemonEngine.class.getName()).getDeclaredMethod("loaderOf", jars);
      of.setAccessible(true);
      loaderOf.setAccessible(true);
      return loaderOf.invoke(null, of.invoke(null, List.of(jar)));
    }
  }
}
