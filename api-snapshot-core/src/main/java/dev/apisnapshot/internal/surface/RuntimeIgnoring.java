package dev.apisnapshot.internal.surface;

import static dev.apisnapshot.internal.surface.RuntimeSurface.DEFAULT;
import static dev.apisnapshot.internal.surface.RuntimeSurface.MODULE_EXPORTS;

import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Takes the ignored exports and members out of a runtime surface. What inherits from or refers to
 * one of them takes in its members, so that a change to those is still seen.
 */
public final class RuntimeIgnoring {
  private final RuntimeSurface surface;
  private final IgnoredNames ignored;

  /** The references that are being taken in, which may lead back to themselves. */
  private final Set<Reference> open = new HashSet<>();

  private RuntimeIgnoring(RuntimeSurface surface, IgnoredNames ignored) {
    this.surface = surface;
    this.ignored = ignored;
  }

  public static RuntimeSurface apply(RuntimeSurface surface, IgnoredNames names) {
    IgnoredNames ignored =
        surface.exports().containsKey(MODULE_EXPORTS) ? names.inAssignedValue() : names;
    Map<String, String> kept = new HashMap<>();
    for (String name : surface.exports().keySet()) {
      if (name.equals(MODULE_EXPORTS) || !covers(ignored, pathOf(surface, name))) {
        kept.put(name, name);
      }
    }
    return new RuntimeIgnoring(RuntimeRenaming.apply(surface, kept), ignored).withoutMembers();
  }

  /** {@code (acme.Cursor)} is ignored as {@code acme.Cursor}. */
  private static List<String> pathOf(RuntimeSurface surface, String export) {
    return surface.isHandedOut(export)
        ? List.of(export.replaceAll("[()]", "").split("\\."))
        : List.of(export);
  }

  private static boolean covers(IgnoredNames ignored, List<String> path) {
    IgnoredNames here = ignored;
    for (String name : path) {
      if (here.covers(name)) {
        return true;
      }
      here = here.below(name);
    }
    return false;
  }

  private RuntimeSurface withoutMembers() {
    Map<String, RuntimeValue> exports = new HashMap<>(surface.exports());
    exports.replaceAll((name, value) -> value(value, inExport(name)));
    return new RuntimeSurface(exports, surface.origin());
  }

  private IgnoredNames inExport(String export) {
    if (export.equals(MODULE_EXPORTS)) {
      return ignored;
    }
    IgnoredNames inside = ignored;
    for (String name : pathOf(surface, export)) {
      inside = inside.below(name);
    }
    if (export.equals(DEFAULT)) {
      // A default export that looks just like a named one is taken to be it.
      for (Map.Entry<String, RuntimeValue> other : surface.exports().entrySet()) {
        if (!other.getKey().equals(DEFAULT)
            && other.getValue().equals(surface.exports().get(DEFAULT))) {
          inside = inside.plus(inExport(other.getKey()));
        }
      }
    }
    return inside;
  }

  private RuntimeValue value(RuntimeValue value, IgnoredNames inside) {
    if (value instanceof Callable it) {
      return new Callable(
          it.kind(),
          it.parameters(),
          it.base(),
          members(it.members(), inside),
          members(it.instanceMembers(), inside));
    }
    if (value instanceof Instance it) {
      return new Instance(it.base(), it.elements(), members(it.members(), inside));
    }
    if (value instanceof Accessor it && it.value() != null) {
      return new Accessor(it.hasGetter(), it.hasSetter(), value(it.value(), inside));
    }
    return value instanceof Reference it && leadsToIgnored(it) ? takenIn(it, inside) : value;
  }

  private boolean leadsToIgnored(Reference reference) {
    return covers(
        inExport(reference.export()),
        reference.path().stream()
            .filter(key -> !key.equals(RuntimeKey.PROTOTYPE))
            .map(RuntimeKey::name)
            .toList());
  }

  private RuntimeValue takenIn(Reference reference, IgnoredNames inside) {
    if (!open.add(reference)) {
      return new Instance(null, null, Map.of());
    }
    RuntimeValue listed = value(surface.resolve(reference), inside);
    open.remove(reference);
    return listed;
  }

  private Map<RuntimeKey, RuntimeValue> members(
      Map<RuntimeKey, RuntimeValue> members, IgnoredNames ignoredHere) {
    Map<RuntimeKey, RuntimeValue> kept = new HashMap<>();
    members.forEach(
        (key, member) -> {
          if (key.kind() != RuntimeKey.Kind.NAME || !ignoredHere.covers(key.name())) {
            kept.put(key, value(member, ignoredHere.below(key.name())));
          }
        });
    return kept;
  }
}
