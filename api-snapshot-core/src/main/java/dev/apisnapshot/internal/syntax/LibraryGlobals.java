package dev.apisnapshot.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The global names that TypeScript's own libraries declare, for the language and for browsers. */
public final class LibraryGlobals {
  private static final String CLASS_MARK = "new ";
  private static final Set<String> LINES = Set.copyOf(linesOf("library-globals.txt"));

  private LibraryGlobals() {}

  /** Returns whether some library declares the name. */
  public static boolean has(String name) {
    return LINES.contains(name) || isClass(name);
  }

  /** Returns whether the name is both a constructor and the type of its instances. */
  public static boolean isClass(String name) {
    return LINES.contains(CLASS_MARK + name);
  }

  /** Reads a table that scripts/generators/generate-library-globals.mjs has written. */
  static List<String> linesOf(String table) {
    try (InputStream in = Objects.requireNonNull(LibraryGlobals.class.getResourceAsStream(table))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
