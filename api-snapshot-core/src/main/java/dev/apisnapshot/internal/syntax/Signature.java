package dev.apisnapshot.internal.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What functions, methods, accessors and constructors share.
 *
 * @param thisType the type of a leading {@code this} parameter, which is not among the parameters
 * @param result {@code any} where none is written
 */
public record Signature(
    List<TypeParameter> typeParameters,
    @Nullable Type thisType,
    List<Parameter> parameters,
    Type result) {
  /**
   * One parameter. Without an annotation its type is {@code any}, or {@code any[]} for a rest.
   *
   * @param name empty for a destructuring pattern
   * @param destructured each name that a pattern binds, with the keys that lead to it
   */
  public record Parameter(
      String name,
      Map<String, List<String>> destructured,
      boolean rest,
      boolean optional,
      Type type) {}
}
