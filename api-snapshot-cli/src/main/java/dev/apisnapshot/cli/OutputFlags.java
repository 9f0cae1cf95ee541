package dev.apisnapshot.cli;

import dev.apisnapshot.ResultOutput;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say in which format a check or a diff answers, and where. */
final class OutputFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "The output format: text (the default), json, markdown, github, gitlab or sarif.")
  String format = "text";

  @Option(names = "--json", description = "The same as --format json.")
  boolean json;

  @Option(
      names = "--output-file",
      paramLabel = "FILE",
      description =
          "Writes the result to this file in the chosen format. The console still gets plain text.")
  @Nullable String file;

  /** Runs a command, and returns its exit status. A refusal gets into the document too. */
  int run(Shell shell, Function<ResultOutput, Integer> command) {
    ResultOutput output =
        ResultOutput.of(json ? "json" : format, file, shell.cwd(), shell.environment());
    try {
      return command.apply(output);
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      shell.out().print(output.sendRefusal(Main.diagnosticOf(failure)));
      throw failure;
    }
  }
}
