package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.resolve.Dialect.Quirk;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A key with one {@code *}, which stands for any text. */
public record SubpathPattern(String prefix, String suffix) {
  /** Returns the key as a pattern, or null unless it has exactly one {@code *}. */
  public static @Nullable SubpathPattern parse(String key) {
    int star = key.indexOf('*');
    return star < 0 || star != key.lastIndexOf('*')
        ? null
        : new SubpathPattern(key.substring(0, star), key.substring(star + 1));
  }

  /** Returns the matching pattern with the longest prefix, then the longest suffix. */
  static @Nullable SubpathPattern best(Collection<String> keys, String subpath, Dialect dialect) {
    SubpathPattern best = null;
    for (String key : keys) {
      SubpathPattern pattern = parse(key);
      if (pattern != null
          && pattern.matches(subpath, dialect)
          && (best == null || pattern.beats(best))) {
        best = pattern;
      }
    }
    return best;
  }

  /** Returns the subpath in which the star stands for the given text. */
  public String with(String star) {
    return prefix + star + suffix;
  }

  String key() {
    return with("*");
  }

  /** Returns what the star stands for in a subpath that matches. */
  String starIn(String subpath) {
    return subpath.substring(prefix.length(), subpath.length() - suffix.length());
  }

  boolean matches(String subpath, Dialect dialect) {
    int starLength = subpath.length() - prefix.length() - suffix.length();
    return starLength >= (dialect.has(Quirk.STAR_MAY_BE_EMPTY) ? 0 : 1)
        && !dialect.has(Quirk.NO_PATTERNS)
        && (suffix.isEmpty() || !dialect.has(Quirk.NO_PATTERN_TRAILERS))
        && subpath.startsWith(prefix)
        && subpath.endsWith(suffix);
  }

  private boolean beats(SubpathPattern other) {
    return prefix.length() == other.prefix.length()
        ? suffix.length() > other.suffix.length()
        : prefix.length() > other.prefix.length();
  }
}
