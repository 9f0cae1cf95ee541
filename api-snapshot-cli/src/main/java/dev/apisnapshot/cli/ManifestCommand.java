package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.report.TerminalText;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.ExportManifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code api-snapshot manifest}. */
@Command(
    name = "manifest",
    description = "Prints each export of a package with its typeof.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100)
final class ManifestCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      paramLabel = "PACKAGE",
      description = "A package, or any path inside one. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(names = "--yaml", description = "Print YAML instead of JSON.")
  boolean yaml;

  @Mixin OptionFlags flags = new OptionFlags();

  ManifestCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() {
    Options options = flags.toBuilder().cwd(shell.cwd()).packages(packages).build();
    int status = Main.PASSED;
    for (Path one : options.packages()) {
      try {
        ExportManifest manifest = ApiSnapshots.manifest(options.toBuilder().packages(one).build());
        shell
            .out()
            .print(yaml ? (packages.size() > 1 ? "---\n" : "") + manifest.yaml() : manifest.json());
      } catch (ApiSnapshotException failure) {
        String entry = failure.diagnostic().entry().map(subpath -> ", entry " + subpath).orElse("");
        shell.out().flush();
        shell.err().println(TerminalText.about(one + entry, failure.diagnostic()));
        status = Main.ERROR;
      }
    }
    return status;
  }
}
