package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.EntryKey;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fact that differs between two versions. It is null where it does not hold. */
record FactDifference(
    Fact.Key key,
    @Nullable Fact old,
    @Nullable Fact now,
    ComparedSurfaces older,
    ComparedSurfaces newer) {
  EntryKey entry() {
    return new EntryKey(key.subpath(), key.loader());
  }

  /** Returns whether it is about declarations that were added or removed, which is the change. */
  boolean comesWithDeclarations() {
    if (key.topic() == FactTopic.TYPES) {
      return declaresRoot(older) != declaresRoot(newer);
    }
    return key.topic().scope() == FactTopic.Scope.ENTRY
        && key.topic().source() == Surface.TYPES
        && older.entries(Surface.TYPES).contains(entry())
            != newer.entries(Surface.TYPES).contains(entry());
  }

  private static boolean declaresRoot(ComparedSurfaces version) {
    return version.entries(Surface.TYPES).stream().anyMatch(entry -> entry.subpath().equals("."));
  }

  Map<String, String> before() {
    return old == null ? Map.of() : old.values();
  }

  Map<String, String> after() {
    return now == null ? Map.of() : now.values();
  }

  List<String> lost() {
    return before().keySet().stream().filter(name -> !after().containsKey(name)).toList();
  }

  List<String> gained() {
    return after().keySet().stream().filter(name -> !before().containsKey(name)).toList();
  }

  /** Returns a change of the entry. It names no loader, so that several list it once. */
  Change ofEntry(Rule rule, String detail) {
    return rule.of(key.subpath(), detail, Audience.ofSubpath(key.subpath()))
        .forEntry(key.subpath());
  }
}
