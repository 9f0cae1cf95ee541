package dev.apisnapshot.internal.resolve;

/** How a specifier is asked for. */
public enum Request {
  /** By an {@code import} declaration or expression. */
  IMPORT,
  /** By {@code require}. */
  REQUIRE
}
