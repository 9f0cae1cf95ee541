package dev.apisnapshot.internal.runtime.engine;

/** A line and a column, counted from 1, in the source of that name; 0 stands for unknown. */
public record SourcePosition(String source, int line, int column) {
  /** Returns the place of an offset in the text, or an unknown one if the offset is negative. */
  public static SourcePosition at(String source, String text, int offset) {
    if (offset < 0) {
      return new SourcePosition(source, 0, 0);
    }
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new SourcePosition(source, line, offset - text.lastIndexOf('\n', offset - 1));
  }

  public int offsetIn(String text) {
    int lineStart = 0;
    for (int i = 1; i < line; i++) {
      lineStart = Math.max(lineStart, text.indexOf('\n', lineStart) + 1);
    }
    return Math.min(text.length(), lineStart + Math.max(0, column - 1));
  }

  public boolean isAfter(SourcePosition other) {
    return line != other.line ? line > other.line : column > other.column;
  }
}
