package dev.apisnapshot.cli;

import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
      Optional<CheckCommand> plain = PlainCall.read(shell, List.of(args));
      return plain.isPresent() ? plain.get().call() : commandLine(List.of(args)).execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      // Left alone, the JVM would exit with 1, which means drift.
      return fail(e);
    } finally {
      shell.out().flush();
      shell.err().flush();
    }
  }

  CommandLine commandLine(List<String> args) {
    return FlagSpecs.commandLineOf(new CheckCommand(shell, args))
        .addSubcommand(FlagSpecs.commandLineOf(new EntriesCommand(shell)))
        .addSubcommand(FlagSpecs.commandLineOf(new DiffCommand(shell, args)))
        .addSubcommand(FlagSpecs.commandLineOf(new ImportMapCommand(shell)))
        .addSubcommand(FlagSpecs.commandLineOf(new ManifestCommand(shell)))
        .addSubcommand(FlagSpecs.commandLineOf(new OpenPkgCommand(shell)))
        .registerConverter(Path.class, PackageArgument::parse)
        .setOut(shell.out())
        .setErr(shell.err())
        .setColorScheme(Help.defaultColorScheme(shell.colour() ? Help.Ansi.ON : Help.Ansi.OFF))
        // `@scope/name` is a package, not a file of arguments.
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setExecutionStrategy(call -> new CommandLine.RunLast().execute(FlagSpecs.collect(call)))
        .setParameterExceptionHandler((wrongCall, unused) -> refuse(wrongCall))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure));
  }

  private int refuse(ParameterException wrongCall) {
    shell.err().println(TerminalText.harmless(String.valueOf(wrongCall.getMessage())));
    UnmatchedArgumentException.printSuggestions(wrongCall, shell.err());
    CommandLine called = wrongCall.getCommandLine();
    String subcommand = called.getParent() == null ? "" : " " + called.getCommandName();
    shell.err().println("Run `" + shell.command() + subcommand + " --help` for the options.");
    return ERROR;
  }

  private int fail(Throwable failure) {
    shell.err().println(diagnosticOf(failure).message());
    return ERROR;
  }

  static Diagnostic diagnosticOf(Throwable failure) {
    return failure instanceof ApiSnapshotException known
        ? known.diagnostic()
        : Diagnostic.of(TerminalText.harmlessLine("api-snapshot could not go on: " + failure), "");
  }
}
