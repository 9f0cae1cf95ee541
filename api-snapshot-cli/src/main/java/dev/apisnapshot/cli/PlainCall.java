package dev.apisnapshot.cli;

import dev.apisnapshot.config.Option;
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
      if (word.equals("--json")) {
        command.outputFlags.json = true;
      } else if (!addPackage(command, word) && !addFlag(command.flags, word, words)) {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  private static boolean addFlag(OptionFlags flags, String word, Iterator<String> words) {
    for (Option<?> option : flags.options()) {
      List<String> names = OptionFlags.namesOf(option);
      if (OptionFlags.isNegatable(option) && word.equals("--no" + names.get(0).substring(1))) {
        flags.add(option, "false");
        return true;
      }
      if (names.contains(word) && option.shape() == Option.Shape.FLAG) {
        flags.add(option, "true");
        return true;
      }
      if (names.contains(word) && words.hasNext()) {
        String value = words.next();
        flags.add(option, value);
        return isValue(value);
      }
    }
    return false;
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
