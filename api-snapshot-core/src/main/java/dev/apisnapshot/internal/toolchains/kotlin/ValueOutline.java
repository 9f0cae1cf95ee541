package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Declaration.ClassDeclaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.toolchains.DeclaredValue;
import dev.apisnapshot.internal.toolchains.DeclaredValue.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what Kotlin's declarations say exists at run time. */
final class ValueOutline {
  private static final Set<String> ACCESSORS = Set.of("get", "set");

  private final DeclarationSurface surface;
  private final KotlinForms forms;
  private final PlainNames names;
  private final Set<Entity> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  ValueOutline(DeclarationSurface surface) {
    this.surface = surface;
    this.forms = new KotlinForms(surface);
    this.names = new PlainNames(surface, forms);
  }

  Map<String, DeclaredValue> ofExports() {
    return values(forms.authored(surface.exports().named()), true);
  }

  private Map<String, DeclaredValue> values(Map<String, Export> exports, boolean topLevel) {
    Map<String, DeclaredValue> values = new TreeMap<>();
    exports.forEach(
        (name, export) -> {
          Entity entity = forms.entity(export.target());
          if (entity != null && !export.typeOnly() && enclosing.add(entity)) {
            DeclaredValue value = value(entity, topLevel);
            enclosing.remove(entity);
            if (value != null) {
              values.put(name, value);
            }
          }
        });
    return values;
  }

  private @Nullable DeclaredValue value(Entity entity, boolean topLevel) {
    Map<String, DeclaredValue> members = values(forms.nested(entity), false);
    ClassDeclaration declared = KotlinForms.classOf(entity);
    if (declared != null) {
      KotlinForms.Singleton singleton = forms.singleton(entity);
      if (singleton != null) {
        return object(declared, singleton, members);
      }
      members.putAll(statics(declared));
      return new DeclaredValue(
          Kind.CLASS, constructorParameters(declared), members, methods(instanceMembers(declared)));
    }
    List<Declaration.Overload> overloads = entity.parts(Declaration.Overload.class);
    if (!overloads.isEmpty()) {
      int parameters = mostParameters(overloads.stream().map(Declaration.Overload::signature));
      return new DeclaredValue(Kind.FUNCTION, parameters, members, Map.of());
    }
    List<Declaration.Variable> variables = entity.parts(Declaration.Variable.class);
    // An ES module cannot export a getter, so a property there is an object with get and set.
    if (topLevel
        && !variables.isEmpty()
        && variables.get(0).type() instanceof Type.ObjectType type
        && type.members().stream().map(KotlinForms::nameOf).allMatch(ACCESSORS::contains)) {
      type.members().forEach(it -> members.put(KotlinForms.nameOf(it), leaf(it)));
    } else if (!variables.isEmpty()) {
      return DeclaredValue.of(Kind.PROPERTY, Map.of());
    }
    return members.isEmpty() ? null : DeclaredValue.of(Kind.NAMESPACE, members);
  }

  private DeclaredValue object(
      ClassDeclaration declared,
      KotlinForms.Singleton singleton,
      Map<String, DeclaredValue> nested) {
    if (singleton.held()) {
      Map<String, DeclaredValue> holder = statics(declared);
      holder.putAll(nested);
      holder.put(KotlinForms.GET_INSTANCE, DeclaredValue.function(0));
      return DeclaredValue.of(Kind.NAMESPACE, holder);
    }
    List<Member> members = instanceMembers(singleton.body());
    members.addAll(singleton.value().members());
    return new DeclaredValue(Kind.OBJECT, 0, nested, methods(members));
  }

  private static Map<String, DeclaredValue> statics(ClassDeclaration declared) {
    Map<String, DeclaredValue> statics = new TreeMap<>();
    declared.members().stream()
        .filter(it -> KotlinForms.isStatic(it) && isNamed(it))
        .forEach(it -> statics.put(KotlinForms.nameOf(it), leaf(it)));
    return statics;
  }

  private static DeclaredValue leaf(Member member) {
    return member instanceof Member.Method it
        ? DeclaredValue.function(it.signature().parameters().size())
        : DeclaredValue.of(Kind.PROPERTY, Map.of());
  }

  /** An override comes before what it overrides. */
  private static Map<String, DeclaredValue> methods(List<Member> members) {
    Map<String, DeclaredValue> methods = new TreeMap<>();
    members.stream()
        .filter(it -> it instanceof Member.Method && isNamed(it))
        .forEach(it -> methods.putIfAbsent(KotlinForms.nameOf(it), leaf(it)));
    return methods;
  }

  private static int constructorParameters(ClassDeclaration declared) {
    return mostParameters(
        declared.members().stream()
            .flatMap(
                it ->
                    Stream.ofNullable(it instanceof Member.Constructor c ? c.signature() : null)));
  }

  private static int mostParameters(Stream<Signature> signatures) {
    return signatures.mapToInt(it -> it.parameters().size()).max().orElse(0);
  }

  private static boolean isNamed(Member member) {
    String name = KotlinForms.nameOf(member);
    return !name.isEmpty() && !name.equals(KotlinForms.BRAND);
  }

  private List<Member> instanceMembers(ClassDeclaration declared) {
    List<Member> members = new ArrayList<>();
    collect(declared, members, Collections.newSetFromMap(new IdentityHashMap<>()));
    members.removeIf(KotlinForms::isStatic);
    return members;
  }

  private void collect(Declaration part, List<Member> members, Set<Declaration> seen) {
    if (!seen.add(part)) {
      return;
    }
    List<Type> bases = new ArrayList<>();
    if (part instanceof ClassDeclaration it) {
      members.addAll(it.members());
      Stream.ofNullable(it.base()).forEach(bases::add);
      bases.addAll(it.implemented());
    } else if (part instanceof Declaration.Interface it) {
      members.addAll(it.members());
      bases.addAll(it.bases());
    }
    for (Type base : bases) {
      Entity entity =
          base instanceof Type.Reference it
              ? forms.entity(names.name(it.name(), Meanings.TYPE))
              : null;
      if (entity != null) {
        entity.parts().forEach(inherited -> collect(inherited, members, seen));
      }
    }
  }
}
