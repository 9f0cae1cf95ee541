package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.config.Options;
import java.util.Map;

/**
 * What to ask of an entry once it has loaded.
 *
 * @param resource a script that exports {@code describe(kind, value, settings)}, which returns JSON
 */
record Inspector(String resource, Map<String, Object> settings) {
  static final Inspector KINDS = new Inspector("inspect/kinds.js", Map.of());

  static Inspector ofSurface(Options options) {
    return new Inspector(
        "inspect/index.js",
        Map.of(
            "memberDepth", options.memberDepth(),
            "typeWidening", options.typeWidening(),
            "omitArgumentNames", options.omitArgumentNames()));
  }

  static Inspector ofSchemas(String target) {
    return new Inspector("inspect/schemas.js", Map.of("target", target));
  }
}
