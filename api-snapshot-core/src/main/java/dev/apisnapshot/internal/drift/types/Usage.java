package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.types.Binder;
import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Polarity;
import dev.apisnapshot.internal.types.PositionWalk;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the old version uses each of its definitions, which is what existing consumers can rely on.
 * Values are handed out, and their types pass that on. An exported type that nothing uses goes both
 * ways.
 */
final class Usage {
  /** Global interfaces that only the platform implements, so that an addition breaks no one. */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(Readonly)?(Array|Map|Set)|Date|Document|Function|Navigator|Number|Promise|RegExp|String|Window|(HTML\\w*)?Element(TagNameMap)?|\\w+(Constructor|EventMap)");

  private final Versions versions;
  private final Map<Definition, PublicNames.Named> names;
  private final Map<Definition, Flow> types = new HashMap<>();
  private final Map<Definition, Flow> values = new HashMap<>();
  private final Map<Definition, Set<Definition>> users = new HashMap<>();
  private final Map<Set<Definition>, SortedSet<String>> exportsBehind = new HashMap<>();
  private final Set<Term> lookedUp;
  private final Set<Definition> obtainable = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private WrittenParts parts;

  Usage(Versions versions) {
    this.versions = versions;
    this.names = PublicNames.of(versions.before.values());
    this.lookedUp = LookedUpKeys.in(versions.system, versions.before.values());
    parts = noParts();
    useValues();
    // Who supplies a type depends on whether the package makes it, which only a first round shows.
    types.forEach(
        (definition, flow) -> {
          if (flow.made() && flow.out() == Audience.CALLERS && hasMethods(definition)) {
            obtainable.add(definition);
          }
        });
    types.clear();
    values.clear();
    parts = noParts();
    useValues();
    // Whoever can name a type can read its members, although the package may never give one out.
    names.keySet().stream()
        .filter(this::isUnusedByCallers)
        .collect(Collectors.toMap(it -> it, this::ofType, (one, other) -> one, LinkedHashMap::new))
        .forEach(
            (it, flow) ->
                useType(
                    it,
                    flow.in().or(flow.out()).exists()
                        ? Flow.handedTo(audienceOf(it))
                        : Flow.bothWays(audienceOf(it))));
    drain();
  }

  Flow ofType(Definition definition) {
    return types.getOrDefault(definition, Flow.NONE);
  }

  WrittenParts parts() {
    return parts;
  }

  private boolean isHandedOut(Definition definition) {
    return definition.isClass()
        || obtainable.contains(definition)
        || versions.isNominal(definition);
  }

  Flow ofValue(Definition definition) {
    return values.getOrDefault(definition, Flow.NONE);
  }

  /** Returns the flow of a type, as far as it depends on the type and not on the place. */
  Flow restricted(Definition definition, Flow asked) {
    // Every instance of a nominal class is the package's own, wherever it is passed.
    if (versions.isNominal(definition)) {
      return asked.withOut(asked.out().or(asked.in())).withIn(Audience.NOBODY).unnamed();
    }
    // Callers pass on what they were given; only extenders write such an object themselves.
    return isHandedOut(definition)
        ? asked.withOut(asked.out().or(asked.in())).withIn(asked.in().atMost(Audience.EXTENDERS))
        : asked;
  }

  /**
   * A function that an instance may lack, as {@code onmessage}, is one that consumers put there.
   */
  Flow ofHandler(Field field, Flow flow) {
    Definition owner = field.source().owner();
    if (owner == null
        || !owner.isClass()
        || field.kind() == Field.Kind.METHOD
        || field.has(Modifier.READONLY)) {
      return flow;
    }
    List<Term> arms = field.type().arms();
    boolean isHandler =
        (field.optional()
                || arms.stream()
                    .anyMatch(it -> it.is(Form.Primitive.NULL) || it.is(Form.Primitive.UNDEFINED)))
            && arms.stream()
                .map(it -> it.form() instanceof Form.Reference ? versions.system.step(it) : it)
                .anyMatch(
                    it ->
                        it.form() instanceof Form.Structure type
                            && type.fields().isEmpty()
                            && !type.calls().isEmpty());
    return isHandler ? flow.withIn(flow.in().or(flow.out())) : flow;
  }

