package dev.apisnapshot.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the command line without starting a JVM for it. */
public final class InProcessCommand {
  private InProcessCommand() {}

  /** Returns what a terminal would show: both streams, in the order in which they were written. */
  public static String outputOf(Path folder, Map<String, String> environment, List<String> args) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    new Main(new Shell(both, both, folder, environment, false, "api-snapshot"))
        .run(args.toArray(String[]::new));
    // On a busy machine any run may be slow enough for lines of progress.
    return text.toString().replace("\r", "").replaceAll("(?m)^.*: after \\d+ s, .*\n", "");
  }
}
