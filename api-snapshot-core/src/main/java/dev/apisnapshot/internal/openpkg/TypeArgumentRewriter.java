package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts type arguments in the place of type parameters. */
final class TypeArgumentRewriter extends TreeRewriter {
  private final Map<String, Type> arguments = new HashMap<>();

  /** A parameter that has no argument takes its default, or else stays. */
  TypeArgumentRewriter(List<TypeParameter> parameters, List<Type> given) {
    for (int i = 0; i < parameters.size(); i++) {
      Type fallback = parameters.get(i).defaultType();
      if (i < given.size()) {
        arguments.put(parameters.get(i).name(), given.get(i));
      } else if (fallback != null) {
        arguments.put(parameters.get(i).name(), type(fallback));
      }
    }
  }

  TypeArgumentRewriter(String name, Type argument) {
    arguments.put(name, argument);
  }

  /** Returns the arguments that leave each parameter as it is. */
  static List<Type> identity(List<TypeParameter> parameters) {
    return each(
        parameters,
        it -> new Type.Reference(Name.of(new Name.Local(it.name()), List.of()), List.of()));
  }

  /** Returns whether the type names no type parameter from outside itself. */
  static boolean isClosed(Type type) {
    List<Name> free = new ArrayList<>();
    new TreeRewriter() {
      @Override
      protected Name name(Name name, Meanings meaning) {
        if (name.root() instanceof Name.Local it && !typeNames().contains(it.text())) {
          free.add(name);
        }
        return name;
      }
    }.type(type);
    return free.isEmpty();
  }

  @Override
  public Type type(Type type) {
    if (arguments.isEmpty()) {
      return type;
    }
    return type instanceof Type.Reference it
            && it.name().root() instanceof Name.Local local
            && !typeNames().contains(local.text())
        ? arguments.getOrDefault(local.text(), type)
        : super.type(type);
  }

  List<Member> in(List<Member> members) {
    return arguments.isEmpty() ? members : members(members);
  }
}
