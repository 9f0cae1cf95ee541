package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rewrites of a list of members. */
final class PlainMembers {
  private static final Member PRIVATE_NAME =
      new Member.Property(Doc.NONE, Set.of(), new Key.Private("private"), false, null, null);

  private PlainMembers() {}

  /** Says "no other object can stand in for this" as TypeScript does, in place of the brand. */
  static List<Member> nominal(List<Member> members) {
    return Stream.concat(
            Stream.of(PRIVATE_NAME),
            members.stream().filter(it -> !KotlinForms.nameOf(it).equals(KotlinForms.BRAND)))
        .toList();
  }

  /** Returns the members that have keys, which constructors lack, less one modifier. */
  static List<Member> keyed(Stream<Member> members, Modifier dropped) {
    return members.filter(Member.Keyed.class::isInstance).map(it -> without(dropped, it)).toList();
  }

  static Member without(Modifier dropped, Member member) {
    Set<Modifier> rest = new HashSet<>(member.modifiers());
    rest.remove(dropped);
    if (member instanceof Member.Property it) {
      return new Member.Property(
          it.doc(), rest, it.key(), it.optional(), it.type(), it.initializer());
    }
    if (member instanceof Member.Method it) {
      return new Member.Method(it.doc(), rest, it.key(), it.optional(), it.signature());
    }
    return member instanceof Member.Accessor it
        ? new Member.Accessor(it.doc(), rest, it.key(), it.setter(), it.signature())
        : member;
  }
}
