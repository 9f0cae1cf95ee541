package dev.apisnapshot.internal.snapshot;

import static java.util.stream.Collectors.joining;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.BuiltIn;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import dev.apisnapshot.internal.syntax.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Prints values as expressions. What code cannot say goes into one comment after the value. */
final class RuntimeValuePrinter {
  static final String NO_VALUE = "undefined";

  // Every function has or inherits these as read-only, so that assigning them throws.
  private static final Set<String> FIXED_ON_FUNCTIONS =
      Set.of("name", "length", "caller", "arguments", "constructor");
  private static final Set<String> FIXED_SYMBOLS =
      Set.of("hasInstance", "metadata", "toStringTag", "unscopables");

  private final RuntimeNames names;

  RuntimeValuePrinter(RuntimeNames names) {
    this.names = names;
  }

  /** Members that can be assigned, and those that have to be defined. */
  record Split(Map<RuntimeKey, RuntimeValue> assigned, Map<RuntimeKey, RuntimeValue> defined) {
    static Split of(Map<RuntimeKey, RuntimeValue> members, boolean onPlainObject) {
      Split split = new Split(new TreeMap<>(), new TreeMap<>());
      members.forEach(
          (key, value) -> {
            Set<String> fixed =
                key.kind() == RuntimeKey.Kind.NAME ? FIXED_ON_FUNCTIONS : FIXED_SYMBOLS;
            boolean isDefined =
                value instanceof Accessor
                    || key.isNamed("__proto__")
                    || (!onPlainObject && fixed.contains(key.name()));
            (isDefined ? split.defined : split.assigned).put(key, value);
          });
      return split;
    }
  }

  String expression(RuntimeValue value) {
    if (value instanceof Primitive primitive) {
      return primitive(primitive);
    }
    if (value instanceof Callable function) {
      return function.kind() == FunctionKind.CLASS ? classExpression(function) : function(function);
    }
    if (value instanceof Instance object) {
      return object(object);
    }
    if (value instanceof Reference reference) {
      return reference(reference);
    }
    return NO_VALUE
        + note(
            value instanceof BuiltIn builtIn
                ? "built-in " + Literals.quote(builtIn.name())
                : "unreadable");
  }

  /** Returns a function without members; the name may be empty. */
  static String bareFunction(Callable function, String name) {
    return (isAsync(function) ? "async " : "")
        + (isGenerator(function) ? "function* " : "function ")
        + name
        + signature(function);
  }

  /** Returns what follows a class's name. */
  String classTail(Callable type, @Nullable RuntimeBase base) {
    List<String> lines = new ArrayList<>();
    if (type.parameters().length() > 0) {
      lines.add("constructor" + signature(type));
    }
    type.members().forEach((key, value) -> member(lines, "static ", key, value, true));
    type.instanceMembers().forEach((key, value) -> member(lines, "", key, value, true));
    return (base == null ? "" : "extends " + names.expression(base) + " ") + block(lines);
  }

  /** Returns the call that gives the target members which cannot be assigned. */
  String define(String target, Map<RuntimeKey, RuntimeValue> members) {
    String object = names.global("Object");
    return "%s.defineProperties(%s, %s.getOwnPropertyDescriptors(%s))"
        .formatted(object, target, object, block(properties(members)));
  }

  private static String primitive(Primitive primitive) {
    String value = primitive.value();
    if (value == null) {
      return NO_VALUE + note(primitive.type().name().toLowerCase(Locale.ROOT));
    }
    return switch (primitive.type()) {
      case STRING -> Literals.quote(value);
      case BIGINT -> value + "n";
      default -> value;
    };
  }

  private String reference(Reference reference) {
    String local = names.local(reference.export());
    // To a reader, `async` would start a function.
    if (reference.path().isEmpty()
        && names.isInitialized(reference.export())
        && !local.equals("async")) {
      return local;
    }
    return NO_VALUE
        + note(
            "same as " + local + reference.path().stream().map(names::access).collect(joining()));
  }

  private String classExpression(Callable type) {
    RuntimeBase base = type.base();
    if (base instanceof RuntimeBase.Exported exported && !names.isInitialized(exported.name())) {
      return "class " + classTail(type, null) + note("extends " + names.mention(base));
    }
    return "class " + classTail(type, base);
  }

