package dev.apisnapshot.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The JSDoc before a declaration or member, and where that starts. Only its tags are API, so only
 * they take part in equality.
 *
 * @param comment the last JSDoc comment as written, or empty
 */
public record Doc(Tags tags, String comment, Position position) {
  public static final Doc NONE = new Doc(Tags.NONE, "", Position.NONE);

  public boolean deprecated() {
    return tags.deprecated();
  }

  public Doc with(Tags other) {
    return new Doc(other, comment, position);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doc that && tags.equals(that.tags);
  }

  @Override
  public int hashCode() {
    return tags.hashCode();
  }
}
