package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Form.Primitive;
import dev.apisnapshot.internal.types.Instantiation;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Polarity;
import dev.apisnapshot.internal.types.PositionWalk;
import dev.apisnapshot.internal.types.Source;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts that consumers write of types whose values otherwise come from the package. Nobody gets
 * an {@code Omit<User, 'id'>} or a {@code User['role']} from a constructor.
 */
final class WrittenParts {
  private static final int DEEPEST_EXPANSION = 6;

  /** A key that no declaration has, which stands for any new member. */
  private static final String NEW_KEY = "\0";

  /** Is told of the type of a member that consumers supply. */
  interface Listener {
    void supplied(Definition whole, Field member, Audience writers);
  }

  private final TypeSystem system;
  private final Terms terms;
  private final Predicate<Definition> isHandedOut;
  private final Listener listener;
  private final Map<Source, Audience> writing = new HashMap<>();
  private final Map<Source, Audience> needing = new HashMap<>();

  /** By the members of a type, since an alias or an intersection has no other identity. */
  private final Map<Set<Source>, Audience> needingNewOnes = new HashMap<>();

  private final Map<Term, List<Term>> wholes = new HashMap<>();
  private final Set<Definition> underway = new HashSet<>();
  private final PositionWalk<Flow> walk;

  WrittenParts(TypeSystem system, Predicate<Definition> isHandedOut, Listener listener) {
    this.system = system;
    this.terms = system.terms();
    this.isHandedOut = isHandedOut;
    this.listener = listener;
    this.walk =
        new PositionWalk<>(system.variances(), /* inLibrary= */ false) {
          @Override
          protected Flow through(Flow flow, Polarity polarity) {
            return polarity.isComputed() ? Flow.NONE : flow.through(polarity);
          }

          @Override
          protected Flow into(Flow flow, Field field) {
            return flow.into(field).atMost(Visibility.of(field));
          }

          @Override
          protected boolean enters(Term term, Flow flow) {
            return flow.in().or(flow.out()).exists() && !takesApart(term, flow);
          }
        };
  }

  /** Notes the parts that a type makes consumers write. */
  void search(@Nullable Term type, Flow flow) {
    walk.walk(type, flow);
  }

  /** Notes the parts of {@code this} that the members of a type make consumers write. */
  void searchOwn(Definition definition, Flow flow) {
    Declared declared = system.declared(definition);
    Term instance = declared.instance();
    if (instance != null && isHandedOut.test(definition)) {
      List<Term> variables = declared.binders().stream().map(Binder::variable).toList();
      Term self = terms.of(new Form.Reference(definition, variables));
      search(terms.replace(instance, declared.self(), self), flow);
    }
  }

  /** Returns who writes a value for a member. */
  Audience writersOf(Field member) {
    return writing.getOrDefault(member.source(), Audience.NOBODY);
  }

  /** Returns who must write a member if it is required. */
  Audience boundBy(Field member) {
    return needing.getOrDefault(member.source(), Audience.NOBODY);
  }

  /** Returns who must write a further required member of a type. */
  Audience boundByNewMemberOf(MemberTable type) {
    Set<Source> members = needingNewOnes.isEmpty() ? Set.of() : sourcesOf(type);
    return members.isEmpty()
        ? Audience.NOBODY
        : needingNewOnes.getOrDefault(members, Audience.NOBODY);
  }

  private boolean takesApart(Term written, Flow flow) {
    Term type =
        written.form() instanceof Form.External && !written.children().isEmpty()
            ? system.step(written)
            : written;
    if (type.form() instanceof Form.Reference it) {
      return expands(it, flow);
    } else if (type.form() instanceof Form.Conditional it && !wholesIn(it.subject()).isEmpty()) {
      Term branch = system.step(type);
      search(branch, flow);
      return branch != type;
    }
    Term object =
        type.form() instanceof Form.Mapped mapped
            ? mapped.over()
            : type.form() instanceof Form.Indexed indexed ? indexed.object() : null;
    if (object == null || wholesIn(object).isEmpty()) {
      return false;
    }
    for (Term whole : flow.in().exists() ? wholesIn(object) : List.<Term>of()) {
      if (type.form() instanceof Form.Indexed it) {
        lookedUp(whole, it, flow.in());
      } else {
        mapped(whole, type, flow.in());
      }
    }
    return true;
  }

