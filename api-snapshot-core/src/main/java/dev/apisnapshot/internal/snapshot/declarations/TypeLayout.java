package dev.apisnapshot.internal.snapshot.declarations;

import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.MAYBE_BREAK;
import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.SPACE_OR_BREAK;

import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out types whose names are all identifiers again, with just the parentheses that they need.
 */
final class TypeLayout {
  /** How tightly a type holds together, loosest first. */
  private enum Binding {
    LOOSE,
    UNION,
    INTERSECTION,
    PREFIX,
    PRIMARY
  }

  /** A union's arm with what it is sorted by: numbers by value, and null and undefined last. */
  private record Arm(Layout layout, int rank, double number, String text) {}

  private static final Comparator<Arm> ARM_ORDER =
      Comparator.comparingInt(Arm::rank).thenComparingDouble(Arm::number).thenComparing(Arm::text);

  private TypeLayout() {}

  static Layout of(Type type) {
    if (type instanceof Type.Reference it) {
      return Layout.of(Layout.at(it.name().position()), name(it.name()), arguments(it.arguments()));
    }
    if (type instanceof Type.Query it) {
      return Layout.of(
          Layout.at(it.name().position()), "typeof " + name(it.name()), arguments(it.arguments()));
    }
    if (type instanceof Type.Mixin it) {
      return Layout.of(
          of(it.function()),
          Layout.list(
              "(", it.arguments().stream().map(TypeLayout::of).toList(), true, Layout.of(")")),
          arguments(it.typeArguments()));
    }
    if (type instanceof Type.Union it) {
      return union(it);
    }
    if (type instanceof Type.Intersection it) {
      return intersection(it);
    }
    if (type instanceof Type.ArrayOf it) {
      return Layout.of(operand(it.element(), Binding.PRIMARY), "[]");
    }
    if (type instanceof Type.ObjectType it) {
      return MemberLayout.objectType(it.members());
    }
    if (type instanceof Type.FunctionType it) {
      return SignatureLayout.of(it.signature(), " => ");
    }
    if (type instanceof Type.ConstructorType it) {
      return Layout.of(
          it.isAbstract() ? "abstract new " : "new ", SignatureLayout.of(it.signature(), " => "));
    }
    if (type instanceof Type.Tuple it) {
      return Layout.list(
          "[", it.elements().stream().map(TypeLayout::element).toList(), true, Layout.of("]"));
    }
    if (type instanceof Type.Template it) {
      return template(it);
    }
    if (type instanceof Type.KeyOf it) {
      return Layout.of("keyof ", operand(it.operand(), Binding.PREFIX));
    }
    if (type instanceof Type.Readonly it) {
      return Layout.of("readonly ", operand(it.operand(), Binding.PREFIX));
    }
    if (type instanceof Type.IndexedAccess it) {
      return Layout.of(operand(it.object(), Binding.PRIMARY), "[", of(it.index()), "]");
    }
    if (type instanceof Type.Conditional it) {
      return conditional(it, MAYBE_BREAK);
    }
    if (type instanceof Type.Infer it) {
      return it.constraint() == null
          ? Layout.of("infer " + it.name())
          : Layout.of("infer " + it.name() + " extends ", operand(it.constraint(), Binding.UNION));
    }
    if (type instanceof Type.Mapped it) {
      return mapped(it);
    }
    if (type instanceof Type.Predicate it) {
      return Layout.of((it.asserts() ? "asserts " : "") + it.subject(), after(" is ", it.type()));
    }
    return new Layout.Text(literal(type));
  }

  /** Returns the prefix and the type, or nothing where there is no type. */
  static Layout after(String prefix, @Nullable Type type) {
    return type == null ? Layout.nothing() : Layout.of(prefix, of(type));
  }

  static String name(Name name) {
    String first = ((Name.Identifier) name.root()).text();
    if (name.path().isEmpty()) {
      return first;
    }
    StringBuilder text = new StringBuilder(first);
    name.path()
        .forEach(
            key ->
                text.append(
                    Identifiers.isIdentifierName(key)
                        ? "." + key
                        : "[" + Literals.quote(key) + "]"));
    return text.toString();
  }

  static String literal(Type type) {
    if (type instanceof Type.StringLiteral it) {
      return Literals.quote(it.value());
    }
    if (type instanceof Type.NumberLiteral it) {
      return number(it.value());
    }
    return type instanceof Type.BigIntLiteral it ? it.value() + "n" : ((Type.Keyword) type).word();
  }

  /** {@code Infinity} would be a name, so it is spelled as the overflow that gave it. */
  static String number(double value) {
    return Double.isInfinite(value) ? (value < 0 ? "-1e999" : "1e999") : Literals.number(value);
  }

  private static Layout operand(Type type, Binding least) {
    return binding(type).compareTo(least) >= 0 ? of(type) : parenthesized(type);
  }

  private static Layout parenthesized(Type type) {
    Layout layout = of(type);
    boolean startsOnNewLine = type instanceof Type.Union || type instanceof Type.Conditional;
    return startsOnNewLine && layout instanceof Layout.Group it
        ? new Layout.Group(Layout.of("(", it.content(), MAYBE_BREAK, ")"), it.forced())
        : Layout.of("(", layout, ")");
  }

