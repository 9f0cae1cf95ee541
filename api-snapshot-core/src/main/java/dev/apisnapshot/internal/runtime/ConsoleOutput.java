package dev.apisnapshot.internal.runtime;

import java.util.stream.Collectors;

/** Keeps the end of what evaluated code prints, for the message of an error. */
final class ConsoleOutput {
  private static final int KEPT_CHARACTERS = 2000;

  private final StringBuilder tail = new StringBuilder();

  synchronized void append(String text) {
    tail.append(text, Math.max(0, text.length() - KEPT_CHARACTERS), text.length());
    tail.delete(0, Math.max(0, tail.length() - KEPT_CHARACTERS));
  }

  /** Returns lines to add to a message, or nothing if nothing was printed. */
  synchronized String note() {
    String printed = tail.toString().strip();
    return printed.isEmpty()
        ? ""
        : printed.lines().collect(Collectors.joining("\n    ", "\n  It printed:\n    ", ""));
  }
}
