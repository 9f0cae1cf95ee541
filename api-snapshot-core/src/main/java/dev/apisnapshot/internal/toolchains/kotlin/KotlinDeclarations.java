package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.toolchains.DeclaredValue;
import java.util.Map;

/** Reads the declarations that Kotlin/JS writes, fresh or from a stored snapshot. */
public final class KotlinDeclarations {
  private KotlinDeclarations() {}

  /** Returns whether the surface holds something that only the Kotlin compiler writes. */
  public static boolean recognises(DeclarationSurface surface) {
    KotlinForms forms = new KotlinForms(surface);
    return surface.entities().stream()
        .anyMatch(
            entity ->
                KotlinForms.isSingletonFunction(entity)
                    || forms.metadata(entity, KotlinForms.CONSTRUCTOR) >= 0
                    || KotlinForms.brandOf(entity) != null);
  }

  /** Returns the same API without the compiler's devices; see {@link PlainSurface}. */
  public static DeclarationSurface plain(DeclarationSurface surface) {
    return new PlainSurface(surface).build();
  }

  /**
   * Returns the library's own values by export name, which leaves out the standard library's.
   *
   * @param surface as the compiler wrote it, not its plain form
   */
  public static Map<String, DeclaredValue> outline(DeclarationSurface surface) {
    return new ValueOutline(surface).ofExports();
  }
}
