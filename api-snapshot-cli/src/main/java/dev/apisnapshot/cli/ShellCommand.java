package dev.apisnapshot.cli;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** What all commands share: the form of their help, and the process around them. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    usageHelpWidth = 100)
abstract class ShellCommand implements Callable<Integer> {
  final Shell shell;

  ShellCommand(Shell shell) {
    this.shell = shell;
  }

  /** Gives the options this shell's folder and environment. */
  final Options.Builder inShell(Options.Builder options) {
    return options.cwd(shell.cwd()).hostEnvironment(shell.environment());
  }

  final void warn(List<Diagnostic> warnings) {
    warnings.forEach(it -> shell.err().println("Warning: " + TerminalText.harmless(it.message())));
  }

  /** Tells why one of several packages failed, after the output of those before it. */
  final void complain(String subject, Diagnostic error) {
    shell.out().flush();
    shell.err().println(TerminalText.about(subject, error));
  }
}
