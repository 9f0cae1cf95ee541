package dev.apisnapshot.internal.syntax;

import java.util.List;
import java.util.stream.Stream;

/** A dotted name such as {@code a.b.c} or {@code import('m').b.c}: a root and the path below it. */
public record Name(Root root, List<String> path, Position position) {
  public static Name of(Root root, List<String> path) {
    return new Name(root, List.copyOf(path), Position.NONE);
  }

  /** Returns the name of something further down. */
  public Name below(List<String> keys) {
    return of(root, Stream.concat(path.stream(), keys.stream()).toList());
  }

  /** The parser gives {@link Identifier} and {@link Imported}; binding replaces each identifier. */
  public sealed interface Root {}

  /** A name as written, {@code this} in {@code typeof this.x} included. */
  public record Identifier(String text) implements Root {}

  /** A module. After binding, it is a dependency or another entry of the package. */
  public record Imported(ModuleName module) implements Root {}

  /** Stands for a type that a source file leaves to the compiler. Binding it is an error. */
  public record Inferred(String subject) implements Root {}

  /** A type parameter or parameter in scope, or {@code this}. */
  public record Local(String text) implements Root {}

  /** A name in the global scope. */
  public record Global(String text) implements Root {}

  /** A declaration of the same surface, by its index there. */
  public record Declared(int index) implements Root {}
}
