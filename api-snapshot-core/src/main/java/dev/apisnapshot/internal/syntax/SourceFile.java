package dev.apisnapshot.internal.syntax;

import java.util.List;

/** A parsed declaration file. */
public record SourceFile(List<Directive> directives, List<Statement> statements) {
  /** A triple-slash {@code reference} at the top of the file. */
  public record Directive(Kind kind, ModuleName target) {}

  /** The attribute that names a directive's target. */
  public enum Kind {
    PATH,
    TYPES,
    LIB
  }
}
