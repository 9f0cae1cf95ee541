package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was read of one entry, by the name of the loader, in the loaders' order. */
public record EntrySurfaces(
    String subpath,
    String specifier,
    Map<String, RuntimeSurface> runtime,
    Map<String, DeclarationSurface> types) {
  static final String IMPORT = "import";
  static final String REQUIRE = "require";

  /** A script with the declarations that claim to describe it. */
  record Described(String loader, RuntimeSurface script, DeclarationSurface declarations) {}

  /** Returns the pairs to compare. Globals and module exports say nothing about each other. */
  List<Described> described() {
    List<Described> pairs = new ArrayList<>();
    runtime.forEach(
        (loader, script) -> {
          DeclarationSurface declarations = declarationsFor(loader);
          if (declarations != null
              && !declarations.script()
              && script.origin().format() != RuntimeSurface.Format.SCRIPT) {
            pairs.add(new Described(loader, script, declarations));
          }
        });
    return pairs;
  }

  @Nullable DeclarationSurface declarationsFor(String loader) {
    DeclarationSurface own = types.get(loader);
    if (loader.equals(IMPORT) || loader.equals(REQUIRE)) {
      return own;
    }
    DeclarationSurface general = types.getOrDefault(IMPORT, types.get(REQUIRE));
    if (runtime.containsKey(IMPORT) || runtime.containsKey(REQUIRE)) {
      // A build for browsers may leave things out, and still share the declarations of the full
      // one.
      return own == null || (general != null && own.sameApi(general)) ? null : own;
    }
    // It loads only with browser globals, as `browser` or as `browser+require`.
    return types.getOrDefault(loader.substring(loader.indexOf('+') + 1), general);
  }
}
