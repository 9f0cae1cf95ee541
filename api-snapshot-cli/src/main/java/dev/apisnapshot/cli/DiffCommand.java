package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.DiffOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that compares two versions of a package. */
@Command(
    name = "diff",
    description = "Says what changed between two versions of a package, and which bump that needs.",
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:compared, with or without changes",
      "1:the version did not rise enough, or a change reaches --fail-on",
      "2:error or wrong call"
    })
final class DiffCommand extends ShellCommand {

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description =
          "A package folder, an archive, a snapshot folder, [git:]REF[:FOLDER] for the snapshots at a git ref, or last-release for those at the highest version tag.")
  String from = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "Likewise. Default: the packages, as they are built.")
  @Nullable String to;

  @Mixin OutputFlags outputFlags = new OutputFlags();

  @Option(names = "--check-version", description = "Fail if the version did not rise enough.")
  boolean checkVersion;

  @Option(
      names = "--from-version",
      paramLabel = "VERSION",
      description = "The version of OLD. Default: that of its package.json, or else of its tag.")
  @Nullable String fromVersion;

  @Option(
      names = "--to-version",
      paramLabel = "VERSION",
      description = "The version of NEW, likewise.")
  @Nullable String toVersion;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "The least change that fails: any, minor or major. Default: none.")
  @Nullable String failOn;

  @Option(
      names = "--package",
      paramLabel = "DIR",
      description =
          "The package that a git ref stands for. Default: the other side, or the working folder.")
  List<Path> packages = new ArrayList<>();

  private final List<String> args;

  DiffCommand(Shell shell, List<String> args) {
    super(shell, CommandKind.DIFF);
    this.args = args;
  }

  @Override
  public Integer call() {
    return outputFlags.run(shell, this::compare);
  }

  private int compare(ResultOutput target) {
    Options options = options(packages).acceptCommand(acceptCommand(args)).build();
    DiffOptions sides =
        DiffOptions.from(from)
            .withTo(to)
            .withFromVersion(fromVersion)
            .withToVersion(toVersion)
            .withFailOn(failOn == null ? null : FailOn.named(failOn));
    var diff = ApiSnapshots.diffAll(sides, options);
    DiffOutput output = target.sendDiff(format -> diff.output(format, checkVersion));
    shell.out().print(output.report());
    shell.out().flush();
    options.report().ifPresent(file -> shell.err().println("API report: " + file));
    if (!output.errors().isEmpty()) {
      shell.err().println(output.errors());
      return Main.ERROR;
    }
    return output.passed() ? Main.PASSED : Main.DRIFT;
  }
}
