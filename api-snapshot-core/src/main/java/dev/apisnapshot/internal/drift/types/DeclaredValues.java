package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;

/** Finds out whether declarations cover something that exists at run time. */
final class DeclaredValues {
  private final Model model;

  DeclaredValues(Model model) {
    this.model = model;
  }

  boolean has(Model.Unit unit, List<String> path) {
    DeclarationSurface.Exports exports = unit.surface().exports();
    List<String> below = path.subList(1, path.size());
    boolean whole =
        path.get(0).equals(RuntimeSurface.MODULE_EXPORTS)
            || path.get(0).equals(RuntimeSurface.DEFAULT);
    Export named = exports.named().get(whole ? RuntimeSurface.DEFAULT : path.get(0));
    if (named != null) {
      return has(model.resolve(unit, named), below);
    }
    return exports.assignment() != null
        && has(model.resolve(unit, exports.assignment()), whole ? below : path);
  }

  private boolean has(Export export, List<String> path) {
    int id = Model.id(export.target());
    if (id < 0 || export.typeOnly()) {
      return false;
    }
    DeclarationSurface.Entity entity = model.entity(id);
    Export member =
        path.isEmpty() || entity.namespace() == null
            ? null
            : entity.namespace().members().get(path.get(0));
    if (member != null) {
      return has(member, path.subList(1, path.size()));
    }
    Type value = Types.valueOf(entity);
    if (value != null && has(value, path)) {
      return true;
    }
    // The methods on a prototype are those of the type with the constructor's name.
    return Types.hasValue(entity)
        && (path.isEmpty() ? value == null : has(Members.ofEntity(model, id, List.of()), path));
  }

  private boolean has(Type type, List<String> path) {
    Members members = Members.ofType(model, Types.withoutUndefined(type));
    return members != null
        && (path.isEmpty()
            ? members.slots.keySet().stream().anyMatch(id -> id.key() == null)
            : has(members, path));
  }

  private boolean has(Members members, List<String> path) {
    return members.slots.entrySet().stream()
        .anyMatch(
            slot ->
                new Key.Text(path.get(0)).equals(slot.getKey().key())
                    && has(slot.getValue().read(), path.subList(1, path.size())));
  }
}
