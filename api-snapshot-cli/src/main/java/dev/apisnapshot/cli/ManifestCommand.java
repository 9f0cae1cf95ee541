package dev.apisnapshot.cli;

import static dev.apisnapshot.config.Option.MEMBER_DEPTH;
import static dev.apisnapshot.config.Option.OMIT_ARGUMENT_NAMES;
import static dev.apisnapshot.config.Option.OUTPUT_DIR;
import static dev.apisnapshot.config.Option.SOURCES;
import static dev.apisnapshot.config.Option.SURFACES;
import static dev.apisnapshot.config.Option.TYPE_WIDENING;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.ExportManifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code api-snapshot manifest}. */
@Command(
    name = "manifest",
    description = "Prints the name and the JavaScript type (typeof) of each export of a package.",
    abbreviateSynopsis = true)
final class ManifestCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE",
      description = "A package, or any path inside one. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(names = "--yaml", description = "Prints YAML instead of JSON.")
  boolean yaml;

  ManifestCommand(Shell shell) {
    super(shell, CommandKind.MANIFEST);
  }

  @Override
  List<dev.apisnapshot.config.Option<?>> idleOptions() {
    return List.of(OUTPUT_DIR, SURFACES, MEMBER_DEPTH, OMIT_ARGUMENT_NAMES, TYPE_WIDENING, SOURCES);
  }

  @Override
  public Integer call() {
    Options options = options(packages).build();
    int status = Main.PASSED;
    List<Options> calls = ApiSnapshots.eachPackage(options);
    for (Options call : calls) {
      Path one = call.packages().get(0);
      try {
        ExportManifest manifest = ApiSnapshots.manifest(call);
        shell
            .out()
            .print(yaml ? (calls.size() > 1 ? "---\n" : "") + manifest.yaml() : manifest.json());
      } catch (ApiSnapshotException failure) {
        String entry = failure.diagnostic().entry().map(subpath -> ", entry " + subpath).orElse("");
        complain(one + entry, failure.diagnostic());
        status = Main.ERROR;
      }
    }
    return status;
  }
}
