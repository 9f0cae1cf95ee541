package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeParameters;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.BuiltIn;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.internal.surface.RuntimeValue.PrimitiveType;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import dev.apisnapshot.internal.surface.RuntimeValue.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes surfaces of every shape, whose names are those that a snapshot is likely to trip over. */
final class RandomRuntimeSurface {
  private static final List<String> NAMES =
      Stream.concat(
              Stream.of("", "to json", "a */ b", "it's \"so\"", "\\", "a\nb", "\u2028", "\ud800"),
              Stream.of(
                  ("a b Foo Bar é 😀 0 1.5 1e+21 01 -1 #x default _default module.exports __proto__"
                          + " constructor prototype name length caller arguments eval class static"
                          + " get set async await let of as from for null true undefined NaN"
                          + " Infinity globalThis Object Symbol Error Map Array Intl HTMLElement"
                          + " EventEmitter node_EventEmitter assign defineProperties toString")
                      .split(" ", -1)))
          .toList();
  private static final List<RuntimeBase> BUILT_IN_BASES =
      List.of(
          RuntimeBase.ARRAY,
          new RuntimeBase.Global("Error"),
          new RuntimeBase.Global("Map"),
          new RuntimeBase.Global("HTMLElement"),
          new RuntimeBase.Global("Intl.Collator"),
          new RuntimeBase.Global("EventEmitter"),
          new RuntimeBase.NodeModule("events", "EventEmitter"),
          new RuntimeBase.NodeModule("events", "default"),
          new RuntimeBase.NodeModule("stream", "default"));
  private static final List<String> NUMBERS =
      List.of("0", "-0", "-1.5", "1e+21", "5e-7", "NaN", "Infinity", "-Infinity");

  private final Random random;
  private final List<String> names;
  private final List<String> constructors = new ArrayList<>();

  private RandomRuntimeSurface(long seed) {
    random = new Random(seed);
    names = Stream.generate(() -> pick(NAMES)).limit(random.nextInt(9)).distinct().toList();
  }

  static RuntimeSurface of(long seed) {
    return new RandomRuntimeSurface(seed).surface();
  }

  private RuntimeSurface surface() {
    Map<String, RuntimeValue> exports = new HashMap<>();
    for (String name : names) {
      boolean isAlias = !constructors.isEmpty() && random.nextInt(4) == 0;
      RuntimeValue value = isAlias ? exports.get(pick(constructors)) : value(2);
      exports.put(name, value);
      if (value instanceof Callable function && isConstructor(function.kind())) {
        constructors.add(name);
      }
    }
    return new RuntimeSurface(exports);
  }

  private RuntimeValue value(int levels) {
    return switch (random.nextInt(10)) {
      case 0 -> new Primitive(pick(List.of(PrimitiveType.values())), null);
      case 1 -> literal();
      case 2 -> random.nextBoolean() ? new Unreadable() : new BuiltIn(pick(NAMES));
      case 3, 4 -> new Instance(base(), null, members(levels, ""));
      case 5 ->
          new Instance(
              pick(BUILT_IN_BASES),
              Stream.generate(this::literal).limit(random.nextInt(3)).toList(),
              members(levels, "length"));
      default -> function(levels);
    };
  }

  private Callable function(int levels) {
    FunctionKind kind =
        random.nextBoolean() ? FunctionKind.CLASS : pick(List.of(FunctionKind.values()));
    kind = random.nextInt(4) == 0 ? FunctionKind.PLAIN : kind;
    return new Callable(
        kind,
        RuntimeParameters.unnamed(random.nextInt(3)),
        isConstructor(kind) ? base() : null,
        members(levels, "prototype"),
        isConstructor(kind) ? members(levels, "constructor") : Map.of());
  }

  private Map<RuntimeKey, RuntimeValue> members(int levels, String impossible) {
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>();
    for (int left = levels == 0 ? 0 : random.nextInt(4); left > 0; left--) {
      members.put(key(), member(levels - 1));
    }
    members.remove(RuntimeKey.named(impossible));
    return members;
  }

  private RuntimeValue member(int levels) {
    return switch (random.nextInt(12)) {
      case 0 -> new Accessor(true, random.nextBoolean(), null);
      case 1 -> new Accessor(false, true, null);
      case 2 -> new Accessor(true, true, value(levels));
      case 3, 4 ->
          new Reference(pick(names), Stream.generate(this::key).limit(random.nextInt(2)).toList());
      default -> value(levels);
    };
  }

  private RuntimeKey key() {
    return switch (random.nextInt(10)) {
      case 0 ->
          new RuntimeKey(
              RuntimeKey.Kind.WELL_KNOWN_SYMBOL,
              pick(List.of("iterator", "hasInstance", "toStringTag", "unscopables", "species")));
      case 1 -> new RuntimeKey(RuntimeKey.Kind.REGISTERED_SYMBOL, pick(NAMES));
      default -> RuntimeKey.named(pick(NAMES));
    };
  }

  private @Nullable RuntimeBase base() {
    if (random.nextInt(3) == 0) {
      return null;
    }
    return constructors.isEmpty() || random.nextBoolean()
        ? pick(BUILT_IN_BASES)
        : new RuntimeBase.Exported(pick(constructors));
  }

  private Primitive literal() {
    return switch (random.nextInt(5)) {
      case 0 -> new Primitive(PrimitiveType.NULL, "null");
      case 1 -> new Primitive(PrimitiveType.BOOLEAN, String.valueOf(random.nextBoolean()));
      case 2 -> new Primitive(PrimitiveType.BIGINT, String.valueOf(random.nextLong()));
      case 3 -> new Primitive(PrimitiveType.NUMBER, pick(NUMBERS));
      default -> new Primitive(PrimitiveType.STRING, pick(NAMES));
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static boolean isConstructor(FunctionKind kind) {
    return kind == FunctionKind.CLASS || kind == FunctionKind.PLAIN;
  }
}
