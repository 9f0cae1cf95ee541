package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses one spelling wherever a bound declaration has several that mean the same. */
final class Spelling extends TreeRewriter {
  private static final Type UNDEFINED = new Type.Keyword("undefined");
  private static final Type TRUE = new Type.Keyword("true");
  private static final Type FALSE = new Type.Keyword("false");

  @Override
  public Declaration declaration(Declaration declaration) {
    if (declaration instanceof Declaration.ClassDeclaration it && it.base() == null) {
      return super.declaration(withoutDefaultConstructor(it));
    }
    return declaration instanceof Declaration.Variable it
            && it.type() == null
            && it.initializer() == null
        ? new Declaration.Variable(it.doc(), it.binding(), Type.ANY, null)
        : super.declaration(declaration);
  }

  /** A class without a base has {@code constructor()} whether or not it says so. */
  private static Declaration withoutDefaultConstructor(Declaration.ClassDeclaration it) {
    List<Member> members = new ArrayList<>(it.members());
    List<Member> constructors =
        members.stream().filter(Member.Constructor.class::isInstance).toList();
    if (constructors.size() == 1
        && constructors.get(0) instanceof Member.Constructor only
        && only.modifiers().isEmpty()
        && !only.doc().deprecated()
        && only.signature().parameters().isEmpty()) {
      members.remove(only);
    }
    return new Declaration.ClassDeclaration(
        it.doc(), it.isAbstract(), it.typeParameters(), null, it.implemented(), members);
  }

  @Override
  protected Member member(Member member) {
    return member instanceof Member.Property it && it.type() == null && it.initializer() == null
        ? new Member.Property(it.doc(), it.modifiers(), it.key(), it.optional(), Type.ANY, null)
        : super.member(member);
  }

  /** An optional parameter takes {@code undefined} whether or not it says so. */
  @Override
  public Signature signature(Signature written) {
    Signature signature = super.signature(written);
    List<Signature.Parameter> parameters =
        each(
            signature.parameters(),
            it ->
                it.optional() && it.type() instanceof Type.Union union
                    ? it.withType(
                        union(union.arms().stream().filter(arm -> !arm.equals(UNDEFINED)).toList()))
                    : it);
    return new Signature(
        signature.typeParameters(), signature.thisType(), parameters, signature.result());
  }

  @Override
  public Type type(Type written) {
    Type type = super.type(written);
    if (type instanceof Type.Union it) {
      return union(it.arms());
    }
    if (type instanceof Type.Query it) {
      return query(it.name(), it.arguments());
    }
    if (type instanceof Type.Intersection it) {
      return new Type.Intersection(
          it.parts().stream()
              .flatMap(
                  part ->
                      part instanceof Type.Intersection inner
                          ? inner.parts().stream()
                          : Stream.of(part))
              .toList());
    }
    if (type instanceof Type.Reference it
        && it.arguments().size() == 1
        && it.name().path().isEmpty()
        && it.name().root() instanceof Name.Global global) {
      Type array = new Type.ArrayOf(it.arguments().get(0));
      return switch (global.text()) {
        case "Array" -> array;
        case "ReadonlyArray" -> new Type.Readonly(array);
        default -> type;
      };
    }
    if (type instanceof Type.ObjectType it
        && it.members().size() == 1
        && !it.members().get(0).doc().deprecated()) {
      Member only = it.members().get(0);
      if (only instanceof Member.Call call) {
        return new Type.FunctionType(call.signature());
      }
      return only instanceof Member.Construct construct
          ? new Type.ConstructorType(false, construct.signature())
          : type;
    }
    return type;
  }

  /** Returns {@code typeof name}, with an indexed access for each key that cannot follow a dot. */
  static Type query(Name name, List<Type> arguments) {
    List<String> path = name.path();
    int dotted = name.root() instanceof Name.Imported ? Math.min(1, path.size()) : 0;
    while (dotted < path.size() && Identifiers.isIdentifierName(path.get(dotted))) {
      dotted++;
    }
    Type type =
        new Type.Query(new Name(name.root(), path.subList(0, dotted), name.position()), arguments);
    for (String key : path.subList(dotted, path.size())) {
      type = new Type.IndexedAccess(type, new Type.StringLiteral(key));
    }
    return type;
  }

  private static Type union(List<Type> written) {
    Set<Type> arms = new LinkedHashSet<>();
    written.forEach(
        arm -> arms.addAll(arm instanceof Type.Union inner ? inner.arms() : List.of(arm)));
    if (arms.contains(TRUE) && arms.contains(FALSE)) {
      arms.removeAll(Set.of(TRUE, FALSE));
      arms.add(new Type.Keyword("boolean"));
    }
    return arms.size() == 1 ? arms.iterator().next() : new Type.Union(List.copyOf(arms));
  }
}
