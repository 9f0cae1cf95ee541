package dev.apisnapshot.internal.scan;

import java.util.List;
import java.util.Set;

/**
 * What Node.js detects in a CommonJS file before it runs it.
 *
 * @param names those that an ES module may import by name
 * @param reexports the specifiers of modules whose names count too
 */
public record CommonJsExports(Set<String> names, List<String> reexports) {
  public static CommonJsExports detect(String source) {
    return new ExportDetector(ScriptTokenizer.tokenize(source)).detect();
  }
}
