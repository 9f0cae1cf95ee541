package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Excerpt;
import dev.apisnapshot.internal.snapshot.declarations.TypeText;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The entities of all entries of both versions in one table. Imports between entries are resolved,
 * and no two entities share a type parameter's name, so a type can be moved anywhere.
 */
final class Model {
  /** What sets a type parameter of one entity apart from those of others. */
  private static final String OWNER_MARK = "\u0000";

  private static final int MOST_HOPS = 100;

  private static final Pattern OWNER = Pattern.compile(OWNER_MARK + "\\d+");

  /** One entry of one version; its entities start at the offset. */
  record Unit(
      String subpath,
      DeclarationSurface surface,
      int offset,
      Function<String, @Nullable Unit> siblings) {}

  /** By subpath, in the order in which entries are homes. */
  final Map<String, Unit> before;

  final Map<String, Unit> after;

  private final List<Unit> owners = new ArrayList<>();
  private final Map<Integer, Entity> entities = new HashMap<>();
  private final int firstNew;

  Model(
      String oldName,
      Map<String, DeclarationSurface> old,
      String newName,
      Map<String, DeclarationSurface> now) {
    before = add(oldName, old);
    firstNew = owners.size();
    after = add(newName, now);
  }

  /** Returns the number of entities in the old version, which come first. */
  int oldCount() {
    return firstNew;
  }

  Unit unit(int id) {
    return owners.get(id);
  }

  Entity entity(int id) {
    Entity entity = entities.get(id);
    if (entity == null) {
      entity = moved(id);
      entities.put(id, entity);
    }
    return entity;
  }

  /** Returns the id of the entity that a name stands for as a whole, or -1. */
  static int id(Name name) {
    return name.root() instanceof Name.Declared it && name.path().isEmpty() ? it.index() : -1;
  }

  static Name nameOf(int id) {
    return Name.of(new Name.Declared(id), List.of());
  }

  SortedMap<String, Export> resolve(Unit unit, Map<String, Export> exports) {
    SortedMap<String, Export> resolved = new TreeMap<>();
    exports.forEach((name, export) -> resolved.put(name, resolve(unit, export)));
    return resolved;
  }

  /**
   * Afterwards {@code typeOnly} means the same for an entity of any entry: its value is held back.
   */
  Export resolve(Unit unit, Export export) {
    return new Export(resolve(unit, export.target(), 0), export.typeOnly(), export.deprecated());
  }

  String text(Type type) {
    return Excerpt.of(OWNER.matcher(TypeText.of(type, id -> raw(id).name())).replaceAll(""));
  }

  private Map<String, Unit> add(String packageName, Map<String, DeclarationSurface> surfaces) {
    Map<String, Unit> bySubpath = new LinkedHashMap<>();
    Map<String, Unit> bySpecifier = new HashMap<>();
    surfaces.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
        .forEach(
            entry -> {
              Unit unit =
                  new Unit(entry.getKey(), entry.getValue(), owners.size(), bySpecifier::get);
              owners.addAll(Collections.nCopies(entry.getValue().entities().size(), unit));
              bySubpath.put(unit.subpath(), unit);
              bySpecifier.put(DeclarationSurface.specifier(packageName, unit.subpath()), unit);
            });
    return bySubpath;
  }

  private Entity raw(int id) {
    return unit(id).surface().entities().get(id - unit(id).offset());
  }

  private Entity moved(int id) {
    Unit unit = unit(id);
    TreeRewriter mover =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            return name.root() instanceof Name.Local it && !meaning.value()
                ? Name.of(new Name.Local(typeName(it.text())), name.path())
                : resolve(unit, name, 0);
          }

          @Override
          protected String typeName(String name) {
            return name + OWNER_MARK + id;
          }
        };
    Entity raw = raw(id);
    DeclarationSurface.Namespace namespace = raw.namespace();
    return new Entity(
        raw.name(),
        raw.parts().stream().map(mover::declaration).toList(),
        namespace == null
            ? null
            : new DeclarationSurface.Namespace(
                namespace.deprecated(), resolve(unit, namespace.members())),
        raw.imported());
  }

  private Name resolve(Unit unit, Name name, int hops) {
    if (name.root() instanceof Name.Declared it) {
      return below(unit.offset() + it.index(), name.path(), hops);
    }
    Unit other =
        name.root() instanceof Name.Imported it
            ? unit.siblings().apply(it.module().specifier())
            : null;
    // Only a damaged snapshot leads from entry to entry without end.
    if (other == null || hops > MOST_HOPS) {
      return name;
    }
    List<String> path = name.path();
    Export named = path.isEmpty() ? null : other.surface().exports().named().get(path.get(0));
    Export export = named != null ? named : other.surface().exports().assignment();
    return export == null
        ? name
        : resolve(
            other,
            export.target().below(named != null ? path.subList(1, path.size()) : path),
            hops + 1);
  }

  private Name below(int id, List<String> path, int hops) {
    DeclarationSurface.Namespace namespace = raw(id).namespace();
    Export member =
        namespace == null || path.isEmpty() ? null : namespace.members().get(path.get(0));
    return member == null
        ? Name.of(new Name.Declared(id), path)
        : resolve(unit(id), member.target().below(path.subList(1, path.size())), hops + 1);
  }
}
