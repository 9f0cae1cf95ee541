package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.types.DeclaredValues;
import dev.apisnapshot.internal.surface.ExportSchema;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.SchemaShapes;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Says what changed in an entry's schemas. A looser one breaks those who read its values and a
 * tighter one those who send them, so only prose is ever compatible.
 */
final class SchemaChanges {
  private static final SchemaSurface NONE = new SchemaSurface(new TreeMap<>());

  private SchemaChanges() {}

  /** Returns one change at least, for an entry that both versions have. */
  static List<Change> between(
      ComparedSurfaces before, ComparedSurfaces after, EntryKey entry, DeclaredValues declared) {
    Optional<SchemaSurface> old = schemasOf(before, entry);
    Optional<SchemaSurface> now = schemasOf(after, entry);
    List<Change> changes = new ArrayList<>();
    if (old.isPresent() && now.isPresent()) {
      for (String name : Keys.ofBoth(old.get().exports(), now.get().exports())) {
        ExportSchema was = old.get().exports().get(name);
        ExportSchema is = now.get().exports().get(name);
        if (was == null || is == null || !was.sameAs(is)) {
          Rule rule =
              was != null
                  ? changed(was, is)
                  : hadNoSchema(before, entry, name) ? Rule.SCHEMA_ADDED : Rule.SCHEMA_UNRECORDED;
          Audience audience = declared.audienceOf(List.of(RuntimeKey.named(name)));
          changes.add(rule.of(name, "", audience).forEntry(entry.subpath()).forExport(name));
        }
      }
    }
    return changes.isEmpty()
        ? List.of(Rule.UNPROVEN.of(entry.subpath(), "").forEntry(entry.subpath()))
        : changes;
  }

  private static Optional<SchemaSurface> schemasOf(ComparedSurfaces version, EntryKey entry) {
    return version.entries(Surface.SCHEMAS).contains(entry)
        ? version.schemas(entry)
        : Optional.of(NONE);
  }

  private static Rule changed(ExportSchema was, @Nullable ExportSchema is) {
    if (is == null) {
      return Rule.SCHEMA_REMOVED;
    }
    return was.map(SchemaShapes::withoutProse).sameAs(is.map(SchemaShapes::withoutProse))
        ? Rule.SCHEMA_DESCRIBED
        : Rule.SCHEMA_CHANGED;
  }

  /** An entry without schemas has no file, and neither has one whose file was lost. */
  private static boolean hadNoSchema(ComparedSurfaces before, EntryKey entry, String name) {
    if (before.entries(Surface.SCHEMAS).contains(entry)) {
      return true;
    }
    return !before.entries(Surface.RUNTIME).contains(entry)
        ? before.entries(Surface.RUNTIME).stream()
            .anyMatch(other -> other.subpath().equals(entry.subpath()))
        : before.runtime(entry).filter(surface -> !surface.exports().containsKey(name)).isPresent();
  }
}
