package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Creates hooks from the name of their class, which is all that a front end has. */
final class HooksClass {
  private HooksClass() {}

  static Hooks instantiate(String name, List<Path> classPath) {
    try {
      Class<?> type = Class.forName(name, true, loaderOf(classPath));
      if (!Hooks.class.isAssignableFrom(type)) {
        throw refused(name, "It does not implement " + Hooks.class.getName() + ".");
      }
      var constructor = type.asSubclass(Hooks.class).getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw refused(name, "Give the full name of a compiled class on the class path.");
    } catch (NoSuchMethodException e) {
      throw refused(name, "It needs a constructor without parameters.");
    } catch (ReflectiveOperationException | LinkageError | MalformedURLException e) {
      throw refused(name, "Creating it failed: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** The loader stays open, as the hooks may load more classes whenever they are called. */
  private static ClassLoader loaderOf(List<Path> classPath) throws MalformedURLException {
    if (classPath.isEmpty()) {
      return Objects.requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), Hooks.class.getClassLoader());
    }
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Hooks.class.getClassLoader());
  }

  private static ApiSnapshotException refused(String name, String remedy) {
    return OptionRules.refused("hooks", name, remedy);
  }
}
