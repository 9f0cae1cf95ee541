package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Format 1 took the {@code errors} in {@code typeof Client.errors.Failure} for the namespace of
 * that name, even if it held only types. This leads such names back to the property.
 */
public final class LostProperties {
  private static final Pattern NUMBERING = Pattern.compile("_\\d+$");

  private LostProperties() {}

  /** Returns the older surface with the owners that the newer one gives those properties. */
  public static DeclarationSurface restored(DeclarationSurface older, DeclarationSurface newer) {
    Map<List<String>, Name> lost = new HashMap<>();
    withValueNames(
        older,
        name -> {
          if (isLost(name, older)) {
            lost.put(words(name, older), name);
          }
          return name;
        });
    if (lost.isEmpty()) {
      return older;
    }
    Map<List<String>, Name> found = new HashMap<>();
    withValueNames(
        newer,
        name -> {
          List<String> path = name.path();
          for (int start = 0; start < path.size(); start++) {
            List<String> ending = path.subList(start, path.size());
            if (lost.containsKey(ending)) {
              int[] owners = valuesNamed(words(name, newer).get(0), older);
              if (owners.length == 1) {
                found.put(ending, Name.of(new Name.Declared(owners[0]), path));
              }
            }
          }
          return name;
        });
    if (found.isEmpty()) {
      return older;
    }
    List<Entity> entities =
        withValueNames(
            older,
            name -> isLost(name, older) ? found.getOrDefault(words(name, older), name) : name);
    return Reachable.partOf(
        new DeclarationSurface(entities, older.exports(), older.effects(), older.script()));
  }

  private static boolean isLost(Name name, DeclarationSurface surface) {
    return !surface.holdsValue(((Name.Declared) name.root()).index());
  }

  private static int[] valuesNamed(String name, DeclarationSurface surface) {
    return IntStream.range(0, surface.entities().size())
        .filter(it -> plainName(it, surface).equals(name) && surface.holdsValue(it))
        .toArray();
  }

  private static List<String> words(Name name, DeclarationSurface surface) {
    String root = plainName(((Name.Declared) name.root()).index(), surface);
    return Stream.concat(Stream.of(root), name.path().stream()).toList();
  }

  private static String plainName(int entity, DeclarationSurface surface) {
    return NUMBERING.matcher(surface.entities().get(entity).name()).replaceFirst("");
  }

  /** Copies the entities, with an edit of each name that stands for a property of one of them. */
  private static List<Entity> withValueNames(DeclarationSurface surface, UnaryOperator<Name> edit) {
    TreeRewriter rewriter =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            return meaning.value() && name.root() instanceof Name.Declared && !name.path().isEmpty()
                ? edit.apply(name)
                : name;
          }
        };
    return surface.entities().stream()
        .map(
            it ->
                new Entity(
                    it.name(),
                    it.parts().stream().map(rewriter::declaration).toList(),
                    it.namespace(),
                    it.imported()))
        .toList();
  }
}
