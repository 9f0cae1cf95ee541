package dev.apisnapshot.internal.toolchains;

import java.util.Map;

/**
 * Something that declarations say exists at run time.
 *
 * @param parameters the most that a consumer can pass to a function or a constructor
 * @param members what is found on the value itself: all of a namespace, the static side of a class,
 *     and what is nested in an object
 * @param methods those of an object, or of a class's instances, inherited ones too
 */
public record DeclaredValue(
    Kind kind,
    int parameters,
    Map<String, DeclaredValue> members,
    Map<String, DeclaredValue> methods) {
  /** What sort of value it is. */
  public enum Kind {
    NAMESPACE,
    CLASS,
    FUNCTION,
    OBJECT,
    PROPERTY
  }

  /** Returns a value that is not called and has no instance side. */
  public static DeclaredValue of(Kind kind, Map<String, DeclaredValue> members) {
    return new DeclaredValue(kind, 0, members, Map.of());
  }

  public static DeclaredValue function(int parameters) {
    return new DeclaredValue(Kind.FUNCTION, parameters, Map.of(), Map.of());
  }
}
