package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Statement;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.List;

/**
 * Sees through the aliases with which bundlers turn {@code export * as ns} into a namespace: {@code
 * const ns_f: typeof f} and {@code type ns_T = T}, exported from it as {@code f} and {@code T}.
 */
final class BundlerAliases {
  private BundlerAliases() {}

  /** Returns the name in the file that a specifier of an export list stands for. */
  static String localName(Statement.Specifier specifier, Scope scope) {
    String exported = specifier.alias();
    Scope file = scope.outer;
    if (file == null
        || !specifier.name().equals(scope.container.name + "_" + exported)
        || scope.locals.containsKey(exported)
        || scope.locals.containsKey(specifier.name())) {
      return specifier.name();
    }
    Symbol alias = file.locals.get(specifier.name());
    Symbol original = file.locals.get(exported);
    return alias != null && original != null && standsFor(alias, original)
        ? exported
        : specifier.name();
  }

  /** Returns a name without the suffixes, such as {@code $1} and {@code _2}, that keep it apart. */
  static String plainName(String bundled) {
    int end = bundled.length();
    for (int at = end - 1; at > 0; at--) {
      char c = bundled.charAt(at);
      if ((c == '$' || c == '_') && at < end - 1) {
        end = at;
      } else if (c < '0' || c > '9') {
        break;
      }
    }
    String name = bundled.substring(0, end);
    // Bundlers name the namespace for a module after its file.
    return name.endsWith("_d_exports") ? Symbol.MODULE_NAME : name;
  }

  private static boolean standsFor(Symbol alias, Symbol original) {
    return isPlain(alias)
        && isPlain(original)
        && meanings(alias).value() == meanings(original).value()
        && meanings(alias).type() == meanings(original).type()
        && alias.parts.stream().allMatch(part -> passesOn(part.declaration(), original));
  }

  private static boolean isPlain(Symbol symbol) {
    return symbol.links.isEmpty() && !symbol.isNamespace;
  }

  private static Meanings meanings(Symbol symbol) {
    return symbol.parts.stream()
        .map(part -> Meanings.of(part.declaration()))
        .reduce(Meanings.NONE, Meanings::plus);
  }

  private static boolean passesOn(Declaration declaration, Symbol original) {
    if (declaration.doc().deprecated()) {
      return false;
    }
    if (declaration instanceof Declaration.Variable it) {
      return new Type.Query(named(original.name), List.of()).equals(it.type());
    }
    List<TypeParameter> parameters = declaration.typeParameters();
    List<Type> arguments =
        parameters.stream()
            .<Type>map(it -> new Type.Reference(named(it.name()), List.of()))
            .toList();
    return declaration instanceof Declaration.Alias it
        && it.type().equals(new Type.Reference(named(original.name), arguments))
        && original.parts.stream()
            .map(Symbol.Part::declaration)
            .anyMatch(part -> Meanings.of(part).type() && part.typeParameters().equals(parameters));
  }

  private static Name named(String identifier) {
    return Name.of(new Name.Identifier(identifier), List.of());
  }
}
