package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Declaration.ClassDeclaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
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
import java.util.TreeSet;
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
      return withInstanceSide(Kind.CLASS, members, instanceMembers(declared));
    }
    if (!entity.parts(Declaration.Overload.class).isEmpty()) {
      return DeclaredValue.of(Kind.FUNCTION, members);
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
    List<Member> members = instanceMembers(singleton.body());
    members.addAll(singleton.value().members());
    DeclaredValue object = withInstanceSide(Kind.OBJECT, nested, members);
    if (!singleton.held()) {
      return object;
    }
    Map<String, DeclaredValue> holder = statics(declared);
    holder.put(
        KotlinForms.GET_INSTANCE,
        DeclaredValue.of(Kind.FUNCTION, Map.of(DeclaredValue.RESULT, object)));
    return DeclaredValue.of(Kind.NAMESPACE, holder);
  }

  private static Map<String, DeclaredValue> statics(ClassDeclaration declared) {
    Map<String, DeclaredValue> statics = new TreeMap<>();
    declared.members().stream()
        .filter(it -> KotlinForms.isStatic(it) && isNamed(it))
        .forEach(it -> statics.put(KotlinForms.nameOf(it), leaf(it)));
    return statics;
  }

  private static DeclaredValue leaf(Member member) {
    return DeclaredValue.of(
        member instanceof Member.Method ? Kind.FUNCTION : Kind.PROPERTY, Map.of());
  }

  private static DeclaredValue withInstanceSide(
      Kind kind, Map<String, DeclaredValue> members, List<Member> instanceMembers) {
    Set<String> methods = new TreeSet<>();
    Set<String> properties = new TreeSet<>();
    instanceMembers.stream()
        .filter(ValueOutline::isNamed)
        .forEach(
            it -> (it instanceof Member.Method ? methods : properties).add(KotlinForms.nameOf(it)));
    return new DeclaredValue(kind, members, methods, properties);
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
