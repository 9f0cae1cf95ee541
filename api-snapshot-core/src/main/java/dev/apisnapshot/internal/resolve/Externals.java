package dev.apisnapshot.internal.resolve;

import java.util.List;

/** The dependencies that the {@code external} option names. */
public record Externals(List<String> names) {
  /**
   * Returns whether a specifier is one of the names, lies below one, or fits one that ends in a
   * star.
   */
  public boolean has(String specifier) {
    for (String name : names) {
      boolean matches =
          name.endsWith("*")
              ? specifier.startsWith(name.substring(0, name.length() - 1))
              : specifier.equals(name) || specifier.startsWith(name + "/");
      if (matches) {
        return true;
      }
    }
    return false;
  }
}
