package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Set;
import java.util.TreeSet;

/** Says of which names it matters whether two entries have the same thing, or a copy each. */
public final class Identities {
  private Identities() {}

  /** Returns the exports that are classes, objects or symbols. */
  public static Set<String> in(RuntimeSurface surface) {
    Set<String> names = new TreeSet<>();
    surface
        .exports()
        .forEach(
            (name, value) -> {
              if (hasIdentity(surface.resolve(value)) && !surface.isHandedOut(name)) {
                names.add(name);
              }
            });
    return names;
  }

  /** Returns the declarations, exported or not, that TypeScript tells from their copies. */
  public static Set<String> in(DeclarationSurface surface) {
    Set<String> names = new TreeSet<>();
    surface.entities().stream().filter(Identities::isNominal).forEach(it -> names.add(it.name()));
    return names;
  }

  private static boolean hasIdentity(RuntimeValue value) {
    if (value instanceof RuntimeValue.Callable function) {
      return function.kind() == RuntimeValue.FunctionKind.CLASS
          || function.base() != null
          || !function.instanceMembers().isEmpty();
    }
    return value instanceof RuntimeValue.Instance
        || (value instanceof RuntimeValue.Primitive it
            && it.type() == RuntimeValue.PrimitiveType.SYMBOL);
  }

  /** Returns whether it is an enum, a unique symbol, or a class whose instances cannot be faked. */
  public static boolean isNominal(DeclarationSurface.Entity entity) {
    return entity.parts().stream()
        .anyMatch(
            part ->
                part instanceof Declaration.Enumeration
                    || (part instanceof Declaration.Variable it
                        && Type.UNIQUE_SYMBOL.equals(it.type()))
                    || (part instanceof Declaration.ClassDeclaration type
                        && type.members().stream().anyMatch(Identities::brands)));
  }

  private static boolean brands(Member member) {
    Set<Modifier> modifiers = member.modifiers();
    return member instanceof Member.Keyed keyed
        && !modifiers.contains(Modifier.STATIC)
        && (keyed.key() instanceof Key.Private
            || modifiers.contains(Modifier.PRIVATE)
            || modifiers.contains(Modifier.PROTECTED));
  }
}
