package dev.apisnapshot.internal.toolchains;

import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import dev.apisnapshot.internal.surface.RuntimeValue.Unreadable;
import java.util.HashMap;
import java.util.Map;

/**
 * Format 1 recorded a compiler's output like any script: with its internals, and without what only
 * a lens can reach. This drops the first and takes the second from a format 2 surface, so that the
 * two differ only in what both formats record.
 */
public final class FormatOneUpgrade {
  private final Toolchain toolchain;
  private final RuntimeSurface newer;

  private FormatOneUpgrade(Toolchain toolchain, RuntimeSurface newer) {
    this.toolchain = toolchain;
    this.newer = newer;
  }

  public static RuntimeSurface of(RuntimeSurface inFormatOne, RuntimeSurface newer) {
    return Toolchains.named(newer.origin().compilation().compiler())
        .map(toolchain -> new FormatOneUpgrade(toolchain, newer).surface(inFormatOne))
        .orElse(inFormatOne);
  }

  private RuntimeSurface surface(RuntimeSurface older) {
    Map<String, RuntimeValue> exports = new HashMap<>(newer.exports());
    // Format 1 saw only the exports that are enumerable.
    exports
        .keySet()
        .removeIf(name -> !newer.origin().unlisted().contains(name) && !newer.isHandedOut(name));
    older
        .exports()
        .forEach(
            (name, old) -> {
              RuntimeValue now = newer.exports().get(name);
              if (now != null) {
                exports.put(name, value(old, now, /* exported= */ true));
              } else if (!name.startsWith("$") && !isHidden(name)) {
                exports.put(name, old);
              }
            });
    return new RuntimeSurface(exports, newer.origin());
  }

  private RuntimeValue value(RuntimeValue old, RuntimeValue now, boolean exported) {
    if (old instanceof Reference || now instanceof Reference) {
      // What it refers to is compared where that is listed.
      return now;
    }
    boolean restated = toolchain.restates(old);
    if (old instanceof Callable first && now instanceof Callable second) {
      Callable head = restated ? second : first;
      // Below memberDepth, any class was recorded as an empty one.
      boolean listed =
          !first.members().isEmpty()
              || !first.instanceMembers().isEmpty()
              || (exported && first.kind() == FunctionKind.CLASS);
      return new Callable(
          head.kind(),
          head.parameters(),
          listed ? head.base() : second.base(),
          listed ? members(first.members(), second.members()) : second.members(),
          listed
              ? members(first.instanceMembers(), second.instanceMembers())
              : second.instanceMembers());
    }
    // The lens may show a function that only holds members as an object.
    boolean wasObject = old instanceof Instance || (restated && !old.members().isEmpty());
    if (wasObject && now instanceof Instance second) {
      Instance head = !restated && old instanceof Instance first ? first : second;
      boolean listed = exported || !old.members().isEmpty();
      return new Instance(
          head.base(),
          head.elements(),
          listed ? members(old.members(), second.members()) : second.members());
    }
    return restated && (now instanceof Accessor || now instanceof Unreadable) ? now : old;
  }

  private Map<RuntimeKey, RuntimeValue> members(
      Map<RuntimeKey, RuntimeValue> older, Map<RuntimeKey, RuntimeValue> newer) {
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>();
    older.forEach(
        (key, old) -> {
          RuntimeValue now = newer.get(key);
          if (now != null) {
            members.put(key, value(old, now, /* exported= */ false));
          } else if (!isLeftOut(key.name(), old)) {
            members.put(key, old);
          }
        });
    return members;
  }

  private boolean isLeftOut(String name, RuntimeValue old) {
    return toolchain.mayBeInternal(name)
        || isHidden(name)
        // A getter may have become a field, which no prototype shows.
        || (old instanceof Accessor && toolchain.restates(old));
  }

  private boolean isHidden(String name) {
    return newer.origin().compilation().hidden().contains(name);
  }
}
