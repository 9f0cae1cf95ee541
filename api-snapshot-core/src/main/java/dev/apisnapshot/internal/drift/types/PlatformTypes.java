package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.PlatformClasses;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two global types of which one is a subtype of the other, as Map is of ReadonlyMap. */
final class PlatformTypes {
  /** The supertypes whose type arguments are the subtype's first ones. */
  private static final Map<String, Set<String>> SUPERTYPES =
      Map.of(
          "Array", Set.of("ArrayLike"),
          "AsyncGenerator", Set.of("AsyncIterable", "AsyncIterableIterator", "AsyncIterator"),
          "AsyncIterableIterator", Set.of("AsyncIterable", "AsyncIterator"),
          "Generator", Set.of("Iterable", "IterableIterator", "Iterator"),
          "IterableIterator", Set.of("Iterable", "Iterator"),
          "Map", Set.of("ReadonlyMap"),
          "Promise", Set.of("PromiseLike"),
          "ReadonlySet", Set.of("Iterable"),
          "Set", Set.of("Iterable", "ReadonlySet"));

  private PlatformTypes() {}

  /** Returns null unless one type is known to be a subtype of the other, but for its arguments. */
  static @Nullable List<Finding> compare(TypeComparison types, Type old, Type now, Flow flow) {
    boolean widened = isBelow(old, now);
    if (!widened && !isBelow(now, old)) {
      return null;
    }
    List<Finding> findings =
        new ArrayList<>(widened ? types.widened(old, now, flow) : types.narrowed(old, now, flow));
    for (int i = 0; i < arguments(widened ? now : old).size(); i++) {
      findings.addAll(types.compare(arguments(old).get(i), arguments(now).get(i), flow));
    }
    return findings;
  }

  static boolean isSubclass(Type heir, Type ancestor) {
    return arguments(ancestor).isEmpty()
        && PlatformClasses.descends(Types.globalName(heir), Types.globalName(ancestor));
  }

  private static boolean isBelow(Type narrow, Type wide) {
    String name = narrow instanceof Type.ArrayOf ? "Array" : Types.globalName(narrow);
    return isSubclass(narrow, wide)
        || (SUPERTYPES.getOrDefault(name, Set.of()).contains(Types.globalName(wide))
            && arguments(wide).size() == (name.equals("Map") ? 2 : 1)
            && arguments(narrow).size() >= arguments(wide).size());
  }

  private static List<Type> arguments(Type type) {
    return type instanceof Type.ArrayOf it
        ? List.of(it.element())
        : type instanceof Type.Reference named ? named.arguments() : List.of();
  }
}
