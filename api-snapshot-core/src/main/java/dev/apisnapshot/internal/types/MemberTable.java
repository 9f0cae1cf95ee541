package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Literals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a type, inherited ones included.
 *
 * @param fields by a text that is the same for the same key, in any version; see {@link #idOf}
 * @param ancestors all that it descends from, resolved
 * @param unknown the ancestors and parts whose members are not known
 */
public record MemberTable(
    Map<String, Field> fields,
    List<Term> calls,
    List<Term> constructs,
    List<IndexSignature> indexes,
    List<Term> ancestors,
    List<Term> unknown) {
  static final MemberTable EMPTY =
      new MemberTable(Map.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  static MemberTable unknown(Term type) {
    return new MemberTable(Map.of(), List.of(), List.of(), List.of(), List.of(), List.of(type));
  }

  /** Returns what a resolved key is listed under, or null if it is not one key. */
  public static @Nullable String idOf(Term key) {
    Object value = TermKinds.valueOf(key);
    if (value instanceof String || value instanceof Double) {
      return "." + (value instanceof Double number ? Literals.number(number) : value);
    }
    return key.form() instanceof Form.UniqueSymbol it
        ? "@" + (it.owner() == null ? "" : it.owner().label()) + "." + it.member()
        : null;
  }

  public @Nullable Field field(String name) {
    return fields.get("." + name);
  }

  public List<Field> publicFields() {
    return fields.values().stream().filter(Field::isPublic).toList();
  }

  public boolean hasSignatures() {
    return !calls.isEmpty() || !constructs.isEmpty();
  }

  /** Returns whether there is one call signature, and nothing else. */
  boolean isOneFunction() {
    return calls.size() == 1 && fields.isEmpty() && constructs.isEmpty() && indexes.isEmpty();
  }

  /** Returns whether only instances of some class, and of its heirs, have these members. */
  public boolean isNominal() {
    return fields.values().stream().anyMatch(field -> field.kind() == Field.Kind.BRAND);
  }

  /** Returns these with the members of a base that they do not replace. */
  MemberTable extending(MemberTable base, List<Term> baseTypes) {
    Map<String, Field> all = new LinkedHashMap<>(fields);
    base.fields.forEach(all::putIfAbsent);
    List<IndexSignature> inherited =
        base.indexes.stream()
            .filter(it -> indexes.stream().noneMatch(own -> own.key() == it.key()))
            .toList();
    return new MemberTable(
        all,
        both(calls, base.calls),
        both(constructs, base.constructs),
        both(indexes, inherited),
        both(ancestors, both(baseTypes, base.ancestors)),
        both(unknown, base.unknown));
  }

  public MemberTable with(Map<String, Field> otherFields, List<IndexSignature> otherIndexes) {
    return new MemberTable(otherFields, calls, constructs, otherIndexes, ancestors, unknown);
  }

  MemberTable withSignatures(List<Term> otherCalls, List<Term> otherConstructs) {
    return new MemberTable(fields, otherCalls, otherConstructs, indexes, ancestors, unknown);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
