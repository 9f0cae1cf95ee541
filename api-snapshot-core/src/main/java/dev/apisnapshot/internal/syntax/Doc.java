package dev.apisnapshot.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The JSDoc before a declaration or member, and where that starts. Only deprecation is API, so only
 * it takes part in equality.
 *
 * @param comment the last JSDoc comment as written, or empty
 */
public record Doc(boolean deprecated, String comment, Position position) {
  public static final Doc NONE = new Doc(false, "", Position.NONE);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doc that && deprecated == that.deprecated;
  }

  @Override
  public int hashCode() {
    return Boolean.hashCode(deprecated);
  }
}
