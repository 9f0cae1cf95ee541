package dev.apisnapshot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a command knows of the process around it.
 *
 * @param terminal whether a person reads standard output as it is written
 * @param command how the user starts this program
 */
record Shell(
    PrintWriter out,
    PrintWriter err,
    Path cwd,
    Map<String, String> environment,
    boolean terminal,
    String command) {
  static Shell ofThisProcess() {
    return new Shell(
        utf8(System.out),
        utf8(System.err),
        Path.of(""),
        System.getenv(),
        isTerminal(System.console()),
        System.getProperty("api-snapshot.command", "api-snapshot"));
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }

  /** JDK 22 to 24 give a console to redirected streams too, and only they can be asked. */
  private static boolean isTerminal(@Nullable Console console) {
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  boolean colour() {
    return terminal
        && environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
