package dev.apisnapshot.internal.crosscheck;

import static dev.apisnapshot.internal.surface.RuntimeSurface.DEFAULT;
import static dev.apisnapshot.internal.surface.RuntimeSurface.MODULE_EXPORTS;

import dev.apisnapshot.internal.crosscheck.RequiredValues.Found;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.toolchains.CompiledDeclarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a script's exports against its declarations, allowing for all forms of interop. */
final class ExportMatch {
  private final RuntimeSurface script;
  private final DeclarationSurface declarations;
  private final RequiredValues values;
  private final Exports declared;
  private final boolean commonJs;

  ExportMatch(EntrySurfaces.Described pair, RequiredValues values) {
    this.script = pair.script();
    this.declarations = pair.declarations();
    this.values = values;
    this.declared = declarations.exports();
    this.commonJs = script.origin().format() == RuntimeSurface.Format.COMMONJS;
  }

  /** Returns the values that are declared and do not exist. */
  List<String> missing() {
    Export assignment = declared.assignment();
    if (CompiledDeclarations.coverOtherModules(declarations, script)) {
      return List.of();
    }
    if (assignment == null) {
      DeclarationSurface plain = CompiledDeclarations.plain(declarations);
      return missing(plain, plain.exports().named());
    }
    Found whole = values.find(declarations, assignment.target());
    // Where a default export stands for the assigned value, not all of its members are recorded.
    if (whole == null || (!commonJs && script.exports().containsKey(DEFAULT))) {
      return List.of();
    }
    return missing(whole.surface(), RequiredValues.membersOf(whole.entity()));
  }

  private List<String> missing(DeclarationSurface surface, Map<String, Export> exports) {
    List<String> missing = new ArrayList<>();
    exports.forEach(
        (name, export) -> {
          if (!script.offers(name)
              && values.isValue(surface, export)
              && !isExcused(name, values.find(surface, export.target()))) {
            missing.add(name);
          }
        });
    return missing;
  }

  private boolean isExcused(String name, @Nullable Found found) {
    if (name.equals(MODULE_EXPORTS)) {
      return true;
    }
    List<Declaration> parts = found == null ? List.of() : found.entity().parts();
    if (name.equals(DEFAULT)) {
      // A default import gives module.exports, which is wrong only if that cannot be called.
      return commonJs
          && (script.exports().containsKey(MODULE_EXPORTS)
              || parts.stream().noneMatch(ExportMatch::isCallable));
    }
    return commonJs && parts.stream().anyMatch(ExportMatch::mayBeUnset);
  }

  private static boolean isCallable(Declaration part) {
    return part instanceof Declaration.Overload || part instanceof Declaration.ClassDeclaration;
  }

  /** A variable that is no constant may be a setting, which exists once a consumer assigns it. */
  private static boolean mayBeUnset(Declaration part) {
    return part instanceof Declaration.Variable variable
        && (variable.binding() != Declaration.Binding.CONST
            || (variable.type() instanceof Type.Union union
                && union.arms().contains(new Type.Keyword("undefined"))));
  }

  /** Returns the exports that the declarations do not mention. */
  List<String> undeclared() {
    if (declared.stars().containsValue(false)) {
      return List.of();
    }
    Export assignment = declared.assignment();
    Export whole = assignment == null && commonJs ? declared.named().get(DEFAULT) : assignment;
    DeclaredProperties properties =
        whole == null ? null : new DeclaredProperties(values, declarations, whole);
    return script.exports().keySet().stream()
        .filter(name -> !declared.named().containsKey(name) && !isInterop(name))
        .filter(name -> !script.isHandedOut(name))
        .filter(
            name ->
                properties == null
                    || !properties.mayHave(name)
                    || (assignment == null && !belongsToDefault(name)))
        .toList();
  }

  private boolean isInterop(String name) {
    return name.equals(MODULE_EXPORTS) || (name.equals(DEFAULT) && !hasDefaultOfItsOwn());
  }

  /** For the sake of tools, a default export often repeats the whole module or a named export. */
  private boolean hasDefaultOfItsOwn() {
    RuntimeValue value = script.exports().get(DEFAULT);
    return declared.assignment() == null
        && !script.exports().containsKey(MODULE_EXPORTS)
        && value instanceof RuntimeValue.Callable
        && Collections.frequency(script.exports().values(), value) == 1;
  }

  /** Whether a key of module.exports is also a property of what a default import gives. */
  private boolean belongsToDefault(String name) {
    RuntimeValue value = script.exports().get(DEFAULT);
    return value == null
        || script.exports().containsKey(MODULE_EXPORTS)
        || value.members().containsKey(RuntimeKey.named(name));
  }
}