  private static Binding binding(Type type) {
    if (type instanceof Type.Union) {
      return Binding.UNION;
    }
    if (type instanceof Type.Intersection) {
      return Binding.INTERSECTION;
    }
    if (type instanceof Type.FunctionType
        || type instanceof Type.ConstructorType
        || swallowsQuestionMark(type)) {
      return Binding.LOOSE;
    }
    boolean prefixed =
        type instanceof Type.KeyOf
            || type instanceof Type.Readonly
            || type instanceof Type.Infer
            || type instanceof Type.Query
            || type.equals(Type.UNIQUE_SYMBOL);
    return prefixed ? Binding.PREFIX : Binding.PRIMARY;
  }

  /** Returns whether a {@code ?} after the type would be read as part of it. */
  private static boolean swallowsQuestionMark(@Nullable Type type) {
    if (type instanceof Type.FunctionType it) {
      return swallowsQuestionMark(it.signature().result());
    }
    if (type instanceof Type.ConstructorType it) {
      return swallowsQuestionMark(it.signature().result());
    }
    if (type instanceof Type.Predicate it) {
      return swallowsQuestionMark(it.type());
    }
    return type instanceof Type.Conditional
        || (type instanceof Type.Infer it && it.constraint() != null);
  }

  private static Layout arguments(List<Type> arguments) {
    if (arguments.isEmpty()) {
      return Layout.nothing();
    }
    List<Layout> layouts = new ArrayList<>(arguments.size());
    for (Type argument : arguments) {
      layouts.add(of(argument));
    }
    return Layout.list("<", layouts, false, new Layout.Text(">"));
  }

  private static Layout union(Type.Union union) {
    List<Layout> arms =
        union.arms().stream()
            .map(TypeLayout::arm)
            .sorted(ARM_ORDER)
            .<Layout>map(arm -> new Layout.Indented(arm.layout()))
            .toList();
    Layout content =
        Layout.indented(
            MAYBE_BREAK,
            new Layout.IfBroken("| "),
            Layout.join(arms, Layout.of(SPACE_OR_BREAK, "| ")));
    return new Layout.Group(content, content.multiline());
  }

  private static Arm arm(Type type) {
    Layout layout = operand(type, Binding.INTERSECTION);
    String text = LayoutWriter.flat(layout);
    if (type instanceof Type.NumberLiteral it) {
      return new Arm(layout, 0, it.value(), text);
    }
    return new Arm(layout, text.equals("null") || text.equals("undefined") ? 2 : 1, 0, text);
  }

  private static Layout intersection(Type.Intersection intersection) {
    List<Layout> parts =
        intersection.parts().stream().map(part -> operand(part, Binding.PREFIX)).toList();
    Layout rest = Layout.join(parts.subList(1, parts.size()), Layout.of(SPACE_OR_BREAK, "& "));
    return new Layout.Group(
        Layout.of(parts.get(0), Layout.indented(SPACE_OR_BREAK, "& ", rest)), false);
  }

  /** A chain of conditions reads as a table, one case a line. */
  private static Layout conditional(Type.Conditional first, Layout lead) {
    List<Layout> cases = new ArrayList<>();
    Type rest = first;
    for (; rest instanceof Type.Conditional it; rest = it.whenFalse()) {
      Layout pattern =
          swallowsQuestionMark(it.pattern()) ? parenthesized(it.pattern()) : of(it.pattern());
      Layout test = Layout.of(operand(it.checked(), Binding.UNION), " extends ", pattern);
      Layout answer =
          it.whenTrue() instanceof Type.Conditional inner
              ? conditional(inner, Layout.nothing())
              : of(it.whenTrue());
      cases.add(
          new Layout.Group(
              Layout.of(test, Layout.indented(SPACE_OR_BREAK, "? ", answer)),
              answer.multiline() && it.whenTrue() instanceof Type.Conditional));
    }
    cases.add(of(rest));
    Layout content = Layout.indented(lead, Layout.join(cases, Layout.of(SPACE_OR_BREAK, ": ")));
    return new Layout.Group(content, content.multiline() || cases.size() > 2);
  }

  private static Layout element(Type.TupleElement element) {
    String dots = element.rest() ? "..." : "";
    if (element.label() != null) {
      return Layout.of(
          dots + element.label() + (element.optional() ? "?: " : ": "), of(element.type()));
    }
    return element.optional()
        ? Layout.of(operand(element.type(), Binding.PRIMARY), "?")
        : Layout.of(dots, of(element.type()));
  }

  private static Layout mapped(Type.Mapped mapped) {
    Layout member =
        Layout.of(
            toggle(mapped.readonly(), "readonly ") + "[" + mapped.key() + " in ",
            of(mapped.keys()),
            after(" as ", mapped.renamed()),
            "]" + toggle(mapped.optional(), "?") + ": ",
            of(mapped.value()));
    return MemberLayout.braced(member);
  }

  private static String toggle(Type.Toggle toggle, String modifier) {
    return switch (toggle) {
      case KEEP -> "";
      case ADD -> modifier;
      case REMOVE -> "-" + modifier;
    };
  }

  private static Layout template(Type.Template template) {
    StringBuilder text = new StringBuilder("`");
    for (int i = 0; i < template.texts().size(); i++) {
      String quoted = Literals.quote(template.texts().get(i));
      text.append(
          quoted
              .substring(1, quoted.length() - 1)
              .replace("\\'", "'")
              .replace("`", "\\`")
              .replace("${", "\\${"));
      if (i < template.types().size()) {
        text.append("${").append(LayoutWriter.flat(of(template.types().get(i)))).append('}');
      }
    }
    return new Layout.Text(text.append('`').toString());
  }
}
