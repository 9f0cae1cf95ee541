package dev.apisnapshot.internal.runtime.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the modules, functions, memories, tables and globals of one realm, and converts values.
 * In JavaScript an i64 is its digits, and a reference is its number or -1.
 */
final class WasmStore {
  record WasmFunction(Instance instance, int index) {
    FunctionType type() {
      return instance.type(instance.functionType(index));
    }
  }

  private final Realm realm;
  private final String entry;
  private final List<Object> items = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<WasmFunction, Integer> functions = new HashMap<>();

  WasmStore(Realm realm, String entry) {
    this.realm = realm;
    this.entry = entry;
  }

  int numberOf(Object item) {
    return numbers.computeIfAbsent(
        item,
        unseen -> {
          items.add(unseen);
          return items.size() - 1;
        });
  }

  int numberOfFunction(Instance instance, int index) {
    return functions.computeIfAbsent(new WasmFunction(instance, index), this::numberOf);
  }

  <T> T get(int number, Class<T> kind) {
    return kind.cast(items.get(number));
  }

  /** Returns a failure that JavaScript cannot catch, since a fallback may export less. */
  ApiSnapshotException cannotRun(String reason) {
    return new ApiSnapshotException(
        Diagnostic.in(
            entry,
            "its exports may depend on WebAssembly that cannot run here: " + reason,
            LastResort.after(
                "If it belongs to a dependency, name the dependency in the `external` option.")),
        new UnsupportedWasm(reason));
  }

  static ValType typeNamed(String name) {
    return switch (name) {
      case "i32" -> ValType.I32;
      case "i64" -> ValType.I64;
      case "f32" -> ValType.F32;
      case "f64" -> ValType.F64;
      case "externref" -> ValType.ExternRef;
      default -> ValType.FuncRef;
    };
  }

  static String nameOf(ValType type) {
    for (String name : List.of("i32", "i64", "f32", "f64", "externref", "anyfunc")) {
      if (ValType.matches(type, typeNamed(name))) {
        return name;
      }
    }
    return type.name();
  }

  static Map<String, Object> describe(FunctionType type) {
    return Map.of(
        "parameters", type.params().stream().map(WasmStore::nameOf).toList(),
        "results", type.returns().stream().map(WasmStore::nameOf).toList());
  }

  Object toGuest(ValType type, long bits, @Nullable Instance owner) {
    return switch (nameOf(type)) {
      case "i32", "externref" -> Integer.valueOf((int) bits);
      case "i64" -> Long.toString(bits);
      case "f32" -> Double.valueOf(Value.longToFloat(bits));
      case "f64" -> Double.valueOf(Value.longToDouble(bits));
      case "anyfunc" ->
          Integer.valueOf(
              owner == null || bits == Value.REF_NULL_VALUE
                  ? Value.REF_NULL_VALUE
                  : numberOfFunction(owner, (int) bits));
      default -> throw cannotRun("it hands out a value of the type " + type.name());
    };
  }

  long toBits(ValType type, Object value, @Nullable Instance owner) {
    return switch (nameOf(type)) {
      case "i32", "externref" -> (int) realm.number(value);
      case "i64" -> Long.parseLong(realm.text(value));
      case "f32" -> Value.floatToLong((float) realm.number(value));
      case "f64" -> Value.doubleToLong(realm.number(value));
      case "anyfunc" -> indexIn(owner, (int) realm.number(value));
      default -> throw cannotRun("it takes a value of the type " + type.name());
    };
  }

  List<Object> toGuest(List<ValType> types, long[] bits, Instance owner) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      values.add(toGuest(types.get(i), bits[i], owner));
    }
    return values;
  }

  long[] toBits(List<ValType> types, Object array, Instance owner) {
    long[] bits = new long[types.size()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = toBits(types.get(i), realm.get(array, Integer.toString(i)), owner);
    }
    return bits;
  }

  private int indexIn(@Nullable Instance owner, int number) {
    if (number == Value.REF_NULL_VALUE) {
      return number;
    }
    WasmFunction function = get(number, WasmFunction.class);
    if (!function.instance().equals(owner)) {
      throw cannotRun("it passes a function from one instance to another as a value");
    }
    return function.index();
  }
}
