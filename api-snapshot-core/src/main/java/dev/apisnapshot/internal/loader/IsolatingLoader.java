package dev.apisnapshot.internal.loader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Defines the internal classes and their libraries. It shares with its caller only the JDK, the
 * public API and this package, so neither side can see the other's libraries.
 */
public final class IsolatingLoader extends URLClassLoader {
  private static final String OURS = "dev.apisnapshot.";
  private static final String INTERNAL = OURS + "internal.";
  private static final String SHARED = INTERNAL + "loader.";

  static {
    registerAsParallelCapable();
  }

  private final ClassLoader caller;
  private final List<Path> libraries;
  private final NativeLibraryCopy nativeLibrary = new NativeLibraryCopy();

  IsolatingLoader(ClassLoader caller, List<Path> libraries) {
    super("api-snapshot", urlsOf(caller, libraries), getPlatformClassLoader());
    this.caller = caller;
    this.libraries = libraries;
  }

  private static URL[] urlsOf(ClassLoader caller, List<Path> libraries) {
    List<URL> urls = new ArrayList<>();
    try {
      for (String root : CoreLocation.roots(caller)) {
        urls.add(URI.create(root).toURL());
      }
      for (Path library : libraries) {
        urls.add(library.toUri().toURL());
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return urls.toArray(new URL[0]);
  }

  /** Returns the file names of the libraries, which hold their versions. */
  public List<String> libraryNames() {
    return libraries.stream().map(jar -> String.valueOf(jar.getFileName())).toList();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("java.")) {
      return getParent().loadClass(name);
    }
    if (name.startsWith(SHARED) || (name.startsWith(OURS) && !name.startsWith(INTERNAL))) {
      return caller.loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try {
        return findClass(name);
      } catch (ClassNotFoundException notOurs) {
        return ofTheJdk(name);
      }
    }
  }

  /** The platform's loader also answers for every module on the application's module path. */
  private Class<?> ofTheJdk(String name) throws ClassNotFoundException {
    Class<?> type = getParent().loadClass(name);
    ClassLoader definer = type.getClassLoader();
    if (definer != null && !definer.equals(getParent())) {
      throw new ClassNotFoundException(name);
    }
    return type;
  }

  @Override
  public @Nullable URL getResource(String name) {
    // The parent would first search every module of the JDK.
    return findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = new ArrayList<>();
    for (URL url : Collections.list(super.findResources(name))) {
      found.add(nativeLibrary.adapt(name, url));
    }
    return Collections.enumeration(found);
  }
}
