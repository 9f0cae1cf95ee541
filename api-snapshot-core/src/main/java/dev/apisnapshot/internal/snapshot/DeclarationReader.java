package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.declarations.SingleFileBinder;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.DeclarationParser;

/** Reads a declaration snapshot back, however it has been formatted since. */
public final class DeclarationReader {
  private DeclarationReader() {}

  public static DeclarationSurface read(String text, String displayName) {
    return SingleFileBinder.bind(DeclarationParser.parse(text, displayName), displayName);
  }
}
