package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.tasks.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Answers the questions of scripts/checks/check-assignability.mjs. Takes a declaration file, and a
 * file with two of its exports on each line. Prints a letter for each: y, n, or ? for unknown.
 */
public final class RelatePairs {
  private RelatePairs() {}

  public static void main(String[] arguments) throws IOException {
    String declarations = Files.readString(Path.of(arguments[0]));
    List<String> pairs = Files.readAllLines(Path.of(arguments[1]));
    System.out.println(Workers.call(() -> answers(new DeclaredTypes(declarations), pairs)));
  }

  private static String answers(DeclaredTypes types, List<String> pairs) {
    return pairs.stream()
        .map(pair -> pair.split(" ", 2))
        .map(names -> types.relate(names[0], names[1]))
        .map(answer -> answer.isYes() ? "y" : answer.isNo() ? "n" : "?")
        .collect(Collectors.joining());
  }
}
