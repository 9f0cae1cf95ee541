package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Declaration.ClassDeclaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds Kotlin's classes, objects and interfaces in the forms that the compiler gives them. */
final class KotlinForms {
  static final String METADATA = "$metadata$";
  static final String CONSTRUCTOR = "constructor";
  static final String TYPE = "type";
  static final String BRAND = "__doNotUseOrImplementIt";
  static final String GET_INSTANCE = "getInstance";

  /**
   * An {@code object} or a companion.
   *
   * @param value the class whose static side stands for the object
   * @param body the class that lists its members
   * @param held whether it is reached through {@code getInstance()}, as in ES modules
   */
  record Singleton(ClassDeclaration value, ClassDeclaration body, boolean held) {}

  private final DeclarationSurface surface;

  KotlinForms(DeclarationSurface surface) {
    this.surface = surface;
  }

  /** Follows a name through namespaces, as far as they go. */
  Name resolve(Name name) {
    Name reached = Name.of(name.root(), List.of());
    for (String step : name.path()) {
      Entity entity = surface.entityOf(reached);
      Export member = entity == null ? null : membersOf(entity).get(step);
      reached = member == null ? reached.below(List.of(step)) : member.target();
    }
    return reached;
  }

  @Nullable Entity entity(Name name) {
    return surface.entityOf(resolve(name));
  }

  /** Returns the index of a member of an entity's {@code $metadata$}, or -1. */
  int metadata(Entity entity, String key) {
    Export export = membersOf(entity).get(METADATA);
    Entity metadata = export == null ? null : entity(export.target());
    Export member = metadata == null ? null : membersOf(metadata).get(key);
    return member == null || classOf(entity) == null ? -1 : member.entity();
  }

  @Nullable Singleton singleton(Entity entity) {
    int type = metadata(entity, TYPE);
    int constructor = metadata(entity, CONSTRUCTOR);
    ClassDeclaration value = classOf(type < 0 ? entity : surface.entities().get(type));
    ClassDeclaration body = constructor < 0 ? null : classOf(surface.entities().get(constructor));
    return value == null || body == null ? null : new Singleton(value, body, type >= 0);
  }

  /** Returns what the author nested in a declaration or package. */
  SortedMap<String, Export> nested(Entity entity) {
    SortedMap<String, Export> nested = new TreeMap<>(membersOf(entity));
    int type = metadata(entity, TYPE);
    if (type >= 0) {
      nested.putAll(membersOf(surface.entities().get(type)));
    }
    nested.remove(METADATA);
    nested.values().removeIf(export -> leadsTo(export, KotlinForms::isStandardInterface));
    return nested;
  }

  /** Returns a module's exports less those that come with the compiler, and change with it. */
  SortedMap<String, Export> authored(Map<String, Export> exports) {
    SortedMap<String, Export> authored = new TreeMap<>(exports);
    authored.values().removeIf(export -> leadsTo(export, KotlinForms::comesWithCompiler));
    return authored;
  }

  private boolean leadsTo(Export export, Predicate<Entity> wanted) {
    Entity entity = entity(export.target());
    return entity != null && wanted.test(entity);
  }

  private static boolean comesWithCompiler(Entity entity) {
    return isSingletonFunction(entity)
        || (entity.name().equals("Nullable") && !entity.parts(Declaration.Alias.class).isEmpty())
        || isStandardInterface(entity)
        // The compiler refuses this package name to all but the standard library.
        || (entity.name().equals("kotlin") && entity.parts().isEmpty());
  }

  static boolean isStandardInterface(Entity entity) {
    String brand = brandOf(entity);
    return brand != null && brand.startsWith("kotlin.");
  }

  static boolean isSingletonFunction(Entity entity) {
    return entity.name().equals("KtSingleton")
        && entity.parts(Declaration.Overload.class).stream()
            .anyMatch(it -> it.signature().result() instanceof Type.Intersection);
  }

  /** Returns the Kotlin name in the brand of an interface that no script may implement. */
  static @Nullable String brandOf(Entity entity) {
    return entity.parts(Declaration.Interface.class).stream()
        .flatMap(part -> part.members().stream())
        .filter(member -> BRAND.equals(nameOf(member)))
        .map(member -> member instanceof Member.Property it ? it.type() : null)
        .flatMap(type -> type == null ? null : partsOf(type).stream())
        .flatMap(type -> type instanceof Type.ObjectType it ? it.members().stream() : null)
        .map(KotlinForms::nameOf)
        .findFirst()
        .orElse(null);
  }

  static List<Type> partsOf(Type type) {
    return type instanceof Type.Intersection it ? it.parts() : List.of(type);
  }

  static @Nullable ClassDeclaration classOf(Entity entity) {
    return entity.parts(ClassDeclaration.class).stream().findFirst().orElse(null);
  }

  /** Returns the empty string for a member without a plain name. */
  static String nameOf(Member member) {
    return member instanceof Member.Keyed it && it.key() instanceof Key.Text key ? key.value() : "";
  }

  static boolean isStatic(Member member) {
    return member.modifiers().contains(Modifier.STATIC);
  }

  private static Map<String, Export> membersOf(Entity entity) {
    DeclarationSurface.Namespace namespace = entity.namespace();
    return namespace == null ? Map.of() : namespace.members();
  }
}
