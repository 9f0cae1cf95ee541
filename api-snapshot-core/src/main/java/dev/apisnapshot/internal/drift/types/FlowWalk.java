package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits each name in a declaration with the way in which values flow there. */
abstract class FlowWalk {
  /** Gives the variance of a generic type's parameter. */
  private final Variances variances;

  FlowWalk(Variances variances) {
    this.variances = variances;
  }

  abstract void visit(Name name, Flow flow, boolean asValue);

  /** Called for a type whose set of keys consumers may depend on being complete. */
  void keysExposed(Type type) {}

  final void declaration(Declaration declaration, Flow flow) {
    // Consumers choose type arguments, so a constraint says what they may pass.
    typeParameters(declaration.typeParameters(), Flow.IN, flow);
    body(declaration, flow);
  }

  final void body(Declaration declaration, Flow flow) {
    if (declaration instanceof Declaration.Variable it) {
      type(it.type(), flow);
      expression(it.initializer());
    } else if (declaration instanceof Declaration.Overload it) {
      signature(it.signature(), flow);
    } else if (declaration instanceof Declaration.ClassDeclaration it) {
      base(it.base(), flow);
      it.implemented().forEach(type -> type(type, Flow.OUT));
      members(it.members(), flow);
    } else if (declaration instanceof Declaration.Interface it) {
      it.bases().forEach(base -> type(base, flow));
      members(it.members(), flow);
    } else if (declaration instanceof Declaration.Alias it) {
      type(it.type(), flow);
    }
  }

  private void base(@Nullable Type base, Flow flow) {
    if (base instanceof Type.Mixin it) {
      base(it.function(), Flow.OUT);
      it.arguments().forEach(argument -> base(argument, flow));
      it.typeArguments().forEach(argument -> type(argument, Flow.BOTH));
    } else {
      type(base, flow);
    }
  }

  private void members(List<Member> members, Flow flow) {
    for (Member member : members) {
      if (member instanceof Member.Keyed it && it.key() instanceof Key.Computed key) {
        visit(key.name(), Flow.BOTH, true);
      }
      Flow own = Slot.flowOf(member.modifiers(), member instanceof Member.Constructor, flow);
      if (member instanceof Member.Property it) {
        type(it.type(), own);
      } else if (member instanceof Member.Index it) {
        type(it.keyType(), Flow.BOTH);
        type(it.valueType(), own);
      } else {
        signature(Slot.signatureOf(member), own);
      }
    }
  }

  private void signature(Signature signature, Flow flow) {
    typeParameters(signature.typeParameters(), flow.flipped(), flow);
    type(signature.thisType(), flow.flipped());
    signature.parameters().forEach(parameter -> type(parameter.type(), flow.flipped()));
    type(signature.result(), flow);
  }

  private void typeParameters(List<TypeParameter> parameters, Flow ofConstraint, Flow flow) {
    for (TypeParameter parameter : parameters) {
      type(parameter.constraint(), ofConstraint);
      type(parameter.defaultType(), flow == Flow.NONE ? flow : Flow.BOTH);
    }
  }

  private void type(@Nullable Type type, Flow flow) {
    if (type instanceof Type.Reference it) {
      visit(it.name(), flow, false);
      for (int i = 0; i < it.arguments().size(); i++) {
        type(it.arguments().get(i), flow.through(variances.of(it.name(), i)));
      }
      if (flow.in() && it.name().root().equals(new Name.Global("Required"))) {
        it.arguments().forEach(this::keysExposed);
      }
    } else if (type instanceof Type.Query it) {
      visit(it.name(), flow, true);
      it.arguments().forEach(argument -> type(argument, Flow.BOTH));
    } else if (type instanceof Type.Union it) {
      it.arms().forEach(arm -> type(arm, flow));
    } else if (type instanceof Type.Intersection it) {
      it.parts().forEach(part -> type(part, flow));
    } else if (type instanceof Type.ArrayOf it) {
      type(it.element(), flow);
    } else if (type instanceof Type.Readonly it) {
      type(it.operand(), flow);
    } else if (type instanceof Type.Tuple it) {
      it.elements().forEach(element -> type(element.type(), flow));
    } else if (type instanceof Type.Template it) {
      it.types().forEach(part -> type(part, flow));
    } else if (type instanceof Type.ObjectType it) {
      members(it.members(), flow);
    } else if (type instanceof Type.FunctionType it) {
      signature(it.signature(), flow);
    } else if (type instanceof Type.ConstructorType it) {
      signature(it.signature(), flow);
    } else {
      computed(type, flow);
    }
  }

  /** What a type is computed from may matter in any way. */
  private void computed(@Nullable Type type, Flow flow) {
    if (type instanceof Type.KeyOf it) {
      type(it.operand(), flow.flipped());
      if (flow.out()) {
        keysExposed(it.operand());
      }
    } else if (type instanceof Type.IndexedAccess it) {
      type(it.object(), flow);
      type(it.index(), Flow.BOTH);
    } else if (type instanceof Type.Conditional it) {
      type(it.checked(), Flow.BOTH);
      type(it.pattern(), Flow.BOTH);
      type(it.whenTrue(), flow);
      type(it.whenFalse(), flow);
    } else if (type instanceof Type.Mapped it) {
      type(it.keys(), Flow.BOTH);
      type(it.renamed(), Flow.BOTH);
      type(it.value(), flow);
    } else if (type instanceof Type.Infer it) {
      type(it.constraint(), Flow.BOTH);
    } else if (type instanceof Type.Predicate it) {
      type(it.type(), flow);
    }
  }

  private void expression(@Nullable Expression expression) {
    if (expression instanceof Expression.Named it) {
      visit(it.name(), Flow.OUT, true);
    }
  }
}
