package dev.apisnapshot.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A line and column, both from 1. All positions are equal, so that equal trees may stand anywhere.
 */
public record Position(int line, int column, Checking checking) {
  /** Whether the author has told TypeScript to report no errors here. */
  public enum Checking {
    ON,
    OFF_FOR_LINE,
    OFF_FOR_FILE
  }

  public Position(int line, int column) {
    this(line, column, Checking.ON);
  }

  public static final Position NONE = new Position(0, 0);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
