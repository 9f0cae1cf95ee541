package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;

/** A change in a list of those of several entries. */
final class ChangeLine {
  private ChangeLine() {}

  static String of(Change change) {
    return change.bump().label() + ": " + sentence(change);
  }

  /** Returns the message, with the entry unless that is the main one or is named already. */
  static String sentence(Change change) {
    String message = change.message();
    return change
        .entry()
        .filter(entry -> !entry.equals(".") && !message.contains("`" + entry + "`"))
        .map(entry -> message + " (in `" + entry + "`)")
        .orElse(message);
  }
}
