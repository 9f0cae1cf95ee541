package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.internal.snapshot.RuntimeValuePrinter.Split;
import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.syntax.Literals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Prints a runtime surface as an ES module that has the same exports and does nothing. One that
 * exports a function named {@code then} needs a static import, as {@code import()} would wait for
 * that function.
 */
public final class RuntimePrinter {
  static final String COMPILED_BY = "// Compiled by ";

  private final RuntimeSurface surface;
  private final RuntimeNames names;
  private final RuntimeValuePrinter values;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> baseClasses = new HashSet<>();
  private final List<String> regions = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  private RuntimePrinter(RuntimeSurface surface) {
    this.surface = surface;
    names = new RuntimeNames(surface.exports().keySet());
    values = new RuntimeValuePrinter(names);
  }

  /** Returns the text that follows the header. */
  public static String print(RuntimeSurface surface) {
    String compiler = surface.origin().compilation().compiler();
    return (compiler.isEmpty() ? "" : COMPILED_BY + compiler + "\n")
        + new RuntimePrinter(surface).module();
  }

  private String module() {
    for (Map.Entry<String, RuntimeValue> export : surface.exports().entrySet()) {
      if (isFunction(export.getValue())) {
        names.initialize(export.getKey());
      }
      if (export.getValue() instanceof Callable function
          && function.base() instanceof RuntimeBase.Exported base
          && isClass(export(base.name()))) {
        baseClasses.add(base.name());
      }
    }
    region("Classes", RuntimePrinter::isClass);
    region("Functions", RuntimePrinter::isFunction);
    region("Variables", value -> !(value instanceof Callable));
    surface.exports().keySet().stream().filter(surface::isHandedOut).forEach(this::declare);
    endRegion("Handed out");
    for (String name : List.of(RuntimeSurface.DEFAULT, RuntimeSurface.MODULE_EXPORTS)) {
      if (surface.exports().containsKey(name)) {
        String original = original(name);
        declare(original);
        lines.add(exportStatement(original, name));
      }
    }
    endRegion("Default Export");

    StringBuilder text = new StringBuilder();
    names.importStatements().forEach(statement -> text.append(statement).append('\n'));
    regions.forEach(region -> text.append('\n').append(region));
    return regions.isEmpty() ? "\nexport {}\n" : text.toString();
  }

  private void region(String title, Predicate<RuntimeValue> belongs) {
    surface
        .exports()
        .forEach(
            (name, value) -> {
              if (belongs.test(value)
                  && !surface.isHandedOut(name)
                  && (!isDefault(name) || baseClasses.contains(name))) {
                declare(name);
              }
            });
    endRegion(title);
  }

  private void endRegion(String title) {
    if (!lines.isEmpty()) {
      regions.add("// #region " + title + "\n" + String.join("\n", lines) + "\n// #endregion\n");
      lines.clear();
    }
  }

  private void declare(String name) {
    if (!declared.add(name)) {
      return;
    }
    RuntimeValue value = export(name);
    String local = names.local(name);
    String export = local.equals(name) ? "export " : "";
    if (!(value instanceof Callable function)) {
      lines.add(export + "var " + local + initializer(values.expression(value)));
    } else if (function.kind() == FunctionKind.CLASS) {
      if (function.base() instanceof RuntimeBase.Exported base && isClass(export(base.name()))) {
        declare(base.name());
      }
      names.initialize(name);
      lines.add(export + "class " + local + " " + values.classTail(function, function.base()));
    } else {
      lines.add(export + RuntimeValuePrinter.bareFunction(function, local));
      addMembers(local, function);
    }
    if (export.isEmpty() && !isDefault(name)) {
      lines.add(exportStatement(name, name));
    }
  }

  private void addMembers(String local, Callable function) {
    String prototype = local + ".prototype";
    addMembers(local, Split.of(function.members(), false));
    addMembers(prototype, Split.of(function.instanceMembers(), true));
    // Last, since a getter of the base would refuse the assignments above.
    if (function.base() != null) {
      lines.add(
          "%s.setPrototypeOf(%s, %s.prototype)"
              .formatted(names.global("Object"), prototype, names.expression(function.base())));
    }
  }

  private void addMembers(String target, Split members) {
    for (Map.Entry<RuntimeKey, RuntimeValue> member : members.assigned().entrySet()) {
      lines.add(
          target + names.access(member.getKey()) + " = " + values.expression(member.getValue()));
    }
    if (!members.defined().isEmpty()) {
      lines.add(values.define(target, members.defined()));
    }
  }

  /** Returns the export whose members a default export would only repeat, or else its own name. */
  private String original(String name) {
    RuntimeValue value = export(name);
    boolean hasMembers =
        !value.members().isEmpty()
            || (value instanceof Callable function && !function.instanceMembers().isEmpty());
    if (!hasMembers || surface.exports().values().stream().anyMatch(any -> refersTo(any, name))) {
      return name;
    }
    return surface.exports().keySet().stream()
        .filter(other -> export(other).equals(value))
        .min(Comparator.comparing(RuntimePrinter::isDefault))
        .orElse(name);
  }

  private static boolean refersTo(@Nullable RuntimeValue value, String name) {
    if (value instanceof RuntimeValue.Reference reference) {
      return reference.export().equals(name);
    }
    if (value instanceof RuntimeValue.Accessor accessor) {
      return refersTo(accessor.value(), name);
    }
    return value != null
        && (new RuntimeBase.Exported(name).equals(value.base())
            || value.members().values().stream().anyMatch(member -> refersTo(member, name))
            || (value instanceof Callable function
                && function.instanceMembers().values().stream()
                    .anyMatch(member -> refersTo(member, name))));
  }

  private String exportStatement(String original, String name) {
    String local = names.local(original);
    if (name.equals(RuntimeSurface.DEFAULT)) {
      return "export default " + local;
    }
    // CommonJS allows a lone surrogate in a key. No module can export that, so it is only recorded.
    return UTF_8.newEncoder().canEncode(name) && !surface.isHandedOut(name)
        ? "export { " + local + " as " + Literals.quotedIfNeeded(name) + " }"
        : "void { " + Literals.quote(name) + ": " + local + " }";
  }

  private RuntimeValue export(String name) {
    return Objects.requireNonNull(surface.exports().get(name), name);
  }

  private static String initializer(String expression) {
    return expression.startsWith(RuntimeValuePrinter.NO_VALUE + " /*")
        ? expression.substring(RuntimeValuePrinter.NO_VALUE.length())
        : " = " + expression;
  }

  private static boolean isDefault(String name) {
    return name.equals(RuntimeSurface.DEFAULT) || name.equals(RuntimeSurface.MODULE_EXPORTS);
  }

  private static boolean isClass(RuntimeValue value) {
    return value instanceof Callable function && function.kind() == FunctionKind.CLASS;
  }

  private static boolean isFunction(RuntimeValue value) {
    return value instanceof Callable && !isClass(value);
  }
}
