package dev.apisnapshot.internal.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One glob of {@code files} or .npmignore. Packers differ in the details, so a rule that keeps
 * files is read as widely as any of them might, and a rule that drops files as narrowly.
 */
final class PackingRule {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*,[^{}]*)}");
  private static final Pattern UNSURE = Pattern.compile("[\\[\\](){}\\\\!]|\\.\\.|//|/\\./");
  private static final int MAX_ALTERNATIVES = 64;

  private final boolean keeps;
  private final boolean understood;
  private final boolean anchored;
  private final boolean foldersOnly;
  private final List<String> segments;

  private PackingRule(boolean keeps, String glob) {
    String path = glob.replaceFirst("^\\.?/+", "").replaceFirst("/+$", "");
    this.keeps = keeps;
    // npm drops nothing for a glob that starts with "./".
    this.understood =
        (keeps || !glob.startsWith("./"))
            && !UNSURE.matcher(path).find()
            && !path.isEmpty()
            && !path.equals(".");
    this.foldersOnly = !keeps && glob.endsWith("/");
    this.anchored = glob.replaceFirst("/+$", "").contains("/");
    this.segments = List.of(fold(path).split("/", -1));
  }

  /** Returns one rule for each alternative in the glob's braces. */
  static List<PackingRule> of(boolean keeps, String glob) {
    List<String> globs = new ArrayList<>(List.of(glob.strip()));
    for (int i = 0; i < globs.size() && globs.size() < MAX_ALTERNATIVES; ) {
      String current = globs.get(i);
      Matcher braces = BRACES.matcher(current);
      if (!braces.find()) {
        i++;
        continue;
      }
      globs.remove(i);
      for (String choice : braces.group(1).split(",", -1)) {
        globs.add(current.substring(0, braces.start()) + choice + current.substring(braces.end()));
      }
    }
    return globs.stream().map(each -> new PackingRule(keeps, each)).toList();
  }

  boolean keeps() {
    return keeps;
  }

  /** Returns whether it names one path, which npm then packs whatever other rules say. */
  boolean isLiteral() {
    return understood && segments.stream().noneMatch(PackingRule::hasWildcard);
  }

  /** Returns whether it applies to the file or folder with the given segments. */
  boolean matches(List<String> path, boolean isFolder) {
    if (!understood) {
      return keeps && mayEnter(path);
    }
    List<String> compared = anchored ? path : path.subList(path.size() - 1, path.size());
    return (isFolder || !foldersOnly) && matches(0, compared, 0);
  }

  private boolean matches(int at, List<String> path, int from) {
    if (at == segments.size()) {
      return from == path.size();
    }
    if (segments.get(at).equals("**")) {
      // At the end it stands for what is in a folder, and not for the folder.
      int least = at == segments.size() - 1 ? from + 1 : from;
      for (int next = least; next <= path.size(); next++) {
        if (matches(at + 1, path, next)) {
          return true;
        }
      }
      return false;
    }
    return from < path.size()
        && matchesName(segments.get(at), fold(path.get(from)))
        && matches(at + 1, path, from + 1);
  }

  /** Returns whether it might apply to something in the folder, so that a packer looks there. */
  boolean leadsInto(List<String> folder) {
    return mayEnter(folder) && !(isLiteral() && segments.size() < folder.size());
  }

  private boolean mayEnter(List<String> folder) {
    if (!anchored) {
      return !isLiteral();
    }
    for (int i = 0; i < Math.min(segments.size(), folder.size()); i++) {
      String segment = segments.get(i);
      if (hasWildcard(segment) || segment.equals(".") || UNSURE.matcher(segment).find()) {
        return true;
      }
      if (!segment.isEmpty() && !segment.equals(fold(folder.get(i)))) {
        return segments.contains("..");
      }
    }
    return true;
  }

  /** Goes back only to the last star, so that no glob takes exponential time. */
  private static boolean matchesName(String glob, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int from = 0; from < name.length(); ) {
      char wanted = at < glob.length() ? glob.charAt(at) : '/';
      if (wanted == '*') {
        star = at++;
        resume = from;
      } else if (wanted == '?' || wanted == name.charAt(from)) {
        at++;
        from++;
      } else if (star >= 0) {
        at = star + 1;
        from = ++resume;
      } else {
        return false;
      }
    }
    return glob.substring(at).chars().allMatch(rest -> rest == '*');
  }

  private static boolean hasWildcard(String segment) {
    return segment.contains("*") || segment.contains("?");
  }

  private String fold(String text) {
    return keeps ? text.toLowerCase(Locale.ROOT) : text;
  }
}
