package dev.apisnapshot.internal.surface;

/**
 * A place in the package that gives a {@link Fact} one of its values.
 *
 * @param value the fact's value; empty for a flag
 * @param written the text at that place
 * @param suppliedBy the installed dependency that makes it harmless, or empty
 */
public record Sighting(String value, String written, String file, int line, String suppliedBy) {
  public boolean isHarmless() {
    return !suppliedBy.isEmpty();
  }
}
