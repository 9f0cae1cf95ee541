package dev.apisnapshot.internal.declarations;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name resolves to.
 *
 * @param path what is left of the name below the place: an enum member, a property, or a
 *     dependency's export
 * @param typeOnly whether some import or export on the way says {@code type}
 * @param deprecated whether some export on the way is deprecated
 */
record Target(Place place, List<String> path, boolean typeOnly, boolean deprecated) {
  static Target of(Place place) {
    return new Target(place, List.of(), false, false);
  }

  /** Returns the symbol, if the target is a whole one. */
  @Nullable Symbol symbol() {
    return place instanceof Symbol symbol && path.isEmpty() ? symbol : null;
  }

  Target below(String key) {
    return new Target(
        place, Stream.concat(path.stream(), Stream.of(key)).toList(), typeOnly, deprecated);
  }

  Target through(boolean typeOnlyStep, boolean deprecatedStep) {
    return new Target(place, path, typeOnly || typeOnlyStep, deprecated || deprecatedStep);
  }
}
