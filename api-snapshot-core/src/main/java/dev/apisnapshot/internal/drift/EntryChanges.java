package dev.apisnapshot.internal.drift;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;

/**
 * Changes that both the package snapshot and an entry's own snapshots show. With one wording, they
 * are equal and are reported once.
 */
final class EntryChanges {
  private EntryChanges() {}

  static Change added(String subpath) {
    return Change.of("entry-added", Bump.MINOR, "the entry `" + subpath + "` was added")
        .forEntry(subpath);
  }

  static Change removed(String subpath) {
    return Change.of("entry-removed", Bump.MAJOR, "the entry `" + subpath + "` was removed")
        .forEntry(subpath);
  }

  static Change loaderAdded(EntryKey entry) {
    String message = "`" + entry.subpath() + "` is now loaded by " + entry.loader();
    return Change.of("loader-added", Bump.MINOR, message).forEntry(entry.subpath());
  }

  static Change loaderRemoved(EntryKey entry) {
    String message = "`" + entry.subpath() + "` is no longer loaded by " + entry.loader();
    return Change.of("loader-removed", Bump.MAJOR, message).forEntry(entry.subpath());
  }
}
