package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outermost layer of a {@link Term}. */
public sealed interface Form {
  <R> R accept(FormVisitor<R> visitor);

  /** Returns this with each term inside replaced, the variables that it binds included. */
  default Form map(UnaryOperator<Term> change) {
    return this;
  }

  /** Returns the keys or arms that this drops, refuses or gives another type, or else null. */
  default @Nullable Term subtracted() {
    return null;
  }

  /** Returns the variables that this introduces. */
  default List<Term> bound() {
    return List.of();
  }

  private static List<Term> each(List<Term> terms, UnaryOperator<Term> change) {
    return terms.stream().map(change).toList();
  }

  private static @Nullable Term ifPresent(@Nullable Term term, UnaryOperator<Term> change) {
    return term == null ? null : change.apply(term);
  }

  /** A type spelled by one keyword. {@code boolean} is a union. */
  enum Primitive implements Form {
    ANY,
    UNKNOWN,
    NEVER,
    VOID,
    UNDEFINED,
    NULL,
    STRING,
    NUMBER,
    BIGINT,
    SYMBOL,
    OBJECT;

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.primitive(this);
    }
  }

  /** The value is a String, Double, BigInteger or Boolean. */
  record Literal(Object value) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A member of an enum; its value is null where the compiler does not know it. */
  record EnumValue(Definition owner, String name, @Nullable Object value) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.enumValue(this);
    }
  }

  /** The type of one symbol. A well-known one has no owner, and a constant no member name. */
  record UniqueSymbol(@Nullable Definition owner, String member) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.uniqueSymbol(this);
    }
  }

  /** A type parameter. It equals only itself, and has a constraint once it has been opened. */
  final class Variable implements Form {
    private final String name;
    private @Nullable Term constraint;

    Variable(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }

    public @Nullable Term constraint() {
      return constraint;
    }

    void constrain(@Nullable Term by) {
      constraint = by;
    }

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** The type that a definition declares. */
  record Reference(Definition definition, List<Term> arguments) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.reference(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Reference(definition, each(arguments, change));
    }
  }

  /** {@code typeof} a definition. */
  record ValueOf(Definition definition, List<Term> arguments) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.valueOf(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new ValueOf(definition, each(arguments, change));
    }
  }

  /** A global or an import, which is looked up only when it is evaluated. */
  record External(NameScope scope, Name name, boolean isValue, List<Term> arguments)
      implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.external(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new External(scope, name, isValue, each(arguments, change));
    }
  }

  /** What a value makes when a class extends it. */
  record Constructed(Term constructor, List<Term> arguments) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.constructed(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Constructed(change.apply(constructor), each(arguments, change));
    }
  }

  /** An array or a tuple. */
  record Sequence(boolean readonly, List<Element> elements) implements Form {
    /** Returns the type of an array's items, or null for a tuple. */
    public @Nullable Term item() {
      return elements.size() == 1 && elements.get(0).arity() == Element.Arity.MANY
          ? elements.get(0).type()
          : null;
    }

    /** Returns how many elements there are at least. */
    public int required() {
      return (int) elements.stream().filter(it -> it.arity() == Element.Arity.ONE).count();
    }

    public boolean isFixed() {
      return elements.stream().allMatch(Element::isSingle);
    }

    /** Returns the element that takes the value at an index, or null if none does. */
    public @Nullable Element at(int index) {
      if (index < elements.size()) {
        return elements.get(index);
      }
      return isFixed() ? null : elements.get(elements.size() - 1);
    }

    /** Returns whether the elements from here on have no places of their own. */
    public boolean isIrregular(int index) {
      Element element = at(index);
      return element != null
          && (element.arity() == Element.Arity.SPREAD
              || (element.arity() == Element.Arity.MANY && index < elements.size() - 1));
    }

    /** Returns the list of the values from an index on. */
    public Term restOf(int index, Terms terms) {
      List<Element> rest =
          index < elements.size()
              ? elements.subList(index, elements.size())
              : Stream.ofNullable(at(index)).toList();
      return rest.size() == 1 && rest.get(0).arity() == Element.Arity.SPREAD
          ? rest.get(0).type()
          : terms.tuple(rest);
    }

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.sequence(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Sequence(
          readonly, elements.stream().map(it -> it.withType(change.apply(it.type()))).toList());
    }
  }

  /** Two or more arms, none of them a union. */
  record Union(List<Term> arms) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.union(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Union(each(arms, change));
    }
  }

  /** Two or more parts, none of them an intersection. */
  record Intersection(List<Term> parts) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.intersection(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Intersection(each(parts, change));
    }
  }

  /** An object or function type without a name. Its signatures are {@link Call}s. */
  record Structure(
      List<Field> fields, List<Term> calls, List<Term> constructs, List<IndexSignature> indexes)
      implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.structure(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Structure(
          fields.stream().map(it -> it.map(change)).toList(),
          each(calls, change),
          each(constructs, change),
          indexes.stream().map(it -> it.map(change)).toList());
    }
  }

  /** One signature. Its parameters are a {@link Sequence}; a method's are compared both ways. */
  record Call(
      List<Binder> binders,
      @Nullable Term thisType,
      Term parameters,
      Term result,
      @Nullable Guard guard,
      boolean isMethod,
      Set<Modifier> modifiers,
      Source source)
      implements Form {
    Call rebound(List<Binder> others, Term otherResult) {
      return new Call(
          others, thisType, parameters, otherResult, guard, isMethod, modifiers, source);
    }

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.call(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Call(
          binders.stream().map(it -> it.map(change)).toList(),
          ifPresent(thisType, change),
          change.apply(parameters),
          change.apply(result),
          guard == null
              ? null
              : new Guard(guard.asserts(), guard.parameter(), ifPresent(guard.type(), change)),
          isMethod,
          modifiers,
          source);
    }

    @Override
    public List<Term> bound() {
      return binders.stream().map(Binder::variable).toList();
    }
  }

  /** {@code keyof operand}. */
  record KeyOf(Term operand) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.keyOf(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new KeyOf(change.apply(operand));
    }
  }

  /** {@code object[index]}. */
  record Indexed(Term object, Term index) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.indexed(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Indexed(change.apply(object), change.apply(index));
    }
  }

  /** If it distributes, {@code arm} stands for each arm of the subject in the other parts. */
  record Conditional(
      Term subject,
      @Nullable Term arm,
      List<Binder> inferred,
      Term pattern,
      Term whenTrue,
      Term whenFalse)
      implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.conditional(this);
    }

    @Override
    public @Nullable Term subtracted() {
      return whenTrue.is(Primitive.NEVER) ? pattern : null;
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Conditional(
          change.apply(subject),
          ifPresent(arm, change),
          inferred.stream().map(it -> it.map(change)).toList(),
          change.apply(pattern),
          change.apply(whenTrue),
          change.apply(whenFalse));
    }

    @Override
    public List<Term> bound() {
      return Stream.concat(Stream.ofNullable(arm), inferred.stream().map(Binder::variable))
          .toList();
    }
  }

  /**
   * Its members take their modifiers from {@code over}. If it distributes, {@code arm} stands for
   * each arm of that.
   */
  record Mapped(
      @Nullable Term over,
      @Nullable Term arm,
      Term key,
      Term keys,
      @Nullable Term renamed,
      Term value,
      Type.Toggle readonly,
      Type.Toggle optional)
      implements Form {
    /** Returns whether the keys are those of {@code over}, unlike in {@code Pick<A, keyof B>}. */
    public boolean hasAllKeys() {
      return keys.form() instanceof KeyOf it && it.operand() == (arm == null ? over : arm);
    }

    /** Returns whether each value is that of the same key in {@code over}. */
    boolean copiesValues() {
      return value.form() instanceof Indexed it
          && it.object() == (arm == null ? over : arm)
          && it.index() == key;
    }

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.mapped(this);
    }

    @Override
    public @Nullable Term subtracted() {
      if (value.form() instanceof Conditional it && it.subject() == key) {
        return it.pattern();
      }
      return value.is(Primitive.NEVER) || value.is(Primitive.UNDEFINED) ? keys : null;
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Mapped(
          ifPresent(over, change),
          ifPresent(arm, change),
          change.apply(key),
          change.apply(keys),
          ifPresent(renamed, change),
          change.apply(value),
          readonly,
          optional);
    }

    @Override
    public List<Term> bound() {
      return Stream.concat(Stream.ofNullable(arm), Stream.of(key)).toList();
    }
  }

  /** A template literal type; there is one more text than there are holes. */
  record Template(List<String> texts, List<Term> holes) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.template(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Template(texts, each(holes, change));
    }
  }

  /** {@code Uppercase} or one of its kin, by that name. */
  record Recased(String name, Term operand) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.recased(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Recased(name, change.apply(operand));
    }
  }

  /** A type of which only its parts are known. */
  record Opaque(Obstacle.Kind why, List<Term> parts) implements Form {

    @Override
    public <R> R accept(FormVisitor<R> visitor) {
      return visitor.opaque(this);
    }

    @Override
    public Form map(UnaryOperator<Term> change) {
      return new Opaque(why, each(parts, change));
    }
  }
}
