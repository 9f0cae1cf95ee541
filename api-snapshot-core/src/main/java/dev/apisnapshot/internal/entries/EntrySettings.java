package dev.apisnapshot.internal.entries;

import dev.apisnapshot.config.Surface;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The options that choose a package's entry points. The extensions tell snapshots from its files.
 */
public record EntrySettings(
    Set<Surface> surfaces,
    List<String> include,
    List<String> exclude,
    Map<String, String> entries,
    List<String> conditions,
    String extensionRuntime,
    String extensionDts) {
  /** Returns these settings with other files named as entries. */
  public EntrySettings withEntries(Map<String, String> named) {
    return new EntrySettings(
        surfaces, include, exclude, named, conditions, extensionRuntime, extensionDts);
  }
}
