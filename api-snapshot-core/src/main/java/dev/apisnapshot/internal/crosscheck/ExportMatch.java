package dev.apisnapshot.internal.crosscheck;

import static dev.apisnapshot.internal.surface.RuntimeSurface.DEFAULT;
import static dev.apisnapshot.internal.surface.RuntimeSurface.MODULE_EXPORTS;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.toolchains.CompiledDeclarations;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a script's exports against its declarations, allowing for all forms of interop. */
final class ExportMatch {
  private final RuntimeSurface script;
  private final DeclarationSurface declarations;
  private final EntryScope scope;
  private final RequiredValues values;
  private final Exports declared;
  private final boolean commonJs;

  ExportMatch(EntrySurfaces.Described pair, EntryScope scope, RequiredValues values) {
    this.scope = scope;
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
      return missing(scope.links(scope.surface().exports().named()));
    }
    Definition whole = definitionOf(assignment);
    // Where a default export stands for the assigned value, not all of its members are recorded.
    if (whole == null || (!commonJs && script.exports().containsKey(DEFAULT))) {
      return List.of();
    }
    return missing(whole.members());
  }

  private @Nullable Definition definitionOf(Export export) {
    return RequiredValues.definitionOf(new Link(scope, export));
  }

  private List<String> missing(Map<String, Link> exports) {
    List<String> missing = new ArrayList<>();
    exports.forEach(
        (name, export) -> {
          if (!script.offers(name)
              && values.isValue(export)
              && !isExcused(name, RequiredValues.definitionOf(export))) {
            missing.add(name);
          }
        });
    return missing;
  }

  private boolean isExcused(String name, @Nullable Definition found) {
    if (name.equals(MODULE_EXPORTS)) {
      return true;
    }
    List<Declaration> parts = found == null ? List.of() : found.declarations(Declaration.class);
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
    Export whole =
        assignment == null && commonJs
            ? scope.surface().exports().named().get(DEFAULT)
            : assignment;
    DeclaredProperties properties =
        whole == null ? null : new DeclaredProperties(values.system(), definitionOf(whole));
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
