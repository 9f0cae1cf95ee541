package dev.apisnapshot.config;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Quotes a command that a message tells the user to run. */
public final class CommandText {
  private CommandText() {}

  /** Returns the words as cmd.exe reads them on Windows, and a POSIX shell elsewhere. */
  public static String of(List<String> words) {
    return words.stream()
        .map(word -> quoted(word, File.separatorChar == '\\'))
        .collect(Collectors.joining(" "));
  }

  static String quoted(String word, boolean windows) {
    if (windows) {
      return word.matches("[\\w@+:./\\\\-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
    }
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
