package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a text that moves forward, counts lines and steps over white space and comments. */
final class Cursor {
  static final int END = -1;

  private static final List<String> CONFLICT_MARKERS =
      List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");
  private static final char BYTE_ORDER_MARK = 0xfeff;

  final String text;
  private final String displayName;
  private final String remedy;
  int offset;
  int line = 1;
  int lineStart;

  Cursor(String text, String displayName, String remedy) {
    this.text = text;
    this.displayName = displayName;
    this.remedy = remedy;
    if (peek() == BYTE_ORDER_MARK) {
      lineStart = ++offset;
    }
    if (text.startsWith("#!", offset)) {
      skipRestOfLine();
    }
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : END;
  }

  boolean eat(char c) {
    if (peek() != c) {
      return false;
    }
    offset++;
    return true;
  }

  void moveTo(int offset, int line, int lineStart) {
    this.offset = offset;
    this.line = line;
    this.lineStart = lineStart;
  }

  Position position() {
    return new Position(line, offset - lineStart + 1);
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** Steps over the line break here; CRLF is one. */
  void skipLineBreak() {
    offset += peek() == '\r' && peek(1) == '\n' ? 2 : 1;
    line++;
    lineStart = offset;
  }

  /** Steps to the next token, and collects the comments on the way if given a list. */
  void skipTrivia(@Nullable List<Comment> comments) {
    while (true) {
      int c = peek();
      if (isSpace(c)) {
        offset++;
      } else if (isLineBreak(c)) {
        skipLineBreak();
      } else if (c != '/' || (peek(1) != '/' && peek(1) != '*')) {
        return;
      } else if (comments == null) {
        skipComment();
      } else {
        int start = offset;
        Position position = position();
        skipComment();
        comments.add(new Comment(text.substring(start, offset), position));
      }
    }
  }

  /** Throws if a line that git leaves in a file with conflicts starts here. */
  void rejectConflictMarker() {
    if (offset == lineStart
        && CONFLICT_MARKERS.stream().anyMatch(m -> text.startsWith(m, offset))
        // A long run of closing angle brackets may also start a line.
        && (peek() != '>' || peek(7) == ' ')) {
      throw error(position(), "Found a merge conflict marker.", "Resolve the conflict.");
    }
  }

  ApiSnapshotException error(Position position, String cause) {
    return error(position, cause, remedy);
  }

  ApiSnapshotException error(Position position, String cause, String specificRemedy) {
    return new ApiSnapshotException(
        Diagnostic.at(displayName, position.line(), position.column(), cause, specificRemedy));
  }

  private static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == '\f' || c == 0x0b;
    }
    // TypeScript adds "next line" and the zero-width space to JavaScript's list.
    return c == BYTE_ORDER_MARK
        || c == 0x85
        || c == 0x200b
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  private void skipComment() {
    if (peek(1) == '/') {
      skipRestOfLine();
      return;
    }
    int close = text.indexOf("*/", offset + 2);
    if (close < 0) {
      throw error(position(), "This comment is never closed.");
    }
    while (offset < close) {
      if (isLineBreak(text.charAt(offset))) {
        skipLineBreak();
      } else {
        offset++;
      }
    }
    offset += 2;
  }

  private void skipRestOfLine() {
    while (offset < text.length() && !isLineBreak(text.charAt(offset))) {
      offset++;
    }
  }
}
