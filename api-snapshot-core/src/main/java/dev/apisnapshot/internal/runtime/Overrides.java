package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import java.util.HashMap;
import java.util.Map;

/**
 * Drops members that look just like those they override in an exported base, since a consumer
 * cannot tell whether such an override is there.
 */
final class Overrides {
  private final RuntimeSurface surface;

  private Overrides(RuntimeSurface surface) {
    this.surface = surface;
  }

  static RuntimeSurface removeFrom(RuntimeSurface surface) {
    Overrides overrides = new Overrides(surface);
    Map<String, RuntimeValue> exports = new HashMap<>(surface.exports());
    exports.replaceAll((name, value) -> overrides.removeFrom(value));
    return new RuntimeSurface(exports, surface.origin());
  }

  private RuntimeValue removeFrom(RuntimeValue value) {
    if (value instanceof Callable function) {
      return new Callable(
          function.kind(),
          function.parameters(),
          function.base(),
          without(function.members(), surface.inheritedStatics(function)),
          without(function.instanceMembers(), surface.inheritedInstanceMembers(function)));
    }
    if (value instanceof Instance object) {
      return new Instance(
          object.base(),
          object.elements(),
          without(object.members(), surface.inheritedInstanceMembers(object)));
    }
    if (value instanceof Accessor accessor && accessor.value() != null) {
      return new Accessor(accessor.hasGetter(), accessor.hasSetter(), removeFrom(accessor.value()));
    }
    return value;
  }

  private Map<RuntimeKey, RuntimeValue> without(
      Map<RuntimeKey, RuntimeValue> members, Map<RuntimeKey, RuntimeValue> inherited) {
    Map<RuntimeKey, RuntimeValue> kept = new HashMap<>();
    members.forEach(
        (key, member) -> {
          if (!member.equals(inherited.get(key)) || mayBeReferredTo(member)) {
            kept.put(key, removeFrom(member));
          }
        });
    return kept;
  }

  private static boolean mayBeReferredTo(RuntimeValue value) {
    if (value instanceof Accessor accessor) {
      return accessor.value() != null && mayBeReferredTo(accessor.value());
    }
    return !value.members().isEmpty()
        || (value instanceof Callable function
            && (function.kind() == RuntimeValue.FunctionKind.CLASS
                || !function.instanceMembers().isEmpty()));
  }
}
