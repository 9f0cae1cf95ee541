package dev.apisnapshot.internal.surface;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an export or a member holds. Members are sorted, and empty below the member depth. */
public sealed interface RuntimeValue {
  /** Returns the members of an object or the statics of a function, without a named base's. */
  default Map<RuntimeKey, RuntimeValue> members() {
    return Map.of();
  }

  /** Returns the nearest named class that a function's instances, or an object, inherit from. */
  default @Nullable RuntimeBase base() {
    return null;
  }

  /** The types of primitives. */
  enum PrimitiveType {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    BIGINT,
    STRING,
    SYMBOL
  }

  /** How a function is called. An arrow, a method and a constructor function are all plain. */
  enum FunctionKind {
    PLAIN,
    ASYNC,
    GENERATOR,
    ASYNC_GENERATOR,
    CLASS
  }

  /** A primitive. Unless types are widened, it has its value as {@code String} gives it, or -0. */
  record Primitive(PrimitiveType type, @Nullable String value) implements RuntimeValue {}

  /** A function or a class. Only classes and plain functions have a base or instance members. */
  record Callable(
      FunctionKind kind,
      RuntimeParameters parameters,
      @Nullable RuntimeBase base,
      Map<RuntimeKey, RuntimeValue> members,
      Map<RuntimeKey, RuntimeValue> instanceMembers)
      implements RuntimeValue {
    public Callable {
      members = sorted(members);
      instanceMembers = sorted(instanceMembers);
    }
  }

  /**
   * An object. An array has a base, mostly {@link RuntimeBase#ARRAY}, and has elements if all are
   * primitives that keep their values.
   */
  record Instance(
      @Nullable RuntimeBase base,
      @Nullable List<Primitive> elements,
      Map<RuntimeKey, RuntimeValue> members)
      implements RuntimeValue {
    public Instance {
      elements = elements == null ? null : List.copyOf(elements);
      members = sorted(members);
    }
  }

  /**
   * A member, never an export, with a getter, a setter or both. An enumerable getter is read: alone
   * it counts as its value, and beside a setter it has that value here.
   */
  record Accessor(boolean hasGetter, boolean hasSetter, @Nullable RuntimeValue value)
      implements RuntimeValue {}

  /** A member that is the very class or nested object which is listed at another path. */
  record Reference(String export, List<RuntimeKey> path) implements RuntimeValue {
    public Reference {
      path = List.copyOf(path);
    }
  }

  /** An object of the platform, such as {@code node:path} or {@code Math}. */
  record BuiltIn(String name) implements RuntimeValue {}

  /** An export whose getter throws, or a proxy whose traps do. */
  record Unreadable() implements RuntimeValue {}

  private static Map<RuntimeKey, RuntimeValue> sorted(Map<RuntimeKey, RuntimeValue> members) {
    return members.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(members));
  }
}
