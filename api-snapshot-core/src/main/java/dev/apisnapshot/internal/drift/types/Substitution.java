package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts types in the place of type parameters. */
final class Substitution extends TreeRewriter {
  private final Map<String, Type> types = new HashMap<>();

  /** Parameters without an argument get their defaults. */
  static Substitution of(List<TypeParameter> parameters, List<Type> arguments) {
    Substitution substitution = new Substitution();
    for (int i = 0; i < parameters.size(); i++) {
      Type fallback = Objects.requireNonNullElse(parameters.get(i).defaultType(), Types.UNKNOWN);
      substitution.put(
          parameters.get(i).name(),
          i < arguments.size() ? arguments.get(i) : substitution.type(fallback));
    }
    return substitution;
  }

  /** Returns what gives the new type parameters the names of the old ones. */
  static Substitution aligning(List<TypeParameter> now, List<TypeParameter> old) {
    return of(now, old.stream().map(it -> Types.local(it.name())).toList());
  }

  Substitution put(String name, Type type) {
    types.put(name, type);
    return this;
  }

  @Override
  public Type type(Type type) {
    if (types.isEmpty()) {
      return type;
    }
    boolean free =
        type instanceof Type.Reference it
            && it.name().root() instanceof Name.Local local
            && !typeNames().contains(local.text());
    return free
        ? types.getOrDefault(((Name.Local) ((Type.Reference) type).name().root()).text(), type)
        : super.type(type);
  }

  List<Member> inMembers(List<Member> members) {
    return types.isEmpty() ? members : members(members);
  }
}
