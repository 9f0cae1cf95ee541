package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Tags;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name resolves to.
 *
 * @param path what is left of the name below the place: an enum member, a property, or a
 *     dependency's export
 * @param typeOnly whether some import or export on the way says {@code type}
 * @param tags those of the exports on the way
 */
record Target(Place place, List<String> path, boolean typeOnly, Tags tags) {
  static Target of(Place place) {
    return new Target(place, List.of(), false, Tags.NONE);
  }

  /** Returns the symbol, if the target is a whole one. */
  @Nullable Symbol symbol() {
    return place instanceof Symbol symbol && path.isEmpty() ? symbol : null;
  }

  Target below(String key) {
    return new Target(place, Stream.concat(path.stream(), Stream.of(key)).toList(), typeOnly, tags);
  }

  Target through(boolean typeOnlyStep, Tags tagsOfStep) {
    return new Target(place, path, typeOnly || typeOnlyStep, tags.plus(tagsOfStep));
  }
}
