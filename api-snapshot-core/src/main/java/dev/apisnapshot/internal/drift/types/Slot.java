package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the members under one key: a property, a pair of accessors, or a set of overloads.
 *
 * @param inherited whether they come from a base
 */
record Slot(List<Member> members, boolean inherited) {
  /** What tells the members of one type apart. The key is a {@link Key} or a {@link Type}. */
  record Id(Class<?> sort, boolean isStatic, @Nullable Object key) {
    static Id of(Member member) {
      boolean isStatic = member.modifiers().contains(Modifier.STATIC);
      if (member instanceof Member.Keyed it) {
        return new Id(Member.Keyed.class, isStatic, it.key());
      }
      return new Id(
          member.getClass(), isStatic, member instanceof Member.Index it ? it.keyType() : null);
    }
  }

  /** Subclasses supply what is abstract; constructors and statics are always the package's. */
  static Flow flowOf(Set<Modifier> modifiers, boolean isConstructor, Flow ofOwner) {
    return modifiers.contains(Modifier.ABSTRACT)
        ? Flow.BOTH
        : isConstructor || modifiers.contains(Modifier.STATIC) ? Flow.OUT : ofOwner;
  }

  static Signature signatureOf(Member member) {
    if (member instanceof Member.Method it) {
      return it.signature();
    }
    if (member instanceof Member.Accessor it) {
      return it.signature();
    }
    if (member instanceof Member.Call it) {
      return it.signature();
    }
    return member instanceof Member.Construct it
        ? it.signature()
        : ((Member.Constructor) member).signature();
  }

  Member first() {
    return members.get(0);
  }

  boolean has(Modifier modifier) {
    return first().modifiers().contains(modifier);
  }

  boolean isOptional() {
    return first() instanceof Member.Property it
        ? it.optional()
        : first() instanceof Member.Method method && method.optional();
  }

  boolean isDeprecated() {
    return members.stream().allMatch(member -> member.doc().deprecated());
  }

  /** Returns whether this holds a value, as a method or a signature does not. */
  boolean isData() {
    return first() instanceof Member.Property
        || first() instanceof Member.Accessor
        || first() instanceof Member.Index;
  }

  boolean isWritable() {
    return first() instanceof Member.Accessor ? written() != null : !has(Modifier.READONLY);
  }

  Type read() {
    if (first() instanceof Member.Property it) {
      return Types.typeOf(it.type(), it.initializer());
    }
    if (first() instanceof Member.Index it) {
      return it.valueType();
    }
    if (first() instanceof Member.Accessor) {
      return accessors(false)
          .map(Signature::result)
          .findFirst()
          .orElse(Objects.requireNonNullElse(written(), Type.ANY));
    }
    return new Type.ObjectType(
        members.stream()
            .<Member>map(member -> new Member.Call(member.doc(), signatureOf(member)))
            .toList());
  }

  /** Returns the type that a setter takes. */
  @Nullable Type written() {
    return accessors(true)
        .flatMap(signature -> signature.parameters().stream())
        .map(Signature.Parameter::type)
        .findFirst()
        .orElse(null);
  }

  private Stream<Signature> accessors(boolean setter) {
    return members.stream()
        .filter(member -> member instanceof Member.Accessor it && it.setter() == setter)
        .map(Slot::signatureOf);
  }
}
