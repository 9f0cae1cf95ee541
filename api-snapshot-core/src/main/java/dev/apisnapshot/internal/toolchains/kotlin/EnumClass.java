package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Declaration.ClassDeclaration;
import dev.apisnapshot.internal.syntax.Declaration.EnumMember;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An {@code enum class}, whose declaration repeats each entry in four places.
 *
 * @param entries each once, with its ordinal as its value
 * @param rest the members that do not follow from the entries
 */
record EnumClass(Declaration.Enumeration entries, List<Member> rest) {
  private static final String NAME = "name";
  private static final String ORDINAL = "ordinal";
  private static final Set<String> DERIVED = Set.of(NAME, ORDINAL);
  private static final Set<String> DERIVED_STATICS = Set.of("values", "valueOf");

  private record Entry(double ordinal, EnumMember member) {}

  /** Returns null for any other class. */
  static @Nullable EnumClass of(ClassDeclaration declaration) {
    List<Entry> entries = new ArrayList<>();
    List<Member> rest = new ArrayList<>();
    int derived = 0;
    for (Member member : declaration.members()) {
      Entry entry = entryOf(member);
      if (entry != null) {
        entries.add(entry);
      } else if ((KotlinForms.isStatic(member) ? DERIVED_STATICS : DERIVED)
          .contains(KotlinForms.nameOf(member))) {
        derived++;
      } else {
        rest.add(member);
      }
    }
    if (!declaration.isAbstract() || derived != DERIVED.size() + DERIVED_STATICS.size()) {
      return null;
    }
    entries.sort(Comparator.comparingDouble(Entry::ordinal));
    return new EnumClass(
        new Declaration.Enumeration(
            declaration.doc(), false, entries.stream().map(Entry::member).toList()),
        rest);
  }

  private static @Nullable Entry entryOf(Member member) {
    if (!(member instanceof Member.Accessor getter
        && KotlinForms.isStatic(member)
        && stated(getter, ORDINAL) instanceof Type.NumberLiteral ordinal
        && stated(getter, NAME) instanceof Type.StringLiteral name)) {
      return null;
    }
    String key = KotlinForms.nameOf(member);
    // Under @JsName, the name can change while the key stays.
    Type value =
        key.equals(name.value())
            ? ordinal
            : new Type.StringLiteral(name.value() + " at " + (long) ordinal.value());
    return new Entry(
        ordinal.value(), new EnumMember(member.doc(), key, new Expression.Literal(value)));
  }

  private static @Nullable Type stated(Member.Accessor entry, String property) {
    return KotlinForms.partsOf(entry.signature().result()).stream()
        .flatMap(part -> part instanceof Type.ObjectType it ? it.members().stream() : null)
        .filter(it -> it instanceof Member.Accessor && KotlinForms.nameOf(it).equals(property))
        .map(it -> ((Member.Accessor) it).signature().result())
        .findFirst()
        .orElse(null);
  }
}