  /** Returns who can learn the type of a member. */
  Audience audienceOf(Field field) {
    return lookedUp.contains(field.key()) ? Audience.CALLERS : Visibility.of(field);
  }

  /** Returns the widest audience that reaches a definition in any way. */
  Audience audienceOf(Definition definition) {
    PublicNames.Named named = names.get(definition);
    Audience reached = ofType(definition).anyone().or(ofValue(definition).anyone());
    return named != null
        ? named.audience().or(reached)
        : reached.exists() ? reached : Audience.CALLERS;
  }

  boolean reaches(Definition definition) {
    return types.containsKey(definition) || values.containsKey(definition);
  }

  @Nullable String publicName(Definition definition) {
    PublicNames.Named named = names.get(definition);
    return named == null ? null : named.name();
  }

  /**
   * Returns the nearest exports that lead to a definition, in sets that many definitions may share.
   */
  List<SortedSet<String>> affected(Definition definition) {
    SortedSet<String> direct = new TreeSet<>();
    Set<Definition> internal = new HashSet<>();
    for (Definition user : users.getOrDefault(definition, Set.of())) {
      String name = publicName(user);
      if (user != definition && name != null) {
        direct.add(name);
      } else if (user != definition) {
        internal.add(user);
      }
    }
    return List.of(direct, exportsBehind.computeIfAbsent(internal, this::nearestExports));
  }

  private SortedSet<String> nearestExports(Set<Definition> start) {
    SortedSet<String> found = new TreeSet<>();
    Set<Definition> seen = new HashSet<>(start);
    Deque<Definition> next = new ArrayDeque<>(start);
    while (!next.isEmpty()) {
      for (Definition user : users.getOrDefault(next.remove(), Set.of())) {
        String name = publicName(user);
        if (name != null) {
          found.add(name);
        } else if (seen.add(user)) {
          next.add(user);
        }
      }
    }
    return found;
  }

  private void useValues() {
    names.forEach(
        (definition, named) -> {
          if (named.isGlobal() && PLATFORM.matcher(named.name()).matches()) {
            useType(definition, Flow.handedTo(named.audience()));
          } else if (definition.declares(false) && !definition.isClass()) {
            useType(definition, Flow.namedBy(named.audience()));
          }
          useValue(definition, Flow.handedTo(named.audience()));
        });
    drain();
  }

  private boolean isUnusedByCallers(Definition definition) {
    Flow flow = ofType(definition);
    return definition.declares(false)
        && !definition.isEnum()
        && ConstantEnum.of(versions, definition) == null
        && flow.in().or(flow.out()).compareTo(audienceOf(definition)) < 0;
  }

  private boolean hasMethods(Definition definition) {
    Declared declared = versions.system.declared(definition);
    return Stream.concat(
                Stream.ofNullable(declared.instance()),
                Stream.ofNullable(declared.aliased()).flatMap(it -> it.parts().stream()))
            .anyMatch(
                part ->
                    part.form() instanceof Form.Structure it
                        && it.fields().stream()
                            .anyMatch(
                                field -> field.kind() == Field.Kind.METHOD && !field.optional()))
        || declared.bases().stream()
            .anyMatch(
                base -> base.form() instanceof Form.Reference it && it.definition().isClass());
  }

