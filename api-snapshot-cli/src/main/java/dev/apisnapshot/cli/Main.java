package dev.apisnapshot.cli;

import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.report.TerminalText;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code api-snapshot} command. */
public final class Main {
  static final int PASSED = 0;
  static final int DRIFT = 1;
  static final int ERROR = 2;

  private final Shell shell;

  Main(Shell shell) {
    this.shell = shell;
  }

  /** Runs the command, and exits with 0 (match or written), 1 (drift) or 2 (error). */
  public static void main(String[] args) {
    Shell shell = Shell.ofThisProcess();
    // Standard output is the report alone, whatever a library prints.
    System.setOut(System.err);
    System.exit(new Main(shell).run(args));
  }

  int run(String... args) {
    try {
      return new CommandLine(new CheckCommand(shell))
          .addSubcommand(new EntriesCommand(shell))
          .addSubcommand(new DiffCommand(shell))
          .addSubcommand(new ImportMapCommand(shell))
          .addSubcommand(new ManifestCommand(shell))
          .addSubcommand(new OpenPkgCommand(shell))
          .registerConverter(Path.class, PackageArgument::parse)
          .setOut(shell.out())
          .setErr(shell.err())
          .setColorScheme(Help.defaultColorScheme(shell.colour() ? Help.Ansi.ON : Help.Ansi.OFF))
          // `@scope/name` is a package, not a file of arguments.
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .setParameterExceptionHandler((wrongCall, unused) -> refuse(wrongCall))
          .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure))
          .execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      // Left alone, the JVM would exit with 1, which means drift.
      return fail(e);
    } finally {
      shell.out().flush();
      shell.err().flush();
    }
  }

  private int refuse(ParameterException wrongCall) {
    shell.err().println(TerminalText.harmless(String.valueOf(wrongCall.getMessage())));
    UnmatchedArgumentException.printSuggestions(wrongCall, shell.err());
    shell.err().println("Run `" + shell.command() + " --help` for the options.");
    return ERROR;
  }

  private int fail(Throwable failure) {
    String message =
        failure instanceof ApiSnapshotException known
            ? known.diagnostic().message()
            : "api-snapshot could not go on: " + failure;
    shell.err().println(TerminalText.harmless(message));
    return ERROR;
  }
}
