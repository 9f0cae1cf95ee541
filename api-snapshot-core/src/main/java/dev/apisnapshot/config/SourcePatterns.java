package dev.apisnapshot.config;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code resolveSourcePath} as text gives it: built paths with their sources, in which a star
 * stands for the same text on both sides. The first match counts.
 */
record SourcePatterns(List<Map.Entry<String, String>> patterns) implements UnaryOperator<String> {
  static final SourcePatterns NONE = new SourcePatterns(List.of());

  static SourcePatterns of(Map<String, String> pairs) {
    return new SourcePatterns(
        pairs.entrySet().stream()
            .map(pair -> Map.entry(pair.getKey().replaceFirst("^\\./", ""), pair.getValue()))
            .toList());
  }

  @Override
  public String apply(String built) {
    for (Map.Entry<String, String> pattern : patterns) {
      Matcher match =
          Pattern.compile(Pattern.quote(pattern.getKey()).replaceFirst("\\*", "\\\\E(.+)\\\\Q"))
              .matcher(built);
      if (match.matches()) {
        return match.groupCount() == 0
            ? pattern.getValue()
            : pattern.getValue().replace("*", match.group(1));
      }
    }
    return built;
  }
}
