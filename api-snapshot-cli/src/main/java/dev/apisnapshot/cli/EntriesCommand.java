package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.ListingReport;
import dev.apisnapshot.result.PackageListing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code entries} subcommand. */
@Command(
    name = "entries",
    description = "Lists what can be imported from packages, without running their code.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the packages were listed, with or without problems",
      "2:an error or a wrong argument"
    })
final class EntriesCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE",
      description = "A folder, a .tgz, a jar or classpath:NAME. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(
      names = "--node",
      paramLabel = "VERSION|RANGE|engines",
      description =
          "The Node.js versions to resolve imports for; engines takes them from package.json. Default: ${DEFAULT-VALUE}.")
  String node = ListingOptions.defaults().node();

  @Option(
      names = "--conditions",
      paramLabel = "NAME",
      split = ",",
      description = "Export conditions to apply in addition to those of Node.js, such as browser.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--all-conditions",
      description = "Shows which file each subpath leads to under every set of conditions.")
  boolean allConditions;

  @Option(
      names = "--tree",
      description = "Shows the files as a tree, each with the imports that lead to it.")
  boolean tree;

  @Option(
      names = "--json",
      description = "Prints JSON in the format of the npm package list-exports.")
  boolean json;

  EntriesCommand(Shell shell) {
    super(shell, CommandKind.ENTRIES);
  }

  @Override
  public Integer call() {
    if (tree && allConditions && !json) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "--tree and --all-conditions are two views.", "Choose one, or add --json."));
    }
    Options places = options(packages).build();
    ListingOptions options =
        ListingOptions.defaults()
            .withNode(node)
            .withConditions(conditions)
            .withClassPath(places.classPath());
    ListingReport report = ApiSnapshots.listingReport(allConditions);
    int status = Main.PASSED;
    String separator = "";
    for (Path argument : packages.isEmpty() ? named(places) : packages) {
      try {
        Path root = places.toBuilder().packages(argument).build().packages().get(0);
        PackageListing listing = ApiSnapshots.entries(root, options);
        if (json) {
          report.add(listing);
        } else {
          shell.out().print(separator + text(listing));
          separator = "\n";
        }
      } catch (ApiSnapshotException failure) {
        report.addError(argument.toString(), failure.diagnostic());
        complain(argument.toString(), failure.diagnostic());
        status = Main.ERROR;
      }
    }
    if (json) {
      shell.out().print(report.json());
    }
    return status;
  }

  private static List<Path> named(Options places) {
    return places.packages().stream()
        .map(root -> root.equals(places.cwd()) ? Path.of(".") : root)
        .toList();
  }

  private String text(PackageListing listing) {
    if (allConditions) {
      return listing.conditionsTable();
    }
    return tree ? listing.tree() : listing.table();
  }
}
