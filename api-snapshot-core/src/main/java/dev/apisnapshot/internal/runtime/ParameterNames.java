package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.surface.RuntimeParameters;
import dev.apisnapshot.internal.syntax.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads parameter names from a function's source. Names are never compared, so this does not parse:
 * a parameter that is no plain name keeps its number.
 */
final class ParameterNames {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|'(?:[^'\\\\\\n]++|\\\\.)*+'|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final Pattern CLASS = Pattern.compile("class(?:\\s*\\{|\\s+[^\\s(])");
  private static final Pattern CONSTRUCTOR = Pattern.compile("(?<![.\\w$#])constructor\\s*\\(");
  private static final Pattern BARE_ARROW = Pattern.compile("(?:async\\s+)?([^\\s(=]+)\\s*=>");

  private ParameterNames() {}

  static RuntimeParameters of(String source, int length) {
    List<String> written = written(COMMENT_OR_STRING.matcher(source).replaceAll(" "));
    List<String> numbered = RuntimeParameters.unnamed(length).names();
    List<String> names = new ArrayList<>(numbered);
    for (int i = 0; i < Math.min(length, written.size()); i++) {
      String name = written.get(i).strip();
      if (Identifiers.isIdentifierName(name)
          && !Identifiers.isReservedWord(name)
          && !numbered.contains(name)
          && !names.contains(name)) {
        names.set(i, name);
      }
    }
    return new RuntimeParameters(names);
  }

  private static List<String> written(String code) {
    Matcher arrow = BARE_ARROW.matcher(code);
    if (arrow.lookingAt()) {
      return List.of(arrow.group(1));
    }
    if (!CLASS.matcher(code).lookingAt()) {
      return split(code, code.indexOf('(') + 1);
    }
    Matcher constructor = CONSTRUCTOR.matcher(code);
    return constructor.find() ? split(code, constructor.end()) : List.of();
  }

  private static List<String> split(String code, int from) {
    List<String> parameters = new ArrayList<>();
    int start = from;
    int depth = 0;
    for (int i = from; i < code.length() && depth >= 0; i++) {
      char c = code.charAt(i);
      if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      }
      if (depth < 0 || (depth == 0 && c == ',')) {
        parameters.add(code.substring(start, i));
        start = i + 1;
      }
    }
    return parameters;
  }
}
