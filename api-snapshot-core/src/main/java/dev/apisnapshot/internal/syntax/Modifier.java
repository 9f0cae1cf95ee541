package dev.apisnapshot.internal.syntax;

/**
 * The modifiers that mean something in a declaration file, in the order in which they are written.
 * {@code public}, {@code declare}, {@code override} and {@code async} do not.
 */
public enum Modifier {
  PRIVATE,
  PROTECTED,
  STATIC,
  ABSTRACT,
  READONLY,
  ACCESSOR,
  CONST,
  IN,
  OUT
}
