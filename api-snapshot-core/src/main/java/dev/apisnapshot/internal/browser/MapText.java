package dev.apisnapshot.internal.browser;

import static java.util.Collections.unmodifiableMap;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.GeneratedImportMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A finished map, as the public API hands it out. */
record MapText(MapLayout layout, List<Diagnostic> warnings) implements GeneratedImportMap {
  @Override
  public Map<String, String> imports() {
    return unmodifiableMap(layout.imports());
  }

  @Override
  public Map<String, Map<String, String>> scopes() {
    Map<String, Map<String, String>> scopes = new TreeMap<>();
    layout.scopes().forEach((scope, entries) -> scopes.put(scope, unmodifiableMap(entries)));
    return unmodifiableMap(scopes);
  }

  @Override
  public String json() {
    Map<String, Object> top = new TreeMap<>(Map.of("imports", imports(), "scopes", scopes()));
    top.remove("scopes", Map.of());
    return print(top, "\n") + "\n";
  }

  private static String print(Object value, String newline) {
    if (value instanceof Map<?, ?> map) {
      String inner = newline + "  ";
      return map.entrySet().stream()
          .map(
              field -> inner + print(field.getKey(), inner) + ": " + print(field.getValue(), inner))
          .collect(joining(",", "{", newline + "}"));
    }
    // Unescaped, "</script>" in a key would end the element that holds the map.
    char[] escaped = JsonStringEncoder.getInstance().quoteAsString(value.toString());
    return '"' + LoneSurrogates.escapeIn(new String(escaped)).replace("<", "\\u003C") + '"';
  }
}
