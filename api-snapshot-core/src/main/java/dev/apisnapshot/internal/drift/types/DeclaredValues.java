package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an entry's declarations say of the values that exist at run time. A path is an export's
 * name, and then the keys of members.
 */
public final class DeclaredValues {
  /** The end of a path. It has no type where the declarations stop before it. */
  private record Reached(@Nullable Term type, Audience audience) {}

  private final TypeSystem system;
  private final @Nullable EntryScope before;
  private final @Nullable EntryScope after;

  DeclaredValues(TypeSystem system, @Nullable EntryScope before, @Nullable EntryScope after) {
    this.system = system;
    this.before = before;
    this.after = after;
  }

  /** Returns who may use a value of the old version. What is not known to be hidden is public. */
  public Audience audienceOf(List<RuntimeKey> path) {
    Audience audience =
        follow(before, path).map(Reached::audience).reduce(Audience::or).orElse(Audience.CALLERS);
    for (RuntimeKey key : path) {
      audience =
          audience.atMost(
              switch (key.kind()) {
                case NAME -> Audience.ofName(key.name());
                case EXPORTED_SYMBOL -> audienceOf(List.of(RuntimeKey.named(key.name())));
                case WELL_KNOWN_SYMBOL, REGISTERED_SYMBOL -> Audience.CALLERS;
              });
    }
    return audience;
  }

  /** Returns whether the new version declares a function or a class there. */
  public boolean isFunction(List<RuntimeKey> path) {
    return holds(after, path, type -> membersOf(type).hasSignatures() || isClass(type));
  }

  /** Returns whether both versions declare something that can be called only with {@code new}. */
  public boolean needsNew(List<RuntimeKey> path) {
    return holdsInBoth(
        path,
        type -> {
          MemberTable members = membersOf(type);
          return members.calls().isEmpty() && (isClass(type) || !members.constructs().isEmpty());
        });
  }

  /** Returns whether both versions declare a function that always returns a promise. */
  public boolean returnsPromise(List<RuntimeKey> path) {
    return holdsInBoth(
        path,
        type -> {
          List<Term> calls = membersOf(type).calls();
          return !calls.isEmpty() && calls.stream().allMatch(call -> isPromise(resultOf(call)));
        });
  }

  private boolean isPromise(Term type) {
    return system.resolve(type).form() instanceof Form.Reference it
        && it.definition().provider() == Definition.Provider.LIBRARY
        && it.definition().name().equals("Promise");
  }

  private boolean holdsInBoth(List<RuntimeKey> path, Predicate<Term> test) {
    return holds(before, path, test) && holds(after, path, test);
  }

  private boolean holds(@Nullable EntryScope entry, List<RuntimeKey> path, Predicate<Term> test) {
    return follow(entry, path).map(Reached::type).filter(Objects::nonNull).anyMatch(test);
  }

  private Stream<Reached> follow(@Nullable EntryScope entry, List<RuntimeKey> path) {
    if (entry == null) {
      return Stream.empty();
    }
    Exports exports = entry.surface().exports();
    String name = path.get(0).name();
    boolean whole =
        name.equals(RuntimeSurface.MODULE_EXPORTS) || name.equals(RuntimeSurface.DEFAULT);
    Export named = exports.named().get(whole ? RuntimeSurface.DEFAULT : name);
    Export export = named != null ? named : exports.assignment();
    if (export == null || export.typeOnly()) {
      return Stream.empty();
    }
    Link link = new Link(entry, export);
    Definition definition = Versions.definitionOf(link);
    Term type =
        definition == null ? null : system.terms().of(new Form.ValueOf(definition, List.of()));
    return follow(
        new Reached(type, Visibility.of(name, link)),
        named != null || whole ? path.subList(1, path.size()) : path);
  }

  /** A key of a class is looked up among its statics and its instances' members alike. */
  private Stream<Reached> follow(Reached from, List<RuntimeKey> path) {
    Term type = from.type();
    if (type == null || path.isEmpty()) {
      return Stream.of(from);
    }
    RuntimeKey key = path.get(0);
    if (key.kind() != RuntimeKey.Kind.NAME) {
      return Stream.of(new Reached(null, from.audience()));
    }
    List<MemberTable> tables = tablesOf(type);
    List<Field> fields =
        tables.stream().map(table -> table.field(key.name())).filter(Objects::nonNull).toList();
    if (fields.isEmpty()) {
      boolean hidden = tables.stream().anyMatch(DeclaredValues::hidesMembers);
      return Stream.of(new Reached(null, hidden ? Audience.INTERNAL : from.audience()));
    }
    Link nested =
        type.form() instanceof Form.ValueOf it ? it.definition().members().get(key.name()) : null;
    Audience limit =
        nested == null
            ? from.audience()
            : from.audience().atMost(Visibility.of(key.name(), nested));
    return fields.stream()
        .flatMap(
            field ->
                follow(
                    new Reached(field.type(), limit.atMost(Visibility.of(field))),
                    path.subList(1, path.size())));
  }

  /** A prototype has the methods of what the constructor makes, or of the type with its name. */
  private List<MemberTable> tablesOf(Term type) {
    MemberTable own = membersOf(type);
    Stream<Term> instances =
        Stream.concat(
            own.constructs().stream().map(DeclaredValues::resultOf),
            type.form() instanceof Form.ValueOf it && it.definition().declares(false)
                ? Stream.of(system.terms().of(new Form.Reference(it.definition(), List.of())))
                : Stream.empty());
    return Stream.concat(Stream.of(own), instances.map(system::members)).toList();
  }

  /**
   * Private names are not recorded, only that a class has some. Its declaration lists all that is
   * public, so the rest is taken for them.
   */
  private static boolean hidesMembers(MemberTable table) {
    return table.indexes().isEmpty()
        && table.fields().values().stream()
            .filter(field -> field.kind() == Field.Kind.BRAND)
            .map(field -> field.source().owner())
            .filter(owner -> owner != null && Versions.isOwn(owner))
            .flatMap(owner -> owner.declarations(Declaration.ClassDeclaration.class).stream())
            .flatMap(part -> part.members().stream())
            .anyMatch(
                member ->
                    member instanceof Member.Keyed it
                        && (it.key() instanceof Key.Private
                            || it.modifiers().contains(Modifier.PRIVATE)));
  }

  private MemberTable membersOf(Term type) {
    return system.members(plain(type));
  }

  private boolean isClass(Term type) {
    return plain(type).form() instanceof Form.ValueOf it && it.definition().isClass();
  }

  private Term plain(Term type) {
    return system.terms().withoutUndefined(system.resolve(type));
  }

  private static Term resultOf(Term call) {
    return ((Form.Call) call.form()).result();
  }
}
