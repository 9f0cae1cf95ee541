package dev.apisnapshot.internal.resolve;

import java.util.List;

/** What an {@code exports} or {@code imports} map says about a subpath. */
public sealed interface SubpathMapping {
  /**
   * A valid target, which may or may not exist.
   *
   * @param value a URL that starts with {@code ./}, or in {@code imports} a bare specifier
   * @param conditions those that led to it, outermost first
   * @param line its line in package.json
   */
  record Target(String value, List<String> conditions, int line) implements SubpathMapping {
    /** Returns whether it names a file of the same package. */
    public boolean isRelative() {
      return value.startsWith("./");
    }
  }

  /** A {@code null} shuts the subpath off. */
  record Excluded() implements SubpathMapping {}

  /** No key or no condition applies. */
  record Unmatched() implements SubpathMapping {}

  /** The map or the subpath breaks Node's rules. */
  record Invalid(String nodeErrorCode, String reason, int line) implements SubpathMapping {}
}
