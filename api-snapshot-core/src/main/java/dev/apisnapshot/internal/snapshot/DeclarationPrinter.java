package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.snapshot.declarations.DeclarationFile;
import dev.apisnapshot.internal.surface.DeclarationSurface;

/** Prints a declaration snapshot. */
public final class DeclarationPrinter {
  private DeclarationPrinter() {}

  /** Returns the text that follows the header. */
  public static String print(DeclarationSurface surface) {
    return DeclarationFile.print(surface);
  }
}
