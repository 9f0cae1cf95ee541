package dev.apisnapshot.internal.loader;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads the one engine: with an {@link IsolatingLoader} where the libraries are bundled, and
 * directly where they are on the class path, as they are for the command line.
 */
public final class EngineLoader {
  private static final String ENGINE_CLASS = "dev.apisnapshot.internal.engine.CommandEngine";

  /** Stands for all of the libraries, as the one that a project is least likely to have itself. */
  private static final String A_LIBRARY = "org/semver4j/Semver.class";

  private static @Nullable Engine engine;

  private EngineLoader() {}

  /**
   * Returns the engine. A call that fails is not remembered.
   *
   * @throws ApiSnapshotException if the libraries are missing or cannot be unpacked
   */
  public static synchronized Engine engine() {
    if (engine == null) {
      engine = load(EngineLoader.class.getClassLoader(), UserCache.ofThisProcess().folder());
    }
    return engine;
  }

  static Engine load(ClassLoader caller, Optional<Path> cache) {
    URL index = caller.getResource(BundledJars.INDEX);
    if (index != null) {
      return createIn(new IsolatingLoader(caller, BundledJars.onDisk(index, cache)));
    }
    if (caller.getResource(A_LIBRARY) == null) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              "api-snapshot-libraries",
              "this jar is not on the class path, and api-snapshot-core cannot work without it",
              "Depend on api-snapshot-core without excluding its dependencies."));
    }
    return createIn(caller);
  }

  private static Engine createIn(ClassLoader loader) {
    try {
      return loader.loadClass(ENGINE_CLASS).asSubclass(Engine.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("api-snapshot-core is incomplete", e);
    }
  }
}
