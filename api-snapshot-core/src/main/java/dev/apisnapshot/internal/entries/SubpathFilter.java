package dev.apisnapshot.internal.entries;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The {@code include} and {@code exclude} options. A glob's {@code *} crosses {@code /}; its
 * leading {@code ./} and a script's extension may be left out.
 */
public final class SubpathFilter {
  private static final Pattern SCRIPT_EXTENSION = Pattern.compile("\\.[cm]?js$");

  private final List<Pattern> include;
  private final List<Pattern> exclude;

  public SubpathFilter(EntrySettings settings) {
    this.include = settings.include().stream().map(SubpathFilter::compile).toList();
    this.exclude = settings.exclude().stream().map(SubpathFilter::compile).toList();
  }

  /** Returns the glob as one over subpaths. */
  static String normalize(String glob) {
    return glob.equals(".") || glob.startsWith("./") || glob.startsWith("*") ? glob : "./" + glob;
  }

  /** Returns whether the glob would choose one of the subpaths. */
  public static boolean matchesAny(String glob, List<String> subpaths) {
    List<Pattern> globs = List.of(compile(glob));
    return subpaths.stream().anyMatch(subpath -> matches(globs, subpath));
  }

  public boolean accepts(String subpath) {
    return (include.isEmpty() || matches(include, subpath)) && !excludes(subpath);
  }

  public boolean excludes(String subpath) {
    return matches(exclude, subpath);
  }

  boolean isActive() {
    return !include.isEmpty() || !exclude.isEmpty();
  }

  private static boolean matches(List<Pattern> globs, String subpath) {
    for (Pattern glob : globs) {
      if (glob.matcher(subpath).matches()
          || glob.matcher(SCRIPT_EXTENSION.matcher(subpath).replaceFirst("")).matches()) {
        return true;
      }
    }
    return false;
  }

  private static Pattern compile(String glob) {
    return Pattern.compile(
        Arrays.stream(normalize(glob).split("\\*+", -1)).map(Pattern::quote).collect(joining(".*")),
        Pattern.DOTALL);
  }
}
