package dev.apisnapshot.cli;

import dev.apisnapshot.config.PackageArgument;
import java.nio.file.InvalidPathException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Reads the calls that builds make most. Starting picocli takes about as long as a whole check from
 * the cache, so it is left for all other calls, and for every wrong one.
 */
final class PlainCall {
  private PlainCall() {}

  /** Returns the command as picocli would fill it, or nothing if the call is not plain. */
  static Optional<CheckCommand> read(Shell shell, List<String> args) {
    CheckCommand command = new CheckCommand(shell, args);
    Iterator<String> words = args.iterator();
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case "-u" -> command.update = true;
        case "--json" -> command.json = true;
        case "--no-cache" -> command.flags.cache = false;
        case "--output-dir", "--include", "--exclude" -> {
          if (!words.hasNext() || !setValue(command.flags, word, words.next())) {
            return Optional.empty();
          }
        }
        default -> {
          if (!addPackage(command, word)) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(command);
  }

  private static boolean setValue(OptionFlags flags, String flag, String value) {
    switch (flag) {
      case "--include" -> flags.include.add(value);
      case "--exclude" -> flags.exclude.add(value);
      default -> flags.outputDir = value;
    }
    return isValue(value);
  }

  private static boolean addPackage(CheckCommand command, String word) {
    try {
      return isValue(word) && command.packages.add(PackageArgument.parse(word));
    } catch (InvalidPathException reportedByPicocli) {
      return false;
    }
  }

  /** A word in lower case may be a subcommand. */
  private static boolean isValue(String word) {
    return !word.matches("(?s)-.*|[a-z-]*");
  }
}
