package dev.apisnapshot.internal.syntax;

/** A module specifier, with the {@code resolution-mode} attribute that goes with it. */
public record ModuleName(String specifier, Mode mode, Position position) {
  /** Which of a package's conditions the specifier asks for. */
  public enum Mode {
    IMPLIED,
    IMPORT,
    REQUIRE
  }

  public static ModuleName of(String specifier) {
    return new ModuleName(specifier, Mode.IMPLIED, Position.NONE);
  }
}
