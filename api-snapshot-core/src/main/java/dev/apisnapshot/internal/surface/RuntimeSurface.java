package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an entry exports when it is evaluated, sorted by name. Two surfaces are equal when no
 * consumer can tell them apart; whether they came from ESM or CommonJS is no part of that.
 */
public record RuntimeSurface(Map<String, RuntimeValue> exports, Origin origin) {
  public static final String DEFAULT = "default";

  /** The export for {@code module.exports} itself. Its enumerable keys are the other exports. */
  public static final String MODULE_EXPORTS = "module.exports";

  /** How a script hands out its exports. */
  public enum Format {
    MODULE,
    COMMONJS,
    SCRIPT
  }

  /**
   * What loading tells beside the API. It is never compared.
   *
   * @param unlisted the properties of {@code module.exports} that are inherited or not enumerable
   * @param marked whether, for what {@code require} returns, an {@code __esModule} mark makes a
   *     compiled default import something other than the whole
   */
  public record Origin(
      Format format, Set<String> unlisted, boolean marked, Compilation compilation) {}

  public RuntimeSurface {
    exports = Collections.unmodifiableMap(new TreeMap<>(exports));
  }

  /** Creates the surface of the ES module that a snapshot is. */
  public RuntimeSurface(Map<String, RuntimeValue> exports) {
    this(exports, Compilation.NONE);
  }

  public RuntimeSurface(Map<String, RuntimeValue> exports, Compilation compilation) {
    this(exports, new Origin(Format.MODULE, Set.of(), false, compilation));
  }

  /**
   * Returns whether the name, such as {@code (acme.Cursor)}, is no export but stands for objects
   * that a compiler's output hands out. No consumer sees it.
   */
  public boolean isHandedOut(String name) {
    return !origin.compilation().compiler().isEmpty() && name.startsWith("(");
  }

  /** Returns the exports that {@code import { name }} would ask for. */
  public List<String> namedExports() {
    return exports.keySet().stream()
        .filter(name -> !name.equals(DEFAULT) && !name.equals(MODULE_EXPORTS) && !isHandedOut(name))
        .toList();
  }

  /** Returns whether a consumer finds the name, be it an export or not. */
  public boolean offers(String name) {
    return exports.containsKey(name) || origin.unlisted().contains(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuntimeSurface that && exports.equals(that.exports);
  }

  @Override
  public int hashCode() {
    return exports.hashCode();
  }

  /** Returns what a reference points to. Other values, and references to nothing, are returned. */
  public RuntimeValue resolve(RuntimeValue value) {
    if (!(value instanceof Reference reference)) {
      return value;
    }
    RuntimeValue found = exports.get(reference.export());
    Map<RuntimeKey, RuntimeValue> members = found == null ? Map.of() : found.members();
    for (RuntimeKey key : reference.path()) {
      if (found instanceof Callable function && key.equals(RuntimeKey.PROTOTYPE)) {
        members = function.instanceMembers();
        found = null;
      } else {
        found = members.get(key);
        found = found instanceof Accessor accessor ? accessor.value() : found;
        members = found == null ? Map.of() : found.members();
      }
    }
    return found == null ? value : found;
  }

  /** Returns the named classes that a value inherits from, nearest first. */
  public List<RuntimeBase> bases(RuntimeValue value) {
    List<RuntimeBase> bases = new ArrayList<>();
    Set<RuntimeBase> seen = new HashSet<>();
    RuntimeBase base = value.base();
    while (base != null && seen.add(base)) {
      bases.add(base);
      Callable exported = exported(base);
      base = exported == null ? null : exported.base();
    }
    return bases;
  }

  /** Returns what an object inherits, or a function's instances do, from exported classes. */
  public Map<RuntimeKey, RuntimeValue> inheritedInstanceMembers(RuntimeValue value) {
    Map<RuntimeKey, RuntimeValue> members = new TreeMap<>();
    for (RuntimeBase base : bases(value)) {
      Callable exported = exported(base);
      if (exported != null) {
        exported.instanceMembers().forEach(members::putIfAbsent);
      }
    }
    return members;
  }

  /** Returns the statics that a class inherits from exports. Other functions list all of theirs. */
  public Map<RuntimeKey, RuntimeValue> inheritedStatics(Callable function) {
    Map<RuntimeKey, RuntimeValue> members = new TreeMap<>();
    Callable heir = function;
    for (RuntimeBase base : bases(function)) {
      Callable exported = exported(base);
      if (exported == null || heir.kind() != FunctionKind.CLASS) {
        break;
      }
      exported.members().forEach(members::putIfAbsent);
      heir = exported;
    }
    return members;
  }

  private @Nullable Callable exported(RuntimeBase base) {
    return base instanceof RuntimeBase.Exported named
            && exports.get(named.name()) instanceof Callable function
        ? function
        : null;
  }
}
