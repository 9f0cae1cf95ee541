package dev.apisnapshot.config;

/**
 * The snapshot that a hook is called for. Only api-snapshot implements this interface, so it may
 * gain methods.
 */
public interface SnapshotContext {
  /** Returns the package's name and folders. */
  PackageContext packageContext();

  /** Returns the entry's subpath, such as {@code .} or {@code ./locale}. */
  String subpath();

  /** Returns the surface that the snapshot records. */
  Surface surface();
}
