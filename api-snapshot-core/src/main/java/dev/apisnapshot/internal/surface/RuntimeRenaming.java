package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Renames and drops the exports of a surface. Where one that remains inherits from or refers to a
 * dropped one, it takes in that one's members, so that a change to them is still seen.
 */
public final class RuntimeRenaming {
  private final RuntimeSurface surface;
  private final Map<String, String> newNames;

  /** The references and bases that are being taken in, which may lead back to themselves. */
  private final Set<Object> open = new HashSet<>();

  private RuntimeRenaming(RuntimeSurface surface, Map<String, String> newNames) {
    this.surface = surface;
    this.newNames = newNames;
  }

  /** Returns the surface with only the exports that have a new name, which may be the old one. */
  public static RuntimeSurface apply(RuntimeSurface surface, Map<String, String> newNames) {
    if (surface.exports().keySet().stream().allMatch(name -> name.equals(newNames.get(name)))) {
      return surface;
    }
    RuntimeRenaming renaming = new RuntimeRenaming(surface, newNames);
    Map<String, RuntimeValue> exports = new HashMap<>();
    surface
        .exports()
        .forEach(
            (name, value) -> {
              if (newNames.containsKey(name)) {
                exports.put(newNames.get(name), renaming.value(value));
              }
            });
    return new RuntimeSurface(exports, surface.origin());
  }

  private RuntimeValue value(RuntimeValue value) {
    if (value instanceof Reference reference) {
      String name = newNames.get(reference.export());
      return name != null
          ? new Reference(name, reference.path())
          : once(reference, surface.resolve(reference), new Instance(null, null, Map.of()));
    }
    if (value instanceof Accessor accessor && accessor.value() != null) {
      return new Accessor(accessor.hasGetter(), accessor.hasSetter(), value(accessor.value()));
    }
    if (value.base() instanceof RuntimeBase.Exported base
        && !newNames.containsKey(base.name())
        && surface.exports().get(base.name()) instanceof Callable dropped) {
      return once(base, inheriting(value, dropped), copy(value, null));
    }
    return copy(value, value.base());
  }

  private RuntimeValue once(Object step, RuntimeValue value, RuntimeValue inCycle) {
    if (!open.add(step)) {
      return inCycle;
    }
    RuntimeValue result = value(value);
    open.remove(step);
    return result;
  }

  private static RuntimeValue inheriting(RuntimeValue heir, Callable base) {
    if (heir instanceof Callable function) {
      boolean inheritsStatics = function.kind() == FunctionKind.CLASS;
      return new Callable(
          function.kind(),
          function.parameters(),
          base.base(),
          merged(inheritsStatics ? base.members() : Map.of(), function.members()),
          merged(base.instanceMembers(), function.instanceMembers()));
    }
    Instance object = (Instance) heir;
    return new Instance(
        base.base(), object.elements(), merged(base.instanceMembers(), object.members()));
  }

  private static Map<RuntimeKey, RuntimeValue> merged(
      Map<RuntimeKey, RuntimeValue> inherited, Map<RuntimeKey, RuntimeValue> own) {
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>(inherited);
    members.putAll(own);
    return members;
  }

  private RuntimeValue copy(RuntimeValue value, @Nullable RuntimeBase base) {
    RuntimeBase renamed =
        base instanceof RuntimeBase.Exported it
            ? new RuntimeBase.Exported(newNames.getOrDefault(it.name(), it.name()))
            : base;
    if (value instanceof Callable it) {
      return new Callable(
          it.kind(), it.parameters(), renamed, values(it.members()), values(it.instanceMembers()));
    }
    return value instanceof Instance it
        ? new Instance(renamed, it.elements(), values(it.members()))
        : value;
  }

  private Map<RuntimeKey, RuntimeValue> values(Map<RuntimeKey, RuntimeValue> members) {
    Map<RuntimeKey, RuntimeValue> values = new HashMap<>();
    members.forEach((key, member) -> values.put(key, value(member)));
    return values;
  }
}
