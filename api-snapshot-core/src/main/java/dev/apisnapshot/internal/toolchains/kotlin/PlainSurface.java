package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Declaration.ClassDeclaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites Kotlin's declarations into those that say the same directly.
 *
 * <ul>
 *   <li>A class and a branded interface are nominal, and extend the interfaces that they have.
 *   <li>An object is a constant, and a nominal interface of the same name.
 *   <li>An enum class is an enum, and a constant whose class has the other members.
 *   <li>The standard library's interfaces are not exported, and keep only their variance.
 * </ul>
 *
 * <p>Entities keep their indexes, so those of {@code $metadata$} stay behind, out of reach.
 */
final class PlainSurface {
  private final DeclarationSurface surface;
  private final KotlinForms forms;
  private final PlainNames names;
  private final List<Entity> entities;
  private final Map<Integer, String> qualifiedNames = new HashMap<>();

  PlainSurface(DeclarationSurface surface) {
    this.surface = surface;
    this.forms = new KotlinForms(surface);
    this.names = new PlainNames(surface, forms);
    this.entities = new ArrayList<>(surface.entities());
  }

  DeclarationSurface build() {
    Exports exports = surface.exports();
    SortedMap<String, Export> named = forms.authored(exports.named());
    findQualifiedNames(named);
    for (int index = 0; index < surface.entities().size(); index++) {
      Entity entity = surface.entities().get(index);
      Namespace namespace = entity.namespace();
      SortedMap<String, Export> nested = forms.nested(entity);
      List<Declaration> parts = parts(entity, index).stream().map(names::declaration).toList();
      entities.set(
          index,
          new Entity(
              entity.name(),
              parts,
              namespace == null || KotlinForms.isStandardInterface(entity)
                  ? null
                  : new Namespace(namespace.tags(), nested),
              entity.imported()));
    }
    return new DeclarationSurface(
        List.copyOf(entities),
        new Exports(named, exports.stars(), exports.assignment()),
        surface.effects(),
        surface.script());
  }

  private void findQualifiedNames(Map<String, Export> exports) {
    Deque<Map.Entry<String, Export>> pending = new ArrayDeque<>(exports.entrySet());
    while (!pending.isEmpty()) {
      Map.Entry<String, Export> next = pending.remove();
      int index = next.getValue().entity();
      if (index >= 0 && qualifiedNames.putIfAbsent(index, next.getKey()) == null) {
        forms
            .nested(surface.entities().get(index))
            .forEach((key, member) -> pending.add(Map.entry(next.getKey() + "." + key, member)));
      }
    }
  }

  private List<Declaration> parts(Entity entity, int index) {
    ClassDeclaration declared = KotlinForms.classOf(entity);
    if (declared == null || forms.metadata(entity, KotlinForms.CONSTRUCTOR) < 0) {
      return entity.parts().stream()
          .map(part -> part instanceof Declaration.Interface it ? plainInterface(entity, it) : part)
          .toList();
    }
    KotlinForms.Singleton singleton = forms.singleton(entity);
    if (singleton != null) {
      return object(declared, singleton, referenceTo(index));
    }
    EnumClass enumClass = EnumClass.of(declared);
    if (enumClass == null) {
      return nominalClass(declared, declared.doc(), declared.members());
    }
    entities.add(
        new Entity(
            qualifiedNames.getOrDefault(index, entity.name()),
            nominalClass(declared, Doc.NONE, enumClass.rest()).stream()
                .map(names::declaration)
                .toList(),
            null,
            null));
    return List.of(enumClass.entries(), constant(referenceTo(entities.size() - 1)));
  }

  private static Declaration plainInterface(Entity entity, Declaration.Interface part) {
    List<TypeParameter> parameters = withoutVariance(part);
    if (!KotlinForms.isStandardInterface(entity)) {
      boolean branded = KotlinForms.brandOf(entity) != null;
      return new Declaration.Interface(
          part.doc(),
          parameters,
          part.bases(),
          branded ? PlainMembers.nominal(part.members()) : part.members());
    }
    List<Member> elements = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      Type element =
          new Type.Reference(Name.of(new Name.Local(parameter.name()), List.of()), List.of());
      elements.add(method("element" + elements.size(), element));
    }
    return new Declaration.Interface(
        Doc.NONE, parameters, part.bases(), PlainMembers.nominal(elements));
  }

  private static List<Declaration> nominalClass(
      ClassDeclaration declared, Doc doc, List<Member> members) {
    List<TypeParameter> parameters = withoutVariance(declared);
    // Only the library can extend a sealed class, so consumers supply none of its members.
    boolean closed =
        members.stream().anyMatch(Member.Constructor.class::isInstance)
            && members.stream()
                .filter(Member.Constructor.class::isInstance)
                .allMatch(it -> it.modifiers().contains(Modifier.PRIVATE));
    return List.of(
        new ClassDeclaration(
            doc,
            declared.isAbstract(),
            parameters,
            declared.base(),
            List.of(),
            PlainMembers.nominal(
                members.stream()
                    .map(it -> closed ? PlainMembers.without(Modifier.ABSTRACT, it) : it)
                    .toList())),
        new Declaration.Interface(Doc.NONE, parameters, declared.implemented(), List.of()));
  }

  private static List<Declaration> object(
      ClassDeclaration declared, KotlinForms.Singleton singleton, Type self) {
    ClassDeclaration body = singleton.body();
    List<Type.Reference> bases = new ArrayList<>(body.implemented());
    if (body.base() instanceof Type.Reference base) {
      bases.add(0, base);
    }
    Set<String> own = body.members().stream().map(KotlinForms::nameOf).collect(Collectors.toSet());
    Stream<Member> statics =
        singleton.value().members().stream().filter(it -> !own.contains(KotlinForms.nameOf(it)));
    List<Member> members =
        PlainMembers.keyed(Stream.concat(body.members().stream(), statics), Modifier.STATIC);
    return List.of(
        new Declaration.Interface(declared.doc(), List.of(), bases, PlainMembers.nominal(members)),
        constant(singleton.held() ? holder(declared, self) : self));
  }

  private static Type holder(ClassDeclaration declared, Type object) {
    return new Type.ObjectType(
        PlainMembers.keyed(
            declared.members().stream()
                .map(
                    it ->
                        KotlinForms.nameOf(it).equals(KotlinForms.GET_INSTANCE)
                            ? method(KotlinForms.GET_INSTANCE, object)
                            : it),
            Modifier.STATIC));
  }

  /** Only newer compilers write {@code in} and {@code out}, which the members imply. */
  private static List<TypeParameter> withoutVariance(Declaration generic) {
    return generic.typeParameters().stream()
        .map(
            it ->
                new TypeParameter(
                    Set.of(), it.name(), it.constraint(), it.defaultType(), it.position()))
        .toList();
  }

  private static Member method(String name, Type result) {
    return new Member.Method(
        Doc.NONE,
        Set.of(),
        new Key.Text(name),
        false,
        new Signature(List.of(), null, List.of(), result));
  }

  private static Declaration constant(Type type) {
    return new Declaration.Variable(Doc.NONE, Declaration.Binding.CONST, type, null);
  }

  private static Type referenceTo(int index) {
    return new Type.Reference(Name.of(new Name.Declared(index), List.of()), List.of());
  }
}
