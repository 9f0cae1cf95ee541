package dev.apisnapshot.internal.toolchains;

import java.util.Map;
import java.util.Set;

/**
 * Something that declarations say exists at run time.
 *
 * @param members what is found on the value itself: all of a namespace, the static side of a class,
 *     and what is nested in an object
 * @param methods those of an object, or of a class's instances, inherited ones too
 * @param properties likewise, its properties
 */
public record DeclaredValue(
    Kind kind, Map<String, DeclaredValue> members, Set<String> methods, Set<String> properties) {
  /** The key under which a function's members give the object that it returns. */
  public static final String RESULT = "()";

  /** What sort of value it is. */
  public enum Kind {
    NAMESPACE,
    CLASS,
    FUNCTION,
    OBJECT,
    PROPERTY
  }

  /** Returns a value that has no instance side. */
  public static DeclaredValue of(Kind kind, Map<String, DeclaredValue> members) {
    return new DeclaredValue(kind, members, Set.of(), Set.of());
  }
}
