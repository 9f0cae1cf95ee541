package dev.apisnapshot.config;

import java.util.List;
import java.util.function.Predicate;

/**
 * The names that an entry exports, for a hook to edit. Only api-snapshot implements this interface,
 * so it may gain methods.
 */
public interface ExportNames {
  /** Returns the names as they are now, sorted. */
  List<String> names();

  /**
   * Drops the exports whose names match. What the remaining exports inherit from them or refer to
   * is still recorded.
   */
  void removeIf(Predicate<String> unwanted);

  /**
   * Records an export under another name, if there is such an export.
   *
   * @throws IllegalArgumentException if another export has the new name
   */
  void rename(String name, String newName);
}