  private void useValue(Definition definition, Flow asked) {
    Flow flow = ofValue(definition).plus(asked.unnamed());
    if (flow.equals(values.put(definition, flow))) {
      return;
    }
    pending.add(
        () -> {
          Declared declared = versions.system.declared(definition);
          BiConsumer<@Nullable Term, Flow> walk = walkFrom(definition);
          if (definition.isClass()) {
            useType(definition, Flow.handedTo(flow.anyone()));
            walk.accept(declared.statics(), Flow.handedTo(flow.anyone()));
            if (declared.baseClass() != null
                && declared.baseClass().form() instanceof Form.Reference base
                && Versions.isOwn(base.definition())) {
              useValue(base.definition(), flow);
            }
          } else {
            walk.accept(declared.variable(), flow);
            walk.accept(definition.isEnum() ? null : declared.statics(), flow);
          }
          definition
              .members()
              .forEach(
                  (name, member) -> {
                    Definition inner = Versions.definitionOf(member);
                    if (inner != null && !names.containsKey(inner)) {
                      walk.accept(
                          versions.terms.of(new Form.ValueOf(inner, List.of())),
                          flow.inner().atMost(Visibility.of(name, member)));
                    }
                  });
        });
  }

  private void useType(Definition definition, Flow asked) {
    Flow flow = ofType(definition).plus(restricted(definition, asked));
    if (definition.isEnum()) {
      useValue(definition, Flow.handedTo(flow.anyone()));
    }
    // An enum is compared by its members, not through the `typeof` in its type.
    if (flow.equals(types.put(definition, flow))
        || definition.isEnum()
        || ConstantEnum.of(versions, definition) != null) {
      return;
    }
    pending.add(
        () -> {
          if (flow.equals(ofType(definition))) {
            walkType(definition, flow);
          }
        });
  }

  private void walkType(Definition definition, Flow flow) {
    Declared declared = versions.system.declared(definition);
    BiConsumer<@Nullable Term, Flow> walk = walkFrom(definition);
    Audience reach = flow.in().or(flow.out());
    for (Binder binder : declared.binders()) {
      // Consumers choose type arguments, so a constraint says what they may pass.
      walk.accept(binder.constraint(), Flow.suppliedBy(reach));
      walk.accept(binder.defaultType(), Flow.bothWays(reach));
    }
    walk.accept(declared.aliased(), flow);
    walk.accept(declared.instance(), flow.making(flow.out().exists()));
    parts.searchOwn(definition, flow);
    declared.bases().forEach(base -> walk.accept(base, flow));
    for (Declaration.ClassDeclaration written :
        definition.declarations(Declaration.ClassDeclaration.class)) {
      for (Type.Reference implemented : written.implemented()) {
        walk.accept(
            versions.system.termAt(
                versions.home(definition).scope().locate(implemented.name(), false), false),
            Flow.handedTo(reach));
      }
    }
  }

  private WrittenParts noParts() {
    return new WrittenParts(
        versions.system,
        this::isHandedOut,
        (whole, member, writers) ->
            pending.add(
                () ->
                    walkFrom(whole)
                        .accept(
                            member.type(), Flow.suppliedBy(writers.atMost(audienceOf(member))))));
  }

  private BiConsumer<@Nullable Term, Flow> walkFrom(Definition user) {
    PositionWalk<Flow> uses = usesBy(user);
    return (type, flow) -> {
      uses.walk(type, flow);
      parts.search(type, flow);
    };
  }

  private PositionWalk<Flow> usesBy(Definition user) {
    return new PositionWalk<>(versions.system.variances(), /* inLibrary= */ false) {
      @Override
      protected Flow through(Flow flow, Polarity polarity) {
        return flow.through(polarity);
      }

      @Override
      protected Flow into(Flow flow, Field field) {
        return ofHandler(field, flow.into(field)).atMost(audienceOf(field));
      }

      @Override
      protected void definition(Definition used, boolean isValue, Flow flow) {
        if (Versions.isOwn(used)) {
          users.computeIfAbsent(used, unused -> new HashSet<>()).add(user);
          if (isValue) {
            useValue(used, flow);
          } else {
            useType(used, flow);
          }
        }
      }
    };
  }

  private void drain() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }
}
