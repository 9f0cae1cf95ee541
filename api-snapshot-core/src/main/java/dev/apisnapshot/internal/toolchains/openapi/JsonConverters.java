package dev.apisnapshot.internal.toolchains.openapi;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The functions that typescript-fetch writes beside each model, such as {@code OrderFromJSON}. They
 * take and return every model, while only the endpoints say which way it travels.
 */
public final class JsonConverters {
  private static final List<String> READERS = List.of("%sFromJSON", "%sFromJSONTyped");
  private static final List<String> ALL =
      List.of("%sFromJSON", "%sFromJSONTyped", "%sToJSON", "%sToJSONTyped", "instanceOf%s");

  private JsonConverters() {}

  /** Returns the surface with converters that name their model, but no longer use it. */
  public static DeclarationSurface detached(DeclarationSurface surface) {
    Map<String, Export> exports = surface.exports().named();
    List<Entity> entities = new ArrayList<>(surface.entities());
    exports.forEach(
        (name, model) -> {
          if (READERS.stream().allMatch(it -> reads(surface, it.replace("%s", name), model))) {
            for (String pattern : ALL) {
              Export converter = exports.get(pattern.replace("%s", name));
              if (converter != null && converter.entity() >= 0) {
                int index = converter.entity();
                entities.set(index, detached(entities.get(index), name, model));
              }
            }
          }
        });
    return new DeclarationSurface(
        List.copyOf(entities), surface.exports(), surface.effects(), surface.script());
  }

  private static Entity detached(Entity converter, String name, Export model) {
    TreeRewriter rewriter =
        new TreeRewriter() {
          @Override
          public Type type(Type type) {
            return isModel(withoutOmit(type), model)
                ? new Type.Reference(Name.of(new Name.Global(name), List.of()), List.of())
                : super.type(type);
          }
        };
    return new Entity(
        converter.name(),
        converter.parts().stream().map(rewriter::declaration).toList(),
        converter.namespace(),
        converter.imported());
  }

  /** What a converter omits is the model's read-only fields, and those are judged in the model. */
  private static Type withoutOmit(Type type) {
    return type instanceof Type.Reference it
            && it.name().root().equals(new Name.Global("Omit"))
            && it.arguments().size() == 2
        ? it.arguments().get(0)
        : type;
  }

  /** Returns whether an export is a function from {@code any} to the model. */
  private static boolean reads(DeclarationSurface surface, String name, Export model) {
    Export export = surface.exports().named().get(name);
    Entity function = export == null ? null : surface.entityOf(export.target());
    return function != null
        && function.parts().size() == 1
        && function.parts().get(0) instanceof Declaration.Overload it
        && !it.signature().parameters().isEmpty()
        && it.signature().parameters().get(0).type().equals(Type.ANY)
        && isModel(it.signature().result(), model);
  }

  private static boolean isModel(Type type, Export model) {
    return type instanceof Type.Reference it && it.name().equals(model.target());
  }
}
