package dev.apisnapshot.config;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Stands for hooks by the name of their class, which is all that a front end has. So options that
 * name the same class are equal, though each has an instance of its own.
 */
record HooksClass(String name) implements Hooks {
  Hooks instantiate(List<Path> classPath, OptionValue written) {
    try {
      Class<?> type = Class.forName(name, true, loaderOf(classPath));
      if (!Hooks.class.isAssignableFrom(type)) {
        throw written.refused("It does not implement " + Hooks.class.getName() + ".");
      }
      var constructor = type.asSubclass(Hooks.class).getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw written.refused("Give the full name of a compiled class on the class path.");
    } catch (NoSuchMethodException e) {
      throw written.refused("It needs a constructor without parameters.");
    } catch (ReflectiveOperationException | LinkageError | MalformedURLException e) {
      throw written.refused("Creating it failed: " + Objects.requireNonNullElse(e.getCause(), e));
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
}
