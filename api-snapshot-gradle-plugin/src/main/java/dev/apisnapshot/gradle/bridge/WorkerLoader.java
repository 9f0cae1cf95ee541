package dev.apisnapshot.gradle.bridge;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.management.JMException;

/**
 * Joins the worker, which comes with the plugin, to the {@link DaemonEngine}, apart from the
 * build's class path. Gradle's isolated workers end with the build at the latest, and each build
 * would start GraalJS anew.
 */
public final class WorkerLoader extends ClassLoader {
  private static final String PLUGIN = "dev.apisnapshot.gradle.";
  private static final String WORKER = PLUGIN + "worker.";
  private static final ClassLoader PLUGIN_LOADER = WorkerLoader.class.getClassLoader();

  private static final Map<EngineJars, SnapshotWorker> WARM = new ConcurrentHashMap<>();

  private WorkerLoader(ClassLoader engine) {
    super("api-snapshot-worker", engine);
  }

  /** Makes a call to the worker of these jars. */
  public static <T> T call(Collection<File> engineJars, Function<SnapshotWorker, T> call) {
    SnapshotWorker worker = WARM.computeIfAbsent(EngineJars.of(engineJars), WorkerLoader::load);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    // Without a class path, hooks and WebJars would be looked for among the build's plugins.
    thread.setContextClassLoader(worker.getClass().getClassLoader());
    try {
      return call.apply(worker);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static SnapshotWorker load(EngineJars jars) {
    try {
      return new WorkerLoader(DaemonEngine.loaderOf(jars))
          .loadClass(WORKER + "EngineWorker")
          .asSubclass(SnapshotWorker.class)
          .getConstructor()
          .newInstance();
    } catch (JMException | MalformedURLException | ReflectiveOperationException e) {
      throw new IllegalStateException("api-snapshot cannot be loaded from " + jars.files(), e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(WORKER)) {
      return defineFromPlugin(name);
    }
    // Gradle may have rewritten the plugin's classes, so that they call its own.
    boolean shared = name.startsWith(PLUGIN) || name.startsWith("org.gradle.");
    return shared ? PLUGIN_LOADER.loadClass(name) : super.findClass(name);
  }

  private Class<?> defineFromPlugin(String name) throws ClassNotFoundException {
    try (InputStream in = PLUGIN_LOADER.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
