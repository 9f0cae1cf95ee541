package dev.apisnapshot.result;

import dev.apisnapshot.config.Surface;
import java.util.Map;
import java.util.Optional;

/** The snapshot texts of one subpath, as a check would store them. */
public interface EntrySnapshots {
  /** Returns a surface's text for each loader that has one, {@code import} first. */
  Map<String, String> byLoader(Surface surface);

  /** Returns the first loader's runtime snapshot, if the subpath has a script. */
  default Optional<String> runtime() {
    return byLoader(Surface.RUNTIME).values().stream().findFirst();
  }

  /** Returns the first loader's declaration snapshot, if the subpath has declarations. */
  default Optional<String> types() {
    return byLoader(Surface.TYPES).values().stream().findFirst();
  }
}
