package dev.apisnapshot.internal.runtime.wasm;

import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.ChicoryInterruptedException;
import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.runtime.WasmException;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.UnlinkableException;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import com.dylibso.chicory.wasm.types.MutabilityType;
import com.dylibso.chicory.wasm.types.Table;
import com.dylibso.chicory.wasm.types.TableLimits;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import dev.apisnapshot.internal.runtime.engine.Arguments;
import dev.apisnapshot.internal.runtime.engine.NativeFunction;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.internal.runtime.wasm.WasmStore.WasmFunction;
import java.lang.reflect.Field;
import java.util.Map;

/** The functions through which {@code environment/wasm/} drives Chicory. */
public final class WasmBridge {
  private final Realm realm;
  private final Object guest;
  private final Object functions;
  private final WasmStore store;
  private final WasmModules modules;

  private WasmBridge(Realm realm, Object guest, String entry) {
    this.realm = realm;
    this.guest = guest;
    this.functions = realm.newObject();
    this.store = new WasmStore(realm, entry);
    this.modules = new WasmModules(realm, store, guest);
  }

  /**
   * Returns the object with the functions.
   *
   * @param guest has {@code newError(name, message)} and {@code pause()}
   * @param entry the file that a failure names
   */
  public static Object open(Realm realm, Object guest, String entry) {
    WasmBridge bridge = new WasmBridge(realm, guest, entry);
    bridge.addModules();
    bridge.addMemories();
    bridge.addTables();
    bridge.addGlobals();
    return bridge.functions;
  }

  private void addModules() {
    add(
        "cannotRun",
        call -> {
          throw store.cannotRun(call.string(0));
        });
    add("compile", call -> modules.compile(realm.bytesOf(call.value(0))));
    add(
        "customSections",
        call -> modules.customSections(first(call, WasmModule.class), call.string(1)));
    add("instantiate", call -> modules.instantiate(first(call, WasmModule.class), call.value(1)));
    add("functionIndex", call -> first(call, WasmFunction.class).index());
    add("functionType", call -> WasmStore.describe(first(call, WasmFunction.class).type()));
    add(
        "call",
        call -> {
          WasmFunction function = first(call, WasmFunction.class);
          Instance owner = function.instance();
          long[] arguments = store.toBits(function.type().params(), call.value(1), owner);
          long[] results = owner.getMachine().call(function.index(), arguments);
          return store.toGuest(function.type().returns(), results, owner);
        });
  }

  private void addMemories() {
    add(
        "newMemory",
        call ->
            store.numberOf(modules.newMemory(new MemoryLimits(call.integer(0), call.integer(1)))));
    add("pages", call -> first(call, Memory.class).pages());
    add("growMemory", call -> first(call, Memory.class).grow(call.integer(1)));
    add("buffer", call -> realm.bufferOver(bytesOf(first(call, ByteArrayMemory.class))));
    add(
        "detach",
        call -> {
          realm.detach(call.value(0));
          return realm.undefined();
        });
  }

  private void addTables() {
    add(
        "newTable",
        call -> {
          TableLimits limits = new TableLimits(call.integer(1), call.integer(2));
          Table table = new Table(WasmStore.typeNamed(call.string(0)), limits);
          return store.numberOf(new TableInstance(table, Value.REF_NULL_VALUE));
        });
    add("elementType", call -> WasmStore.nameOf(first(call, TableInstance.class).elementType()));
    add("tableSize", call -> first(call, TableInstance.class).size());
    add(
        "growTable",
        call -> first(call, TableInstance.class).grow(call.integer(1), Value.REF_NULL_VALUE, null));
    add(
        "element",
        call -> {
          TableInstance table = first(call, TableInstance.class);
          int index = call.integer(1);
          return store.toGuest(table.elementType(), table.ref(index), table.instance(index));
        });
    add(
        "setElement",
        call -> {
          TableInstance table = first(call, TableInstance.class);
          int reference = call.integer(2);
          if (reference == Value.REF_NULL_VALUE || table.elementType().equals(ValType.ExternRef)) {
            table.setRef(call.integer(1), reference, null);
          } else {
            WasmFunction function = store.get(reference, WasmFunction.class);
            table.setRef(call.integer(1), function.index(), function.instance());
          }
          return realm.undefined();
        });
  }

  private void addGlobals() {
    add(
        "newGlobal",
        call -> {
          ValType type = WasmStore.typeNamed(call.string(0));
          MutabilityType mutability =
              realm.isTruthy(call.value(1)) ? MutabilityType.Var : MutabilityType.Const;
          return store.numberOf(
              new GlobalInstance(store.toBits(type, call.value(2), null), 0, type, mutability));
        });
    add(
        "globalType",
        call -> {
          GlobalInstance global = first(call, GlobalInstance.class);
          return Map.of(
              "type",
              WasmStore.nameOf(global.getType()),
              "mutable",
              global.getMutabilityType() == MutabilityType.Var);
        });
    add(
        "global",
        call -> {
          GlobalInstance global = first(call, GlobalInstance.class);
          return store.toGuest(global.getType(), global.getValue(), global.getInstance());
        });
    add(
        "setGlobal",
        call -> {
          GlobalInstance global = first(call, GlobalInstance.class);
          global.setValue(store.toBits(global.getType(), call.value(1), global.getInstance()));
          return realm.undefined();
        });
  }

  private <T> T first(Arguments call, Class<T> kind) {
    return store.get(call.integer(0), kind);
  }

  private void add(String name, NativeFunction function) {
    realm.setFunction(
        functions,
        name,
        call -> {
          try {
            return function.call(call);
          } catch (ChicoryInterruptedException stopped) {
            throw stopped;
          } catch (WasmException thrown) {
            throw store.cannotRun("it throws an exception of its own to JavaScript");
          } catch (ChicoryException e) {
            String type = e instanceof UnlinkableException ? "LinkError" : "RuntimeError";
            throw Thrown.exceptionFor(realm.invoke(guest, "newError", type, e.getMessage()));
          }
        });
  }

  /** Chicory offers only copies, and JavaScript must see each write at once. */
  private static byte[] bytesOf(ByteArrayMemory memory) {
    try {
      Field bytes = ByteArrayMemory.class.getDeclaredField("buffer");
      bytes.setAccessible(true);
      return (byte[]) bytes.get(memory);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Chicory's memory cannot be reached", e);
    }
  }
}
