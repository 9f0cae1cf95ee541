package dev.apisnapshot.cli;

import dev.apisnapshot.result.Status;
import java.util.ArrayList;
import java.util.List;

/** Colours the core's plain messages, or leaves them as they are. */
record Colours(boolean enabled) {
  private static final int BOLD = 1;
  private static final int RED = 31;
  private static final int GREEN = 32;
  private static final int YELLOW = 33;
  private static final int CYAN = 36;

  String summary(String line, Status status) {
    return paint(status == Status.MATCH ? GREEN : YELLOW, line);
  }

  String failure(String message) {
    List<String> lines = new ArrayList<>();
    boolean inDiff = false;
    for (String line : message.lines().toList()) {
      inDiff = line.startsWith("--- ") || (inDiff && !line.isEmpty());
      lines.add(lines.isEmpty() ? paint(BOLD, line) : inDiff ? diffLine(line) : line);
    }
    return String.join(System.lineSeparator(), lines);
  }

  private String diffLine(String line) {
    return switch (line.charAt(0)) {
      case '-' -> paint(RED, line);
      case '+' -> paint(GREEN, line);
      case '@' -> paint(CYAN, line);
      default -> line;
    };
  }

  private String paint(int code, String text) {
    return enabled ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
  }
}
