package dev.apisnapshot.internal.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A target with stars, read backwards: from a file to the text that leads to it. */
public final class TargetPattern {
  private final String path;
  private final Pattern regex;

  /** Takes a target that starts with {@code ./} and has a star. */
  public TargetPattern(String target) {
    this.path = pathOf(target);
    String[] parts = path.split("\\*", -1);
    StringBuilder text = new StringBuilder(Pattern.quote(parts[0]));
    for (int i = 1; i < parts.length; i++) {
      // Every star of a target stands for the same text.
      text.append(i == 1 ? "(.+)" : "\\1").append(Pattern.quote(parts[i]));
    }
    this.regex = Pattern.compile(text.toString(), Pattern.DOTALL);
  }

  /** Returns the file that a target's URL names, as {@code ./a/b.js}. */
  public static String pathOf(String target) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : FileUrls.unescape(FileUrls.pathOf(target)).split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return "./" + String.join("/", segments);
  }

  /** Returns the pattern as a path with stars. */
  public String path() {
    return path;
  }

  /** Returns what the star stands for in a subpath that leads to the file, or null if none does. */
  public @Nullable String starFor(String file) {
    Matcher matcher = regex.matcher(file);
    return matcher.matches() && matcher.groupCount() > 0 ? FileUrls.escape(matcher.group(1)) : null;
  }
}
