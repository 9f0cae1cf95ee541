package dev.apisnapshot.result;

import dev.apisnapshot.config.Surface;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one result within a package: one kind of snapshot of an entry point, or the package as
 * a whole.
 */
public final class SnapshotId {
  private static final SnapshotId PACKAGE = new SnapshotId(null, null);

  private final @Nullable String subpath;
  private final @Nullable Surface surface;

  private SnapshotId(@Nullable String subpath, @Nullable Surface surface) {
    this.subpath = subpath;
    this.surface = surface;
  }

  /**
   * Returns the id for one kind of snapshot of a subpath, whether it is loaded by {@code import},
   * {@code require} or otherwise.
   */
  public static SnapshotId of(String subpath, Surface surface) {
    return new SnapshotId(subpath, surface);
  }

  /** Returns the id of package.snapshot.json, obsolete files and faults of the whole package. */
  public static SnapshotId ofPackage() {
    return PACKAGE;
  }

  /** Returns the subpath, such as {@code ./locale}, unless this is the package's own id. */
  public Optional<String> subpath() {
    return Optional.ofNullable(subpath);
  }

  /** Returns the surface, unless this is the package's own id. */
  public Optional<Surface> surface() {
    return Optional.ofNullable(surface);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SnapshotId that
        && Objects.equals(subpath, that.subpath)
        && surface == that.surface;
  }

  @Override
  public int hashCode() {
    return Objects.hash(subpath, surface);
  }

  /** Returns a name for a test: {@code ./locale (types)}, or {@code package}. */
  @Override
  public String toString() {
    return surface == null ? "package" : subpath + " (" + surface.label() + ")";
  }
}
