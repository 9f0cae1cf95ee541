package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.GeneratedImportMap;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code api-snapshot import-map}. */
@Command(
    name = "import-map",
    abbreviateSynopsis = true,
    description =
        "Prints an import map with which a browser can load a package and its dependencies.")
final class ImportMapCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE",
      index = "0",
      arity = "0..1",
      description = "The package. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(
      names = "--base",
      required = true,
      paramLabel = "URL",
      description =
          "The URL at which the package's folder is served, such as /node_modules/lit/. Required.")
  String base = "";

  ImportMapCommand(Shell shell) {
    super(shell, CommandKind.IMPORT_MAP);
  }

  @Override
  public Integer call() {
    Options options = options(packages).build();
    GeneratedImportMap map = ApiSnapshots.importMap(options, base);
    warn(map.warnings());
    shell.out().print(TerminalText.harmlessJson(map.json()));
    return Main.PASSED;
  }
}
