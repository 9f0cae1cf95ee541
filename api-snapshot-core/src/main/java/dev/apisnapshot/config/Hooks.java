package dev.apisnapshot.config;

import java.util.Optional;

/**
 * Code that edits what is recorded. Override the methods that you need.
 *
 * <p>A method may be called several times with the same arguments, and must then give the same
 * answer. Calls come from any thread, but from one at a time. What a method throws is reported as
 * an error of the package or entry.
 */
public interface Hooks {
  /** The hooks that change nothing. */
  Hooks NONE = new Hooks() {};

  /**
   * Returns the context with which to check a package, or an empty value to skip it. The context
   * may have another name or output folder.
   */
  default Optional<PackageContext> filter(PackageContext context) {
    return Optional.of(context);
  }

  /** Returns whether to leave an entry out. Its stored snapshots stay, and are not compared. */
  default boolean skipEntry(PackageContext context, String subpath) {
    return false;
  }

  /**
   * Drops or renames exports before they are recorded. The members of a declared {@code export =}
   * cannot be edited here.
   */
  default void editExports(SnapshotContext context, ExportNames exports) {}

  /**
   * Returns the text to store after a snapshot's header. The text is parsed again for the
   * comparison, so it must still be a snapshot with the same exports. A change to layout or
   * comments alone fails no check, and reaches the stored file only when that is next written.
   */
  default String rewrite(SnapshotContext context, String text) {
    return text;
  }
}