  /** Follows an argument to where a generic type takes it apart. */
  private boolean expands(Form.Reference type, Flow flow) {
    Definition generic = type.definition();
    Declared declared = system.declared(generic);
    boolean matters = false;
    for (int i = 0; i < type.arguments().size() && !matters; i++) {
      Polarity variance = system.variances().of(generic, i);
      matters =
          (variance.isTakenApart() || (variance.isComputed() && declared.aliased() != null))
              && !wholesIn(type.arguments().get(i)).isEmpty();
    }
    if (!matters || underway.size() >= DEEPEST_EXPANSION || !underway.add(generic)) {
      return false;
    }
    Instantiation arguments = terms.instantiation(declared.binders(), type.arguments());
    Flow inside = isHandedOut.test(generic) ? Flow.handedTo(flow.in().or(flow.out())) : flow;
    Stream.concat(Stream.of(declared.aliased(), declared.instance()), declared.bases().stream())
        .filter(Objects::nonNull)
        .forEach(body -> search(arguments.of(body), inside));
    underway.remove(generic);
    return true;
  }

  /** Returns the handed-out types from which an object may have its members. */
  private List<Term> wholesIn(Term object) {
    List<Term> found = wholes.putIfAbsent(object, List.of());
    if (found != null) {
      return found;
    }
    List<Term> inside = new ArrayList<>(object.children());
    if (object.form() instanceof Form.Reference it && Versions.isOwn(it.definition())) {
      if (isHandedOut.test(it.definition())) {
        wholes.put(object, List.of(object));
        return List.of(object);
      }
      Declared declared = system.declared(it.definition());
      inside.addAll(declared.bases());
      Stream.ofNullable(declared.aliased()).forEach(inside::add);
    }
    found =
        object.form() instanceof Form.Structure || object.form() instanceof Form.Sequence
            ? List.of()
            : inside.stream().flatMap(it -> wholesIn(it).stream()).distinct().toList();
    wholes.put(object, found);
    return found;
  }

  private void lookedUp(Term whole, Form.Indexed access, Audience writers) {
    MemberTable members = system.members(access.object());
    system.resolve(access.index()).arms().stream()
        .map(MemberTable::idOf)
        .filter(Objects::nonNull)
        .map(members.fields()::get)
        .filter(Objects::nonNull)
        .forEach(field -> supply(whole, field, writers));
  }

  private void mapped(Term whole, Term part, Audience writers) {
    MemberTable all = system.members(whole);
    MemberTable kept = system.members(part);
    // Where no member is left out or changes its presence, an instance is what callers pass.
    if (part.form() instanceof Form.Mapped it
        && it.hasAllKeys()
        && it.renamed() == null
        && presenceOf(kept).equals(presenceOf(all))) {
      return;
    }
    MemberTable needed = system.members(replaced(part, whole, withAllRequired(all)));
    Set<Source> sources = sourcesOf(kept);
    for (Field field : all.publicFields()) {
      if (sources.contains(field.source())) {
        supply(whole, field, writers);
      }
    }
    for (Field field : needed.publicFields()) {
      if (!field.optional() && sources.contains(field.source())) {
        needing.merge(field.source(), writers, Audience::or);
      }
    }
    Field further = needed.field(NEW_KEY);
    if (further != null && !further.optional()) {
      Stream.concat(Stream.of(all), all.ancestors().stream().map(system::members))
          .forEach(it -> needingNewOnes.merge(sourcesOf(it), writers, Audience::or));
    }
  }

  /** Methods come with an instance, even where only some of them are asked for. */
  private void supply(Term whole, Field member, Audience writers) {
    if (member.kind() != Field.Kind.METHOD
        && member.source() != Source.NONE
        && writers.compareTo(writersOf(member)) > 0) {
      writing.put(member.source(), writers);
      listener.supplied(((Form.Reference) whole.form()).definition(), member, writers);
    }
  }

  /** Returns a type as it may become: with a further member, and none of them optional. */
  private Term withAllRequired(MemberTable type) {
    List<Field> fields = new ArrayList<>();
    type.publicFields().forEach(it -> fields.add(required(it.key(), it.type(), it.source())));
    fields.add(required(terms.literal(NEW_KEY), terms.of(Primitive.STRING), Source.NONE));
    return terms.of(new Form.Structure(fields, List.of(), List.of(), type.indexes()));
  }

  private static Field required(Term key, Term type, Source source) {
    return new Field(key, type, null, Field.Kind.PROPERTY, false, Set.of(), source);
  }

  private Term replaced(Term in, Term from, Term to) {
    return in == from ? to : terms.of(in.form().map(it -> replaced(it, from, to)));
  }

  private static Set<List<Object>> presenceOf(MemberTable type) {
    return type.publicFields().stream()
        .map(it -> List.<Object>of(it.key(), it.optional()))
        .collect(Collectors.toSet());
  }

  /** A member that a mapped type or a tuple makes up has no source of its own. */
  private static Set<Source> sourcesOf(MemberTable type) {
    return type.fields().values().stream()
        .map(Field::source)
        .filter(it -> it != Source.NONE)
        .collect(Collectors.toSet());
  }
}
