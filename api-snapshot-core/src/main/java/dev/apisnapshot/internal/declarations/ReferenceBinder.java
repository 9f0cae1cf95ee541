package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds each name in one declaration, names its parameters by position, and leaves out what is
 * private.
 */
final class ReferenceBinder extends TreeRewriter {
  private static final Member NOMINAL_MARKER =
      new Member.Property(Doc.NONE, Set.of(), new Key.Private("private"), false, Type.ANY, null);
  private static final Member PRIVATE_CONSTRUCTOR =
      new Member.Constructor(
          Doc.NONE, Set.of(Modifier.PRIVATE), new Signature(List.of(), null, List.of(), Type.ANY));

  private final BiFunction<Name, Meanings, Name> outerScope;
  private final boolean omitArgumentNames;
  private final Predicate<String> isIndexed;
  private final Set<String> enumMembers = new HashSet<>();

  /** The signatures whose parameters a nested signature names, and so must not hide. */
  private final Set<Signature> captured = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * @param outerScope binds a name that the declaration does not introduce itself
   * @param isIndexed whether some type looks up the private member of this name
   */
  ReferenceBinder(
      BiFunction<Name, Meanings, Name> outerScope,
      boolean omitArgumentNames,
      Predicate<String> isIndexed) {
    this.isIndexed = isIndexed;
    this.outerScope = outerScope;
    this.omitArgumentNames = omitArgumentNames;
  }

  @Override
  public Declaration declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Enumeration it) {
      it.members().forEach(member -> enumMembers.add(member.name()));
    }
    return super.declaration(declaration);
  }

  @Override
  protected Name name(Name name, Meanings meaning) {
    Name bound = bind(name, meaning);
    return new Name(bound.root(), bound.path(), name.position());
  }

  private Name bind(Name name, Meanings meaning) {
    if (name.root() instanceof Name.Identifier it) {
      String text = it.text();
      boolean local =
          meaning.value()
              ? text.equals("this") || enumMembers.contains(text)
              : name.path().isEmpty() && typeNames().contains(text);
      if (local) {
        return Name.of(new Name.Local(text), name.path());
      }
      Name parameter = meaning.value() ? parameter(text, name.path()) : null;
      if (parameter != null) {
        return parameter;
      }
    }
    return outerScope.apply(name, meaning);
  }

  @Override
  protected List<Member> members(List<Member> members) {
    List<Member> visible = new ArrayList<>();
    for (Member member : members) {
      if (isVisible(member)) {
        visible.add(member(member));
        continue;
      }
      Member marker = member instanceof Member.Constructor ? PRIVATE_CONSTRUCTOR : NOMINAL_MARKER;
      if (!member.modifiers().contains(Modifier.STATIC) && !visible.contains(marker)) {
        visible.add(marker);
      }
    }
    return List.copyOf(visible);
  }

  private boolean isVisible(Member member) {
    Key key = member instanceof Member.Keyed it ? it.key() : null;
    return member.modifiers().contains(Modifier.PRIVATE)
        ? key instanceof Key.Text text && isIndexed.test(text.value())
        : !(key instanceof Key.Private);
  }

  @Override
  public Signature signature(Signature signature) {
    boolean knownCaptured = captured.contains(signature);
    Signature bound = super.signature(signature);
    if (!knownCaptured && captured.contains(signature)) {
      bound = super.signature(signature);
    }
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (Signature.Parameter it : bound.parameters()) {
      parameters.add(
          new Signature.Parameter(
              parameterName(signature, signatures().size(), parameters.size()),
              Map.of(),
              it.rest(),
              it.optional(),
              it.type(),
              it.label()));
    }
    return new Signature(
        bound.typeParameters(), bound.thisType(), List.copyOf(parameters), bound.result());
  }

  @Override
  public Type type(Type type) {
    Type bound = super.type(type);
    if (bound instanceof Type.Predicate it) {
      Name subject = parameter(it.subject(), List.of());
      return subject != null && subject.root() instanceof Name.Local local
          ? new Type.Predicate(it.asserts(), local.text(), it.type())
          : it;
    }
    if (bound instanceof Type.Tuple it && omitArgumentNames) {
      return new Type.Tuple(
          each(
              it.elements(),
              element ->
                  new Type.TupleElement(null, element.rest(), element.optional(), element.type())));
    }
    return bound;
  }

  private @Nullable Name parameter(String text, List<String> path) {
    for (int level = signatures().size() - 1; level >= 0; level--) {
      Signature signature = signatures().get(level);
      for (int index = 0; index < signature.parameters().size(); index++) {
        Signature.Parameter parameter = signature.parameters().get(index);
        List<String> keys =
            parameter.name().equals(text) ? List.of() : parameter.destructured().get(text);
        if (keys != null) {
          if (level < signatures().size() - 1) {
            captured.add(signature);
          }
          return Name.of(
              new Name.Local(parameterName(signature, level, index)),
              Stream.concat(keys.stream(), path.stream()).toList());
        }
      }
    }
    return null;
  }

  private String parameterName(Signature signature, int level, int index) {
    String written = signature.parameters().get(index).name();
    if (!omitArgumentNames && !written.isEmpty()) {
      return written;
    }
    return "_" + index + (captured.contains(signature) ? "_" + level : "");
  }
}
