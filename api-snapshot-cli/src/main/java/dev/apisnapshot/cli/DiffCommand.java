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
    description =
        "Lists the changes between two versions of a package, and the version bump that they need.",
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the versions were compared, with or without changes",
      "1:the new version number is too low, or a change is at least as large as --fail-on",
      "2:an error or a wrong argument"
    })
final class DiffCommand extends ShellCommand {

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description =
          "The old version: a package folder, an archive, a snapshot folder, a version on npm (npm:NAME@SPEC), or the snapshots at a git ref, written as [git:]REF[:FOLDER]. The word last-release means the highest version tag.")
  String from = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NEW",
      description = "The new version, in the same forms. Default: the package as it is built now.")
  @Nullable String to;

  @Mixin OutputFlags outputFlags = new OutputFlags();

  @Option(
      names = "--check-version",
      description = "Fails if the new version number is too low for the changes.")
  boolean checkVersion;

  @Option(
      names = "--from-version",
      paramLabel = "VERSION",
      description =
          "The version number of OLD. Default: the one in its package.json, or else in its git tag.")
  @Nullable String fromVersion;

  @Option(
      names = "--to-version",
      paramLabel = "VERSION",
      description = "The version number of NEW, with the same default.")
  @Nullable String toVersion;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description =
          "The smallest change that fails: any, minor or major. By default, changes alone do not fail.")
  @Nullable String failOn;

  @Option(
      names = "--package",
      paramLabel = "DIR",
      description =
          "The package whose snapshots are read from a git ref. Default: the package that the ref is compared with, or the working folder.")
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
