package dev.apisnapshot.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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
   * @param label the author's name for it, kept to see it move, or empty. A rename changes no type,
   *     so the label stays out of equality.
   */
  public record Parameter(
      String name,
      Map<String, List<String>> destructured,
      boolean rest,
      boolean optional,
      Type type,
      String label) {
    static final Pattern NAMED_BY_PLACE = Pattern.compile("_\\d+(_\\d+)?");

    public Parameter(
        String name,
        Map<String, List<String>> destructured,
        boolean rest,
        boolean optional,
        Type type) {
      this(name, destructured, rest, optional, type, "");
    }

    /** Returns whether it is called {@code _0} or the like, as in a snapshot. */
    public boolean isNamedByPlace() {
      return NAMED_BY_PLACE.matcher(name).matches();
    }

    public Parameter withType(Type other) {
      return new Parameter(name, destructured, rest, optional, other, label);
    }

    public Parameter withLabel(String other) {
      return new Parameter(name, destructured, rest, optional, type, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Parameter it
          && name.equals(it.name)
          && destructured.equals(it.destructured)
          && rest == it.rest
          && optional == it.optional
          && type.equals(it.type);
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, destructured, rest, optional, type);
    }
  }
}
