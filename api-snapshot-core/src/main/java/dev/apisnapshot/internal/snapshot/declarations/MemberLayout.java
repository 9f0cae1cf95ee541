package dev.apisnapshot.internal.snapshot.declarations;

import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.SPACE_OR_BREAK;

import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Tags;
import dev.apisnapshot.internal.syntax.Type;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays out the members of interfaces, classes and object types: sorted, one a line. */
final class MemberLayout {
  private static final List<Class<? extends Member>> UNNAMED_FIRST =
      List.of(
          Member.Call.class, Member.Construct.class, Member.Constructor.class, Member.Index.class);

  private MemberLayout() {}

  /**
   * Sorts members; overloads keep their order.
   *
   * @param names spells the name in a computed key
   */
  static List<Member> sorted(List<Member> members, Function<Name, String> names) {
    return members.size() < 2
        ? members
        : members.stream()
            .sorted(
                Comparator.comparingInt(MemberLayout::rank)
                    .thenComparing(member -> sortName(member, names))
                    .thenComparing(member -> member instanceof Member.Accessor it && it.setter()))
            .toList();
  }

  static Layout body(List<Member> members) {
    return Layout.block(
        sorted(members, TypeLayout::name).stream()
            .map(member -> documented(member.doc().tags(), Layout.of(of(member), ";")))
            .toList());
  }

  static Layout objectType(List<Member> members) {
    return members.size() == 1 && members.get(0).doc().tags().isEmpty()
        ? braced(of(members.get(0)))
        : body(members);
  }

  /** Returns a lone member in braces, on their line if it fits there. */
  static Layout braced(Layout member) {
    return new Layout.Group(
        Layout.of(
            "{",
            Layout.indented(SPACE_OR_BREAK, member, new Layout.IfBroken(";")),
            SPACE_OR_BREAK,
            "}"),
        member.multiline());
  }

  static Layout documented(Tags tags, Layout layout) {
    return tags.isEmpty() ? layout : Layout.lines(List.of(Layout.of(tags.comment()), layout));
  }

  static Layout initializer(@Nullable Expression expression) {
    return expression == null ? Layout.nothing() : Layout.of(" = " + expression(expression));
  }

  private static Layout of(Member member) {
    return Layout.of(Layout.at(member.doc().position()), bare(member));
  }

  private static Layout bare(Member member) {
    String modifiers = SignatureLayout.modifiers(member.modifiers());
    if (member instanceof Member.Property it) {
      return it.key() instanceof Key.Private
          ? Layout.of(key(it.key()))
          : Layout.of(
              modifiers + key(it.key()) + (it.optional() ? "?" : ""),
              TypeLayout.after(": ", it.type()),
              initializer(it.initializer()));
    }
    if (member instanceof Member.Method it) {
      // Bare, it would declare a construct signature.
      String name = key(it.key()).equals("new") ? "'new'" : key(it.key());
      return Layout.of(
          modifiers + name + (it.optional() ? "?" : ""), SignatureLayout.of(it.signature(), ": "));
    }
    if (member instanceof Member.Accessor it) {
      return Layout.of(
          modifiers + (it.setter() ? "set " : "get ") + key(it.key()),
          SignatureLayout.of(it.signature(), it.setter() ? null : ": "));
    }
    if (member instanceof Member.Call it) {
      return SignatureLayout.of(it.signature(), ": ");
    }
    if (member instanceof Member.Construct it) {
      return Layout.of("new ", SignatureLayout.of(it.signature(), ": "));
    }
    if (member instanceof Member.Constructor it) {
      return Layout.of(modifiers + "constructor", SignatureLayout.of(it.signature(), null));
    }
    Member.Index it = (Member.Index) member;
    return Layout.of(
        modifiers + "[key: ", TypeLayout.of(it.keyType()), "]: ", TypeLayout.of(it.valueType()));
  }

  private static String key(Key key) {
    if (key instanceof Key.Text it) {
      // In a class, no other spelling keeps this name from meaning the constructor.
      return it.value().equals("constructor")
          ? "['constructor']"
          : Literals.quotedIfNeeded(it.value());
    }
    if (key instanceof Key.Numeric it) {
      return it.value() < 0
          ? "[" + TypeLayout.number(it.value()) + "]"
          : TypeLayout.number(it.value());
    }
    return key instanceof Key.Computed it
        ? "[" + TypeLayout.name(it.name()) + "]"
        : "#" + ((Key.Private) key).name();
  }

  private static int rank(Member member) {
    if (!(member instanceof Member.Keyed it)) {
      return UNNAMED_FIRST.indexOf(member.getClass());
    }
    if (it.key() instanceof Key.Private) {
      return -1;
    }
    return UNNAMED_FIRST.size()
        + (it.modifiers().contains(Modifier.STATIC) ? 0 : 2)
        + (it.key() instanceof Key.Computed ? 1 : 0);
  }

  private static String sortName(Member member, Function<Name, String> names) {
    if (member instanceof Member.Keyed it) {
      return it.key() instanceof Key.Computed computed
          ? names.apply(computed.name())
          : it.key() instanceof Key.Text text ? text.value() : key(it.key());
    }
    return member instanceof Member.Index it && it.keyType() instanceof Type.Keyword keyword
        ? keyword.word()
        : "";
  }

  private static String expression(Expression expression) {
    if (expression instanceof Expression.Literal it) {
      return TypeLayout.literal(it.value());
    }
    if (expression instanceof Expression.Named it) {
      return TypeLayout.name(it.name());
    }
    if (expression instanceof Expression.Unary it) {
      return it.operator() + operand(it.operand());
    }
    Expression.Binary it = (Expression.Binary) expression;
    return operand(it.left()) + " " + it.operator() + " " + operand(it.right());
  }

  private static String operand(Expression expression) {
    return expression instanceof Expression.Unary || expression instanceof Expression.Binary
        ? "(" + expression(expression) + ")"
        : expression(expression);
  }
}
