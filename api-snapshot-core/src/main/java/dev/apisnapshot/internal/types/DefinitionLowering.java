package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns all the declarations of one definition into terms. It looks into no other definition. */
final class DefinitionLowering {
  private static final Signature NO_PARAMETERS =
      new Signature(List.of(), null, List.of(), Type.ANY);

  private final Terms terms;
  private final Definition definition;
  private final Term self;
  private final List<Binder> binders = new ArrayList<>();
  private final List<Term> bases = new ArrayList<>();
  private final List<Term> enumValues = new ArrayList<>();
  private final MemberLowering instance;
  private final MemberLowering statics;
  private @Nullable Term aliased;
  private @Nullable Term baseClass;
  private @Nullable Term variable;

  private DefinitionLowering(Terms terms, Definition definition) {
    this.terms = terms;
    this.definition = definition;
    this.self = terms.variable("this", null);
    this.instance = new MemberLowering(terms, definition, /* direct= */ true);
    this.statics = new MemberLowering(terms, definition, /* direct= */ true);
  }

  static Declared of(Terms terms, Definition definition) {
    return new DefinitionLowering(terms, definition).lower();
  }

  private Declared lower() {
    for (Definition.Part part : definition.parts()) {
      TypeLowering types = new TypeLowering(terms, definition, part.scope(), self);
      types.shareBinders(part.declaration().typeParameters(), binders);
      add(part.declaration(), types);
    }
    boolean hasInstances = definition.isClass() || definition.has(Declaration.Interface.class);
    return new Declared(
        List.copyOf(binders),
        self,
        definition.isEnum() ? terms.union(enumValues) : aliased,
        hasInstances ? instance.structure() : null,
        baseClass,
        List.copyOf(bases),
        variable,
        statics.structure());
  }

  private void add(Declaration declaration, TypeLowering types) {
    if (declaration instanceof Declaration.Alias it) {
      aliased =
          it.type().equals(new Type.Keyword("intrinsic")) ? intrinsic() : types.type(it.type());
    } else if (declaration instanceof Declaration.Interface it) {
      instance.addPart(it.members(), types);
      it.bases().forEach(base -> bases.add(types.type(base)));
    } else if (declaration instanceof Declaration.ClassDeclaration it) {
      addClass(it, types);
    } else if (declaration instanceof Declaration.Overload it) {
      statics.addCall(
          types.call(
              it.signature(), false, Set.of(), new Source(it.doc(), it.signature(), definition)));
    } else if (declaration instanceof Declaration.Variable it) {
      variable =
          Type.UNIQUE_SYMBOL.equals(it.type())
              ? terms.of(new Form.UniqueSymbol(definition, ""))
              : types.declared(it.type(), it.initializer());
    } else if (declaration instanceof Declaration.Enumeration it) {
      it.members().forEach(member -> addEnumValue(member, types));
    }
  }

  private Term intrinsic() {
    if (binders.isEmpty()) {
      return terms.of(Form.Primitive.UNDEFINED);
    }
    Term operand = binders.get(0).variable();
    return Templates.recases(definition.name())
        ? terms.of(new Form.Recased(definition.name(), operand))
        : operand;
  }

  private void addEnumValue(Declaration.EnumMember member, TypeLowering types) {
    Object value =
        types.declared(null, member.value()).form() instanceof Form.Literal it ? it.value() : null;
    Term type = terms.of(new Form.EnumValue(definition, member.name(), value));
    enumValues.add(type);
    statics.addField(
        Field.property(
            terms.literal(member.name()),
            type,
            false,
            true,
            new Source(member.doc(), null, definition)));
  }

  private void addClass(Declaration.ClassDeclaration declaration, TypeLowering types) {
    Map<Boolean, List<Member>> byStatic =
        declaration.members().stream()
            .collect(
                Collectors.partitioningBy(member -> member.modifiers().contains(Modifier.STATIC)));
    instance.addPart(Objects.requireNonNull(byStatic.get(false)), types);
    statics.addPart(Objects.requireNonNull(byStatic.get(true)), types);
    if (declaration.base() != null) {
      baseClass = types.baseClass(declaration.base());
      bases.add(0, baseClass);
    }
    List<Member.Constructor> constructors =
        declaration.members().stream()
            .filter(Member.Constructor.class::isInstance)
            .map(Member.Constructor.class::cast)
            .toList();
    if (constructors.isEmpty() && baseClass == null) {
      constructors = List.of(new Member.Constructor(Doc.NONE, Set.of(), NO_PARAMETERS));
    }
    Term made =
        terms.of(new Form.Reference(definition, binders.stream().map(Binder::variable).toList()));
    for (Member.Constructor it : constructors) {
      Form.Call call =
          (Form.Call)
              types
                  .call(
                      it.signature(),
                      true,
                      it.modifiers(),
                      new Source(it.doc(), it.signature(), definition))
                  .form();
      statics.addConstruct(terms.replace(terms.of(call.rebound(List.of(), made)), self, made));
    }
  }
}
