package dev.apisnapshot.internal.runtime.wasm;

import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.ExecutionListener;
import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.ImportGlobal;
import com.dylibso.chicory.runtime.ImportMemory;
import com.dylibso.chicory.runtime.ImportTable;
import com.dylibso.chicory.runtime.ImportTag;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.MStack;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.runtime.TagInstance;
import com.dylibso.chicory.runtime.alloc.ExactMemAllocStrategy;
import com.dylibso.chicory.wasm.Parser;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.Export;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.GlobalImport;
import com.dylibso.chicory.wasm.types.Import;
import com.dylibso.chicory.wasm.types.Instruction;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import com.dylibso.chicory.wasm.types.OpCode;
import com.dylibso.chicory.wasm.types.TagImport;
import com.dylibso.chicory.wasm.types.TagType;
import com.dylibso.chicory.wasm.types.UnknownCustomSection;
import dev.apisnapshot.internal.runtime.engine.Realm;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads modules, links them to what JavaScript gives, and starts them. */
final class WasmModules {
  private static final Set<OpCode> SIMD =
      Arrays.stream(OpCode.values())
          .filter(code -> code.name().matches("(?i)(V128|[IF]\\d+x\\d+)_.*"))
          .collect(Collectors.toCollection(() -> EnumSet.noneOf(OpCode.class)));

  private static final int STEPS_BETWEEN_PAUSES = 100_000;

  private final Realm realm;
  private final WasmStore store;
  private final Object guest;

  WasmModules(Realm realm, WasmStore store, Object guest) {
    this.realm = realm;
    this.store = store;
    this.guest = guest;
  }

  /** Returns what JavaScript may ask of a module, or only why it cannot be read. */
  Map<String, Object> compile(byte[] bytes) {
    WasmModule module;
    try {
      module = Parser.parse(bytes);
    } catch (RuntimeException e) {
      return Map.of(
          "fault", "a module is damaged or needs a newer feature (" + e.getMessage() + ")");
    }
    return Map.of(
        "number", store.numberOf(module),
        "usesSimd", usesSimd(module),
        "imports", module.importSection().stream().map(it -> describe(it, module)).toList(),
        "exports",
            exportsOf(module)
                .map(it -> Map.of("name", it.name(), "kind", nameOf(it.exportType())))
                .toList());
  }

  List<Object> customSections(WasmModule module, String name) {
    return module.customSections().stream()
        .filter(section -> section.name().equals(name))
        .map(
            section -> {
              if (section instanceof UnknownCustomSection raw) {
                return realm.bufferOver(raw.bytes().clone());
              }
              throw store.cannotRun("the bytes of the section `" + name + "` are asked for");
            })
        .toList();
  }

  /** Returns the number of each export, given a function or a number for each import. */
  List<Integer> instantiate(WasmModule module, Object given) {
    ImportValues.Builder imports = ImportValues.builder();
    for (int i = 0; i < module.importSection().importCount(); i++) {
      link(
          imports,
          module,
          module.importSection().getImport(i),
          realm.get(given, Integer.toString(i)));
    }
    Instance instance =
        Instance.builder(module)
            .withImportValues(imports.build())
            .withMemoryFactory(this::newMemory)
            .withUnsafeExecutionListener(new StepWatch())
            // Chicory would call an export named _start, which JavaScript leaves to the caller.
            .withStart(false)
            .build();
    return exportsOf(module).map(export -> numberOf(export, instance)).toList();
  }

  Memory newMemory(MemoryLimits limits) {
    if (limits.shared()) {
      throw store.cannotRun("it shares its memory between threads");
    }
    return new ByteArrayMemory(limits, new ExactMemAllocStrategy());
  }

  private void link(ImportValues.Builder imports, WasmModule module, Import wanted, Object value) {
    String from = wanted.module();
    String name = wanted.name();
    if (wanted instanceof FunctionImport function) {
      FunctionType type = module.typeSection().getType(function.typeIndex());
      imports.addFunction(
          new ImportFunction(
              from,
              name,
              type,
              (instance, bits) -> {
                List<Object> arguments = store.toGuest(type.params(), bits, instance);
                Object results = realm.call(value, realm.undefined(), arguments);
                return store.toBits(type.returns(), results, instance);
              }));
    } else if (wanted instanceof TagImport tag) {
      TagType type = tag.tagType();
      FunctionType payload = module.typeSection().getType(type.typeIdx());
      imports.addTag(new ImportTag(from, name, new TagInstance(type, payload)));
    } else {
      Object item = store.get((int) realm.number(value), Object.class);
      if (item instanceof Memory memory) {
        imports.addMemory(new ImportMemory(from, name, memory));
      } else if (item instanceof TableInstance table) {
        imports.addTable(new ImportTable(from, name, table));
      } else {
        imports.addGlobal(new ImportGlobal(from, name, (GlobalInstance) item));
      }
    }
  }

  private int numberOf(Export export, Instance instance) {
    return switch (export.exportType()) {
      case FUNCTION -> store.numberOfFunction(instance, export.index());
      case TABLE -> store.numberOf(instance.table(export.index()));
      case GLOBAL -> store.numberOf(instance.global(export.index()));
      case TAG -> store.numberOf(instance.tag(export.index()));
      case MEMORY -> {
        if (export.index() > 0) {
          throw store.cannotRun("it has several memories");
        }
        yield store.numberOf(instance.memory());
      }
    };
  }

  private static Map<String, Object> describe(Import wanted, WasmModule module) {
    Map<String, Object> facts = new HashMap<>();
    facts.put("module", wanted.module());
    facts.put("name", wanted.name());
    facts.put("kind", nameOf(wanted.importType()));
    if (wanted instanceof FunctionImport function) {
      facts.put("type", WasmStore.describe(module.typeSection().getType(function.typeIndex())));
    } else if (wanted instanceof GlobalImport global) {
      facts.put("type", WasmStore.nameOf(global.type()));
    }
    return facts;
  }

  private static Stream<Export> exportsOf(WasmModule module) {
    return IntStream.range(0, module.exportSection().exportCount())
        .mapToObj(module.exportSection()::getExport);
  }

  private static String nameOf(ExternalType kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static boolean usesSimd(WasmModule module) {
    return Arrays.stream(module.codeSection().functionBodies())
        .flatMap(body -> body.instructions().stream())
        .anyMatch(instruction -> SIMD.contains(instruction.opcode()));
  }

  private final class StepWatch implements ExecutionListener {
    private int steps;

    @Override
    public void onExecution(Instruction instruction, MStack stack) {
      if (SIMD.contains(instruction.opcode())) {
        throw store.cannotRun("it runs a SIMD instruction");
      }
      // A timeout can stop only JavaScript, so a long run calls some now and then.
      if (++steps % STEPS_BETWEEN_PAUSES == 0) {
        realm.invoke(guest, "pause");
      }
    }
  }
}
