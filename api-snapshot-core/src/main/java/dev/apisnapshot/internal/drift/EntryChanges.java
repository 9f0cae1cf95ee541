package dev.apisnapshot.internal.drift;

import dev.apisnapshot.result.Change;

/**
 * Changes that both the package snapshot and an entry's own snapshots show. With one wording, they
 * are equal and are reported once.
 */
final class EntryChanges {
  private EntryChanges() {}

  static Change added(String subpath) {
    return Rule.ENTRY_ADDED.of(subpath, "").forEntry(subpath);
  }

  static Change removed(String subpath) {
    return of(Rule.ENTRY_REMOVED, subpath, "");
  }

  /** Returns a change whose detail is the entry's loader. */
  static Change underLoader(Rule rule, EntryKey entry) {
    return of(rule, entry.subpath(), entry.loader());
  }

  static Change of(Rule rule, String subpath, String detail) {
    return rule.of(subpath, detail, Audience.ofSubpath(subpath)).forEntry(subpath);
  }
}
