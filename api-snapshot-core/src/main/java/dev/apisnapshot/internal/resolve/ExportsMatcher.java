package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.resolve.Dialect.Quirk;
import java.lang.ref.WeakReference;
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

  /** Without it, looking up each of n subpaths would read all n keys. */
  private static volatile WeakReference<@Nullable Json> lastUnmixed = new WeakReference<>(null);

  private final Dialect dialect;
  private final Predicate<String> holds;
  private final Predicate<SubpathMapping> settles;

  /**
   * Creates a matcher for one policy.
   *
   * @param holds whether a condition holds, {@code default} included
   * @param settles whether a target, valid or not, ends the search; if not, the search goes on
   */
  ExportsMatcher(Dialect dialect, Predicate<String> holds, Predicate<SubpathMapping> settles) {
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
  public static SubpathMapping.@Nullable Invalid mixedKeys(Json exports) {
    if (exports instanceof Json.Fields fields) {
      int subpaths = 0;
      for (String key : fields.byName().keySet()) {
        subpaths += key.startsWith(".") ? 1 : 0;
      }
      if (subpaths > 0 && subpaths < fields.byName().size()) {
        return new SubpathMapping.Invalid(
            INVALID_CONFIG,
            "\"exports\" mixes keys that start with '.' and keys that do not",
            exports.line());
      }
    }
    return null;
  }

  /** Looks up {@code .} or {@code ./name} in an {@code exports} field. */
  public SubpathMapping exported(Json exports, String subpath) {
    if (!isKnownUnmixed(exports)) {
      SubpathMapping mixed = mixedKeys(exports);
      if (mixed != null) {
        return mixed;
      }
      lastUnmixed = new WeakReference<>(exports);
    }
    return lookUp(bySubpath(exports), subpath, false);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value is the work to be saved.
  private static boolean isKnownUnmixed(Json exports) {
    return lastUnmixed.get() == exports;
  }

  /** Looks up {@code #name} in an {@code imports} field. */
  SubpathMapping imported(Json.Fields imports, String name) {
    return lookUp(imports.byName(), name, true);
  }

  /** Returns the key of {@code exports} that decides on a subpath, if there is one. */
  public @Nullable String keyFor(Json exports, String subpath) {
    return bestKey(bySubpath(exports), subpath);
  }

  /** Returns whether JavaScript takes a key for an array index, which no condition may be. */
  public static boolean isNumeric(String condition) {
    return !condition.isEmpty()
        && Character.isDigit(condition.charAt(0))
        && ARRAY_INDEX.matcher(condition).matches();
  }

  private SubpathMapping lookUp(Map<String, Json> map, String subpath, boolean allowsBare) {
    String key = bestKey(map, subpath);
    Json target = key == null ? null : map.get(key);
    if (key == null || target == null) {
      return new SubpathMapping.Unmatched();
    }
    SubpathPattern pattern = SubpathPattern.parse(key);
    Search search =
        pattern != null && pattern.matches(subpath, dialect)
            ? new Search(pattern.starIn(subpath), "", allowsBare)
            : new Search(null, subpath.substring(key.length()), allowsBare);
    return search.visit(target, List.of());
  }

  private @Nullable String bestKey(Map<String, Json> map, String subpath) {
    boolean folders = dialect.has(Quirk.FOLDER_KEYS);
    if (map.containsKey(subpath)
        && (folders || !(subpath.contains("*") || subpath.endsWith("/")))) {
      return subpath;
    }
    SubpathPattern pattern = SubpathPattern.best(map.keySet(), subpath, dialect);
    String best = pattern == null ? null : pattern.key();
    if (folders) {
      int length = pattern == null ? 0 : pattern.prefix().length() + 1;
      for (String key : map.keySet()) {
        if (key.endsWith("/") && key.length() > length && subpath.startsWith(key)) {
          best = key;
          length = key.length();
        }
      }
    }
    return best;
  }

  private boolean hasForbiddenSegment(String path) {
    int depth = 0;
    for (String segment : SEPARATOR.split(path, -1)) {
      String name =
          dialect.has(Quirk.LITERAL_SEGMENTS)
              ? segment
              : FileUrls.unescape(segment).toLowerCase(Locale.ROOT);
      boolean dots = name.equals(".") || name.equals("..");
      depth += name.equals("..") ? -1 : dots ? 0 : 1;
      if (dots ? depth < 0 || !dialect.has(Quirk.DOT_SEGMENTS) : name.equals("node_modules")) {
        return true;
      }
    }
    return false;
  }

  /** The walk through the value of one key. */
  private final class Search {
    private final @Nullable String star;
    private final String belowFolder;
    private final boolean allowsBare;

    Search(@Nullable String star, String belowFolder, boolean allowsBare) {
      this.star = star;
      this.belowFolder = belowFolder;
      this.allowsBare = allowsBare;
    }

    SubpathMapping visit(Json target, List<String> conditions) {
      if (target instanceof Json.Fields fields) {
        return firstCondition(fields, conditions);
      }
      if (target instanceof Json.Items items) {
        return firstFallback(items, conditions);
      }
      if (target instanceof Json.Null) {
        return dialect.has(Quirk.NULL_GOES_ON)
            ? new SubpathMapping.Unmatched()
            : new SubpathMapping.Excluded();
      }
      SubpathMapping match =
          target instanceof Json.Text text
              ? substitute(text, conditions)
              : new SubpathMapping.Invalid(
                  INVALID_TARGET, "a target must be a string", target.line());
      boolean goesOn =
          match instanceof SubpathMapping.Invalid && dialect.has(Quirk.INVALID_GOES_ON);
      return !goesOn && settles.test(match) ? match : new SubpathMapping.Unmatched();
    }

    private SubpathMapping firstCondition(Json.Fields branches, List<String> outer) {
      for (String key : branches.byName().keySet()) {
        if (isNumeric(key) && !dialect.has(Quirk.NUMERIC_CONDITIONS)) {
          SubpathMapping numeric =
              new SubpathMapping.Invalid(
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
          SubpathMapping match = visit(branch.getValue(), conditions);
          if (!(match instanceof SubpathMapping.Unmatched)) {
            return match;
          }
        }
      }
      return new SubpathMapping.Unmatched();
    }

    private SubpathMapping firstFallback(Json.Items fallbacks, List<String> conditions) {
      SubpathMapping last =
          fallbacks.values().isEmpty() && !dialect.has(Quirk.EMPTY_ARRAY_GOES_ON)
              ? new SubpathMapping.Excluded()
              : new SubpathMapping.Unmatched();
      for (Json fallback : fallbacks.values()) {
        if (fallback instanceof Json.Items && dialect.has(Quirk.FLAT_FALLBACKS)) {
          continue;
        }
        SubpathMapping match = visit(fallback, conditions);
        if (match instanceof SubpathMapping.Target
            || (match instanceof SubpathMapping.Excluded && dialect.has(Quirk.NULL_ENDS_FALLBACKS))
            || (match instanceof SubpathMapping.Invalid invalid
                && !invalid.nodeErrorCode().equals(INVALID_TARGET))) {
          return match;
        }
        if (!(match instanceof SubpathMapping.Unmatched)) {
          last = match;
        }
      }
      return last;
    }

    private SubpathMapping substitute(Json.Text text, List<String> conditions) {
      String target = text.value();
      boolean relative = target.startsWith("./");
      if (relative ? hasForbiddenSegment(target.substring(2)) : !(allowsBare && isBare(target))) {
        String fault =
            relative ? "has a '.', '..' or 'node_modules' segment" : "does not start with './'";
        return new SubpathMapping.Invalid(
            INVALID_TARGET, "the target '" + target + "' " + fault, text.line());
      }
      if (!belowFolder.isEmpty() && !target.endsWith("/")) {
        return new SubpathMapping.Invalid(
            INVALID_TARGET, "the target '" + target + "' does not end in '/'", text.line());
      }
      String inserted = star == null ? belowFolder : star;
      if (relative && hasForbiddenSegment(inserted)) {
        return new SubpathMapping.Invalid(
            "ERR_INVALID_MODULE_SPECIFIER", "'*' cannot stand for '" + inserted + "'", text.line());
      }
      return new SubpathMapping.Target(
          star == null ? target + belowFolder : target.replace("*", star), conditions, text.line());
    }

    private static boolean isBare(String target) {
      return !target.startsWith("../") && !target.startsWith("/") && !FileUrls.hasScheme(target);
    }
  }
}