  private String function(Callable function) {
    List<String> prototype =
        function.instanceMembers().isEmpty()
            ? List.of()
            : List.of("prototype: " + block(properties(function.instanceMembers())) + ",");
    RuntimeBase base = function.base();
    return withMembers(bareFunction(function, ""), function.members(), prototype)
        + (base == null ? "" : note("extends " + names.mention(base)));
  }

  private String object(Instance object) {
    RuntimeBase base = object.base();
    boolean isPlainArray = RuntimeBase.ARRAY.equals(base);
    String kind =
        base == null ? "object" : isPlainArray ? "array" : "instanceof " + names.mention(base);
    if (object.elements() != null) {
      String array =
          object.elements().stream().map(this::expression).collect(joining(", ", "[", "]"));
      return withMembers(array, object.members(), List.of()) + (isPlainArray ? "" : note(kind));
    }
    return object.members().isEmpty()
        ? NO_VALUE + note(kind)
        : block(properties(object.members())) + (base == null ? "" : note(kind));
  }

  private String withMembers(
      String target, Map<RuntimeKey, RuntimeValue> members, List<String> lastLines) {
    Split split = Split.of(members, false);
    List<String> lines = properties(split.assigned());
    lines.addAll(lastLines);
    String code =
        lines.isEmpty()
            ? target
            : names.global("Object") + ".assign(" + target + ", " + block(lines) + ")";
    return split.defined().isEmpty() ? code : define(code, split.defined());
  }

  private List<String> properties(Map<RuntimeKey, RuntimeValue> members) {
    List<String> lines = new ArrayList<>();
    members.forEach((key, value) -> member(lines, "", key, value, false));
    return lines;
  }

  private void member(
      List<String> lines, String prefix, RuntimeKey key, RuntimeValue value, boolean inClass) {
    String name = key(key, inClass);
    String end = inClass ? "" : ",";
    if (value instanceof Accessor accessor) {
      if (accessor.hasGetter()) {
        String body =
            accessor.value() == null ? "{}" : "{ return " + expression(accessor.value()) + " }";
        lines.add(prefix + "get " + name + "() " + body + end);
      }
      if (accessor.hasSetter()) {
        lines.add(prefix + "set " + name + "(_0) {}" + end);
      }
    } else if (value instanceof Callable function && isMethod(function)) {
      String modifiers = (isAsync(function) ? "async " : "") + (isGenerator(function) ? "*" : "");
      lines.add(prefix + modifiers + name + signature(function) + end);
    } else {
      // A field needs its semicolon before a line that starts with a bracket or a star.
      lines.add(
          prefix + name + (inClass ? " = " : ": ") + expression(value) + (inClass ? ";" : ","));
    }
  }

  private String key(RuntimeKey key, boolean inClass) {
    if (key.kind() != RuntimeKey.Kind.NAME) {
      return names.access(key);
    }
    boolean hasOwnMeaning = key.isNamed(inClass ? "constructor" : "__proto__");
    return hasOwnMeaning
        ? "[" + Literals.quote(key.name()) + "]"
        : Literals.quotedIfNeeded(key.name());
  }

  private static boolean isMethod(Callable function) {
    return function.kind() != FunctionKind.CLASS
        && function.base() == null
        && function.members().isEmpty()
        && function.instanceMembers().isEmpty();
  }

  private static boolean isAsync(Callable function) {
    return function.kind() == FunctionKind.ASYNC || function.kind() == FunctionKind.ASYNC_GENERATOR;
  }

  private static boolean isGenerator(Callable function) {
    return function.kind() == FunctionKind.GENERATOR
        || function.kind() == FunctionKind.ASYNC_GENERATOR;
  }

  private static String signature(Callable function) {
    return "(" + String.join(", ", function.parameters().names()) + ") {}";
  }

  private static String block(List<String> lines) {
    return lines.isEmpty()
        ? "{}"
        : "{\n  " + String.join("\n", lines).replace("\n", "\n  ") + "\n}";
  }

  private static String note(String text) {
    return " /* " + text + " */";
  }
}
