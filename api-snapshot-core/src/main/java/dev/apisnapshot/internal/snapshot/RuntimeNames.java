package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeBase.Exported;
import dev.apisnapshot.internal.surface.RuntimeBase.Global;
import dev.apisnapshot.internal.surface.RuntimeBase.NodeModule;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Literals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The names in one runtime snapshot, chosen so that no export hides what the snapshot needs. */
final class RuntimeNames {
  private static final Set<String> NEVER_DECLARED =
      Set.of("undefined", "globalThis", "NaN", "Infinity");

  // Any other global base is guarded, so that Node.js loads the snapshot without it.
  private static final Set<String> GLOBALS_OF_NODE =
      Set.of(
          ("AbortController AbortSignal AggregateError Array ArrayBuffer BigInt64Array"
                  + " BigUint64Array Blob Boolean Buffer DOMException DataView Date Error EvalError"
                  + " Event EventTarget FinalizationRegistry Float32Array Float64Array FormData"
                  + " Function Headers Int16Array Int32Array Int8Array Map Number Object Promise"
                  + " RangeError ReadableStream ReferenceError RegExp Request Response Set String"
                  + " SyntaxError TextDecoder TextEncoder TransformStream TypeError URIError URL"
                  + " URLSearchParams Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap"
                  + " WeakRef WeakSet WritableStream")
              .split(" ", -1));

  private final Map<String, String> locals = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Map<String, String>> imports = new TreeMap<>();
  private final Set<String> usedGlobals = new HashSet<>();
  private final Set<String> initialized = new HashSet<>();

  RuntimeNames(Set<String> exports) {
    exports.stream().filter(RuntimeNames::isDeclarable).forEach(taken::add);
    for (String name : exports) {
      locals.put(name, isDeclarable(name) ? name : unused("_" + name.replaceAll("\\W", "_")));
    }
  }

  /** Returns the name under which an export is declared. */
  String local(String export) {
    String local = locals.get(export);
    if (local == null) {
      throw new IllegalArgumentException("The surface refers to a missing export: " + export);
    }
    return local;
  }

  /** Notes that code from here on can use the export while the snapshot loads. */
  void initialize(String export) {
    initialized.add(export);
  }

  boolean isInitialized(String export) {
    return initialized.contains(export);
  }

  String global(String path) {
    String[] steps = path.split("\\.", -1);
    boolean isPlain = isDeclarable(steps[0]) && !taken.contains(steps[0]);
    usedGlobals.add(steps[0]);
    String code = access(steps, "");
    return isPlain ? code.substring(1) : "globalThis" + code;
  }

  /** Returns a base's name for a comment, where it need not exist. */
  String mention(RuntimeBase base) {
    if (base instanceof Exported exported) {
      return local(exported.name());
    }
    return base instanceof NodeModule member ? imported(member) : global(((Global) base).path());
  }

  /** Returns an expression that yields a constructor even where the base is missing. */
  String expression(RuntimeBase base) {
    if (!(base instanceof Global global) || GLOBALS_OF_NODE.contains(global.path())) {
      return mention(base);
    }
    return "(globalThis"
        + access(global.path().split("\\.", -1), "?")
        + " ?? "
        + global("Object")
        + ")";
  }

  String access(RuntimeKey key) {
    return key.kind() == RuntimeKey.Kind.NAME ? key.access() : key.access(global("Symbol"));
  }

  /** Returns the import statements for the bases that have been spelled so far. */
  List<String> importStatements() {
    List<String> statements = new ArrayList<>();
    imports.forEach(
        (module, names) -> {
          List<String> specifiers = new ArrayList<>();
          names.forEach(
              (name, local) ->
                  specifiers.add(
                      name.equals(local) ? name : Literals.quotedIfNeeded(name) + " as " + local));
          statements.add(
              "import { "
                  + String.join(", ", specifiers)
                  + " } from "
                  + Literals.quote("node:" + module));
        });
    return statements;
  }

  private String imported(NodeModule member) {
    return imports
        .computeIfAbsent(member.module(), module -> new TreeMap<>())
        .computeIfAbsent(
            member.name(),
            name -> {
              boolean isFree =
                  isDeclarable(name) && !taken.contains(name) && !usedGlobals.contains(name);
              return unused(isFree ? name : "node_" + name.replaceAll("\\W", "_"));
            });
  }

  private String unused(String wanted) {
    String name = wanted;
    for (int number = 2; usedGlobals.contains(name) || !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  private static String access(String[] steps, String guard) {
    StringBuilder code = new StringBuilder(RuntimeKey.named(steps[0]).access());
    for (int i = 1; i < steps.length; i++) {
      String step = RuntimeKey.named(steps[i]).access();
      code.append(guard).append(guard.isEmpty() || step.startsWith(".") ? "" : ".").append(step);
    }
    return code.toString();
  }

  private static boolean isDeclarable(String name) {
    return Identifiers.isIdentifierName(name)
        && !Identifiers.isReservedWord(name)
        && !NEVER_DECLARED.contains(name);
  }
}
