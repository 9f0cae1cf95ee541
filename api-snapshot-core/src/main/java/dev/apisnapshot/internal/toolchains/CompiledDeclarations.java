package dev.apisnapshot.internal.toolchains;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.toolchains.kotlin.KotlinDeclarations;
import dev.apisnapshot.internal.toolchains.openapi.JsonConverters;

/** Declarations that a compiler wrote, which say some things in roundabout ways. */
public final class CompiledDeclarations {
  private CompiledDeclarations() {}

  /** Returns whether a known compiler wrote the surface, so that its author cannot edit it. */
  public static boolean recognises(DeclarationSurface surface) {
    return KotlinDeclarations.recognises(surface);
  }

  /**
   * Returns whether the compiler also declares values that only other scripts export. Kotlin does
   * for the modules that an ES module depends on, and does not say which those values are.
   */
  public static boolean coverOtherModules(DeclarationSurface surface, RuntimeSurface script) {
    return script.origin().format() == RuntimeSurface.Format.MODULE
        && !script.origin().compilation().compiler().isEmpty()
        && recognises(surface);
  }

  /**
   * Returns the API as its consumers mean it, to be judged and never to be stored. A surface that
   * no known compiler wrote is returned as it is.
   */
  public static DeclarationSurface plain(DeclarationSurface surface) {
    return KotlinDeclarations.recognises(surface)
        ? KotlinDeclarations.plain(surface)
        : JsonConverters.detached(surface);
  }
}
