package dev.apisnapshot.result;

import dev.apisnapshot.config.Surface;
import java.util.Map;
import java.util.Optional;

/** The snapshot texts of one subpath, as a check would store them. */
public interface EntrySnapshots {
  /**
   * Returns the snapshots of one kind, by the way in which the entry point is loaded, such as
   * {@code import} or {@code require}. The one for {@code import} comes first.
   */
  Map<String, String> byLoader(Surface surface);

  /** Returns the first runtime snapshot of {@link #byLoader}, if the subpath has a script. */
  default Optional<String> runtime() {
    return byLoader(Surface.RUNTIME).values().stream().findFirst();
  }

  /**
   * Returns the first declaration snapshot of {@link #byLoader}, if the subpath has declarations.
   */
  default Optional<String> types() {
    return byLoader(Surface.TYPES).values().stream().findFirst();
  }
}
