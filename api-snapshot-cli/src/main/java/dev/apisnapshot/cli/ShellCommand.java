package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.CommandText;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.ProgressListener;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** What all commands share: the form of their help, and the process around them. */
@Command(versionProvider = Version.class, sortOptions = false, usageHelpWidth = 100)
abstract class ShellCommand implements Callable<Integer> {
  final Shell shell;
  final OptionFlags flags;
  private final CommandKind kind;

  ShellCommand(Shell shell, CommandKind kind) {
    this.shell = shell;
    this.flags = new OptionFlags(kind);
    this.kind = kind;
  }

  /** Returns the options that do nothing here, whose flags stay accepted but out of the help. */
  List<Option<?>> idleOptions() {
    return List.of();
  }

  /** Returns the options of the working folder's file, and over them those of the call. */
  final Options.Builder options(List<Path> packages) {
    Options.Builder builder =
        flags
            .applyTo(ApiSnapshots.optionsIn(shell.cwd(), kind))
            .hostEnvironment(shell.environment())
            .progress(ProgressListener.logging(shell.err()::println));
    return packages.isEmpty() ? builder : builder.packages(packages);
  }

  /** The same call with {@code --accept}: other options would find other breaks. */
  final String acceptCommand(List<String> args) {
    int end = args.contains("--") ? args.indexOf("--") : args.size();
    List<String> first = new ArrayList<>(args.subList(0, end));
    first.add(0, shell.command());
    String rest = CommandText.of(args.subList(end, args.size()));
    return (CommandText.of(first) + " --accept \"REASON\" " + rest).stripTrailing();
  }

  final void warn(List<Diagnostic> warnings) {
    warnings.forEach(it -> shell.err().println("Warning: " + it.message()));
  }

  /** Tells why one of several packages failed, after the output of those before it. */
  final void complain(String subject, Diagnostic error) {
    shell.out().flush();
    shell.err().println(TerminalText.about(subject, error));
  }
}
