package dev.apisnapshot.internal.loader;

/** Loads the one engine. */
public final class EngineLoader {
  private static final Engine ENGINE = load();

  private EngineLoader() {}

  public static Engine engine() {
    return ENGINE;
  }

  private static Engine load() {
    try {
      return Class.forName("dev.apisnapshot.internal.engine.CommandEngine")
          .asSubclass(Engine.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("api-snapshot-core is incomplete", e);
    }
  }
}
