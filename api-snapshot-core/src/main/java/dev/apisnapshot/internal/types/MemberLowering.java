package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers members, as they are written, into one {@link Form.Structure}. */
final class MemberLowering {
  private final Terms terms;
  private final Definition definition;
  private final boolean direct;
  private final Map<Term, Field> fields = new LinkedHashMap<>();
  private final List<Term> calls = new ArrayList<>();
  private final List<Term> constructs = new ArrayList<>();
  private final List<IndexSignature> indexes = new ArrayList<>();

  /** The members are the definition's own if {@code direct}, and else those of a type inside it. */
  MemberLowering(Terms terms, Definition definition, boolean direct) {
    this.terms = terms;
    this.definition = definition;
    this.direct = direct;
  }

  Term structure() {
    return terms.of(
        new Form.Structure(
            List.copyOf(fields.values()),
            List.copyOf(calls),
            List.copyOf(constructs),
            List.copyOf(indexes)));
  }

  void addCall(Term call) {
    calls.add(call);
  }

  void addConstruct(Term call) {
    constructs.add(call);
  }

  void addField(Field field) {
    fields.putIfAbsent(field.key(), field);
  }

  /** Calls try the overloads of a later part first. */
  void addPart(List<Member> members, TypeLowering types) {
    MemberLowering part = new MemberLowering(terms, definition, direct);
    members.forEach(member -> part.add(member, types));
    part.fields.forEach(
        (key, field) -> fields.merge(key, field, (earlier, later) -> overloaded(later, earlier)));
    calls.addAll(0, part.calls);
    constructs.addAll(0, part.constructs);
    indexes.addAll(part.indexes);
  }

  private void add(Member member, TypeLowering types) {
    if (member instanceof Member.Keyed it) {
      addKeyed(it, types);
    } else if (member instanceof Member.Call it) {
      calls.add(types.call(it.signature(), false, Set.of(), source(it, it.signature())));
    } else if (member instanceof Member.Construct it) {
      constructs.add(types.call(it.signature(), false, Set.of(), source(it, it.signature())));
    } else if (member instanceof Member.Index it) {
      for (Term key : types.type(it.keyType()).arms()) {
        indexes.add(
            new IndexSignature(
                key,
                types.type(it.valueType()),
                it.modifiers().contains(Modifier.READONLY),
                source(it, null)));
      }
    }
  }

  private void addKeyed(Member.Keyed member, TypeLowering types) {
    Set<Modifier> modifiers = member.modifiers();
    boolean hidden = member.key() instanceof Key.Private;
    if ((hidden || modifiers.contains(Modifier.PRIVATE) || modifiers.contains(Modifier.PROTECTED))
        && !modifiers.contains(Modifier.STATIC)) {
      Term brand = terms.of(new Form.UniqueSymbol(definition, "#"));
      addField(
          new Field(
              brand,
              brand,
              null,
              Field.Kind.BRAND,
              false,
              Set.of(),
              new Source(Doc.NONE, null, definition)));
    }
    if (hidden) {
      return;
    }
    Term key = types.key(member.key());
    if (member instanceof Member.Property it) {
      Term type =
          Type.UNIQUE_SYMBOL.equals(it.type())
              ? uniqueSymbol(it.key())
              : types.declared(it.type(), it.initializer());
      addField(
          new Field(
              key, type, null, Field.Kind.PROPERTY, it.optional(), modifiers, source(it, null)));
    } else if (member instanceof Member.Method it) {
      Source source = source(it, it.signature());
      Term type = terms.function(List.of(types.call(it.signature(), true, Set.of(), source)));
      fields.merge(
          key,
          new Field(key, type, null, Field.Kind.METHOD, it.optional(), modifiers, source),
          this::overloaded);
    } else if (member instanceof Member.Accessor it) {
      addAccessor(key, it, types);
    }
  }

  private Term uniqueSymbol(Key key) {
    String name = key instanceof Key.Text it ? it.value() : "";
    return terms.of(
        definition.name().equals("SymbolConstructor")
            ? new Form.UniqueSymbol(null, name)
            : new Form.UniqueSymbol(definition, name));
  }

  private void addAccessor(Term key, Member.Accessor accessor, TypeLowering types) {
    List<Signature.Parameter> parameters = accessor.signature().parameters();
    Term type =
        types.type(
            accessor.setter() && !parameters.isEmpty()
                ? parameters.get(0).type()
                : accessor.signature().result());
    Field other = fields.get(key);
    Term written = accessor.setter() ? type : other == null ? null : other.written();
    Term read =
        other != null
                && (accessor.setter()
                    ? !other.type().is(Form.Primitive.ANY)
                    : type.is(Form.Primitive.ANY))
            ? other.type()
            : type;
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    modifiers.addAll(accessor.setter() && other != null ? other.modifiers() : accessor.modifiers());
    modifiers.remove(Modifier.READONLY);
    if (written == null) {
      modifiers.add(Modifier.READONLY);
    }
    // The pair is deprecated only if both are, and documented by either.
    boolean keepsSource =
        other != null
            && (accessor.doc().deprecated()
                || (!other.source().doc().deprecated()
                    && !other.source().doc().comment().isEmpty()));
    List<Member.Accessor> pair =
        new ArrayList<>(other == null ? List.of() : other.source().accessors());
    pair.add(accessor);
    Source source =
        (other != null && keepsSource ? other.source() : source(accessor, null))
            .withAccessors(pair);
    fields.put(
        key,
        new Field(key, read, written, Field.Kind.ACCESSOR, false, Set.copyOf(modifiers), source));
  }

  private Field overloaded(Field first, Field second) {
    if (first.kind() != Field.Kind.METHOD || second.kind() != Field.Kind.METHOD) {
      return first;
    }
    return first.withType(
        terms.function(
            Stream.of(first, second)
                .flatMap(it -> ((Form.Structure) it.type().form()).calls().stream())
                .toList()));
  }

  private Source source(Member member, @Nullable Signature signature) {
    return new Source(member.doc(), signature, direct ? definition : null);
  }
}
