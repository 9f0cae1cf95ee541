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
    description = "Lists what can be imported from packages, running none of their code.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:listed, with or without problems", "2:error or wrong call"})
final class EntriesCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE",
      description = "A folder, a .tgz, a jar or classpath:NAME. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(
      names = "--node",
      paramLabel = "VERSION|RANGE|engines",
      description = "The Node.js releases to list for. Default: ${DEFAULT-VALUE}.")
  String node = ListingOptions.defaults().node();

  @Option(
      names = "--conditions",
      paramLabel = "NAME",
      split = ",",
      description = "Conditions that hold beside those of each release.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--all-conditions",
      description = "Show every set of conditions of each subpath, with its file.")
  boolean allConditions;

  @Option(names = "--tree", description = "Show the files, with the specifiers that reach them.")
  boolean tree;

  @Option(names = "--json", description = "Print JSON in the shape of list-exports.")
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
