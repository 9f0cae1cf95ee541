package dev.apisnapshot.config;

import java.util.Optional;

/**
 * Code that shapes what is recorded. Override the methods that you need.
 *
 * <p>A method may be called several times with the same arguments, and must then give the same
 * answer. Calls come from any thread, but from one at a time. What a method throws is reported as
 * an error of the package or entry.
 */
public interface Hooks {
  /** The hooks that change nothing. */
  Hooks NONE = new Hooks() {};

  /**
   * Returns nothing to skip a package, or its context, perhaps with another name or output folder.
   */
  default Optional<PackageContext> filter(PackageContext context) {
    return Optional.of(context);
  }

  /** Returns whether to leave an entry out. Its stored snapshots stay, and are not compared. */
  default boolean skipEntry(PackageContext context, String subpath) {
    return false;
  }

  /** Drops or renames exports before they are printed. */
  default void editExports(SnapshotContext context, ExportNames exports) {}

  /**
   * Returns the text to store after a snapshot's header. It is read back and compared as an API, so
   * it must still be a snapshot with the same exports, and its layout and comments are no drift.
   */
  default String rewrite(SnapshotContext context, String text) {
    return text;
  }
}
