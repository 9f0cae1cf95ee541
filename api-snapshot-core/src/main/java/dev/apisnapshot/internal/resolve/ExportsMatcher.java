package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Node's algorithm for {@code exports} and {@code imports}. It reads no files: which conditions
 * hold, and which targets will do, is up to the policy that creates it.
 */
public final class ExportsMatcher {
  private static final String INVALID_CONFIG = "ERR_INVALID_PACKAGE_CONFIG";
  private static final String INVALID_TARGET = "ERR_INVALID_PACKAGE_TARGET";
  private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
  private static final Pattern ARRAY_INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

  private final Dialect dialect;
  private final Predicate<String> holds;
  private final Predicate<Match> settles;

  /**
   * Creates a matcher for one policy.
   *
   * @param holds whether a condition holds, {@code default} included
   * @param settles whether a target, valid or not, ends the search; if not, the search goes on
   */
  ExportsMatcher(Dialect dialect, Predicate<String> holds, Predicate<Match> settles) {
    this.dialect = dialect;
    this.holds = holds;
    this.settles = settles;
  }

  /** Returns Node's policy: the first target whose conditions hold is final, exist or not. */
  public static ExportsMatcher firstMatch(Predicate<String> holds) {
    return new ExportsMatcher(Dialect.NODE, holds, match -> true);
  }

  /** Returns the targets by subpath key, with the shorthand for {@code .} written out. */
  public static Map<String, Json> bySubpath(Json exports) {
    if (exports instanceof Json.Fields fields
        && (fields.byName().isEmpty()
            || fields.byName().keySet().iterator().next().startsWith("."))) {
      return fields.byName();
    }
    return Map.of(".", exports);
  }

  /** Returns the fault of an {@code exports} that has both subpaths and conditions as keys. */
  public static Match.@Nullable Invalid mixedKeys(Json exports) {
    if (exports instanceof Json.Fields fields) {
      int subpaths = 0;
      for (String key : fields.byName().keySet()) {
        subpaths += key.startsWith(".") ? 1 : 0;
      }
      if (subpaths > 0 && subpaths < fields.byName().size()) {
        return new Match.Invalid(
            INVALID_CONFIG,
            "\"exports\" mixes keys that start with '.' and keys that do not",
            exports.line());
      }
    }
    return null;
  }

  /** Looks up {@code .} or {@code ./name} in an {@code exports} field. */
  public Match exported(Json exports, String subpath) {
    Match mixed = mixedKeys(exports);
    return mixed != null ? mixed : lookUp(bySubpath(exports), subpath, false);
  }

  /** Looks up {@code #name} in an {@code imports} field. */
  Match imported(Json.Fields imports, String name) {
    return lookUp(imports.byName(), name, true);
  }

  private Match lookUp(Map<String, Json> map, String subpath, boolean allowsBare) {
    Json exact = subpath.contains("*") || subpath.endsWith("/") ? null : map.get(subpath);
    if (exact != null) {
      return new Search(null, allowsBare).visit(exact, List.of());
    }
    SubpathPattern pattern = SubpathPattern.best(map.keySet(), subpath, dialect);
    Json target = pattern == null ? null : map.get(pattern.key());
    return pattern == null || target == null
        ? new Match.Unmatched()
        : new Search(pattern.starIn(subpath), allowsBare).visit(target, List.of());
  }

  private static boolean hasForbiddenSegment(String path) {
    for (String segment : SEPARATOR.split(path, -1)) {
      String name = FileUrls.unescape(segment).toLowerCase(Locale.ROOT);
      if (name.equals(".") || name.equals("..") || name.equals("node_modules")) {
        return true;
      }
    }
    return false;
  }

  /** The walk through the value of one key. */
  private final class Search {
    private final @Nullable String star;
    private final boolean allowsBare;

    Search(@Nullable String star, boolean allowsBare) {
      this.star = star;
      this.allowsBare = allowsBare;
    }

    Match visit(Json target, List<String> conditions) {
      if (target instanceof Json.Fields fields) {
        return firstCondition(fields, conditions);
      }
      if (target instanceof Json.Items items) {
        return firstFallback(items, conditions);
      }
      if (target instanceof Json.Null) {
        return new Match.Excluded();
      }
      Match match =
          target instanceof Json.Text text
              ? substitute(text, conditions)
              : new Match.Invalid(INVALID_TARGET, "a target must be a string", target.line());
      return settles.test(match) ? match : new Match.Unmatched();
    }

    private Match firstCondition(Json.Fields branches, List<String> outer) {
      for (String key : branches.byName().keySet()) {
        if (ARRAY_INDEX.matcher(key).matches()) {
          Match numeric =
              new Match.Invalid(
                  INVALID_CONFIG, "the condition \"" + key + "\" is a number", branches.line());
          if (settles.test(numeric)) {
            return numeric;
          }
        }
      }
      for (Map.Entry<String, Json> branch : branches.byName().entrySet()) {
        if (holds.test(branch.getKey())) {
          List<String> conditions = new ArrayList<>(outer);
          conditions.add(branch.getKey());
          Match match = visit(branch.getValue(), conditions);
          if (!(match instanceof Match.Unmatched)) {
            return match;
          }
        }
      }
      return new Match.Unmatched();
    }

    private Match firstFallback(Json.Items fallbacks, List<String> conditions) {
      Match last =
          fallbacks.values().isEmpty() && dialect.emptyArrayExcludes()
              ? new Match.Excluded()
              : new Match.Unmatched();
      for (Json fallback : fallbacks.values()) {
        Match match = visit(fallback, conditions);
        if (match instanceof Match.Target
            || (match instanceof Match.Excluded && dialect.nullEndsFallbacks())
            || (match instanceof Match.Invalid invalid
                && !invalid.nodeErrorCode().equals(INVALID_TARGET))) {
          return match;
        }
        if (!(match instanceof Match.Unmatched)) {
          last = match;
        }
      }
      return last;
    }

    private Match substitute(Json.Text text, List<String> conditions) {
      String target = text.value();
      boolean relative = target.startsWith("./");
      if (relative ? hasForbiddenSegment(target.substring(2)) : !(allowsBare && isBare(target))) {
        String fault =
            relative ? "has a '.', '..' or 'node_modules' segment" : "does not start with './'";
        return new Match.Invalid(
            INVALID_TARGET, "the target '" + target + "' " + fault, text.line());
      }
      if (star != null && relative && hasForbiddenSegment(star)) {
        return new Match.Invalid(
            "ERR_INVALID_MODULE_SPECIFIER", "'*' cannot stand for '" + star + "'", text.line());
      }
      return new Match.Target(
          star == null ? target : target.replace("*", star), conditions, text.line());
    }

    private static boolean isBare(String target) {
      return !target.startsWith("../") && !target.startsWith("/") && !FileUrls.hasScheme(target);
    }
  }
}
