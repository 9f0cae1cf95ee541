package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of an entry once it has loaded.
 *
 * @param resource a script that exports {@code describe(kind, value, settings)}, which returns JSON
 * @param declared what a toolchain may ask for; null where no lens is to be used
 */
record Inspector(String resource, Map<String, Object> settings, @Nullable Declared declared) {
  /** The declarations of an entry. Two that have the same file are equal. */
  record Declared(@Nullable Path file, Function<Path, DeclarationSurface> reader) {
    Optional<DeclarationSurface> read() {
      return Optional.ofNullable(file).map(reader);
    }
  }

  static final String SURFACE = "inspect/index.js";
  static final Inspector KINDS = new Inspector("inspect/kinds.js", Map.of(), null);

  static Inspector ofSurface(RuntimeSettings settings, Declared declared) {
    return new Inspector(
        SURFACE,
        Map.of(
            "memberDepth", settings.memberDepth(),
            "typeWidening", settings.detail().typeWidening(),
            "omitArgumentNames", settings.detail().omitArgumentNames()),
        declared);
  }

  /** Only a run that records the surface keeps what loading does. */
  boolean recordsEffects() {
    return declared != null;
  }

  static Inspector ofSchemas(String target) {
    return new Inspector("inspect/schemas.js", Map.of("target", target), null);
  }
}
