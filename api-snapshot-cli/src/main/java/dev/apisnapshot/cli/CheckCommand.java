package dev.apisnapshot.cli;

import static dev.apisnapshot.config.Option.UPDATE;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.CommandText;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The root command, which checks or updates packages. */
@Command(
    name = "api-snapshot",
    description = "Checks the public API of JavaScript packages against their stored snapshots.",
    footer = "%nOptions that are not given come from api-snapshot.yaml in the working folder.",
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the snapshots match or were written, or the changes are smaller than --fail-on",
      "1:the API changed, an update was refused, or there are no snapshots while CI is set",
      "2:an error or a wrong argument"
    })
final class CheckCommand extends ShellCommand {
  private final List<String> args;

  @Parameters(
      paramLabel = "PACKAGE",
      description = "A folder, a .tgz, a jar or classpath:NAME. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Mixin OutputFlags outputFlags = new OutputFlags();

  CheckCommand(Shell shell, List<String> args) {
    super(shell, CommandKind.CHECK);
    this.args = args;
  }

  @Override
  public Integer call() {
    return outputFlags.run(shell, this::check);
  }

  private int check(ResultOutput output) {
    Options options = options(packages).acceptCommand(acceptCommand(args)).build();
    CheckResult result = ApiSnapshots.check(options);
    if (!output.printsDocument()) {
      result.packages().forEach(this::print);
    }
    shell.out().print(output.send(result, updateCommand()));
    options.report().ifPresent(file -> shell.err().println("API report: " + file));
    if (result.passed()) {
      return Main.PASSED;
    }
    return result.status() == Status.ERROR ? Main.ERROR : Main.DRIFT;
  }

  private void print(PackageResult result) {
    Colours colours = new Colours(shell.colour());
    result.warningMessages().forEach(warning -> shell.err().println("Warning: " + warning));
    boolean quiet = result.passed() && !result.hasChanges();
    if (!quiet) {
      // Drift is the answer that was asked for; an error alone is not.
      var stream = result.hasChanges() ? shell.out() : shell.err();
      stream.println(
          colours.failure(ApiSnapshots.abridgedMessage(result, updateCommand(), reportFolder())));
    }
    if (quiet || !result.written().isEmpty() || !result.deleted().isEmpty()) {
      shell.out().println(colours.summary(result.summary(), result.status()));
    }
  }

  /** Not the working folder: that may be the package, and a new file there could be published. */
  private static Path reportFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"), "api-snapshot-" + UUID.randomUUID());
  }

  /** The same call with {@code -u}: other options would accept another API. */
  private String updateCommand() {
    List<String> words = new ArrayList<>(args);
    if (!List.of("true").equals(flags.given().get(UPDATE))) {
      words.add(words.contains("--") ? words.indexOf("--") : words.size(), "-u");
    }
    words.add(0, shell.command());
    return CommandText.of(words);
  }
}
