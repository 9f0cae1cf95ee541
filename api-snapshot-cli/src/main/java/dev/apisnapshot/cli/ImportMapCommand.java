package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.GeneratedImportMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code api-snapshot import-map}. */
@Command(
    name = "import-map",
    description = "Prints an import map for a package's browser entries and their dependencies.")
final class ImportMapCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE",
      arity = "0..1",
      description = "The package. Default: the working folder.")
  Path folder = Path.of("");

  @Option(
      names = "--base",
      required = true,
      paramLabel = "URL",
      description = "Where the package's folder is served, such as /node_modules/lit/.")
  String base = "";

  @Option(names = "--include", paramLabel = "GLOB", description = "Map the subpaths that match.")
  List<String> include = new ArrayList<>();

  @Option(names = "--exclude", paramLabel = "GLOB", description = "Leave out those that match.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--entries",
      paramLabel = "SUBPATH=FILE",
      description = "Map a subpath to a file.")
  Map<String, String> entries = new LinkedHashMap<>();

  @Option(
      names = "--external",
      paramLabel = "NAME",
      split = ",",
      description = "Dependencies that the page maps itself.")
  List<String> external = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "A jar or folder with WebJars.")
  List<String> classPath = new ArrayList<>();

  ImportMapCommand(Shell shell) {
    super(shell);
  }

  @Override
  public Integer call() {
    Options options =
        inShell(Options.builder())
            .packages(folder)
            .include(include)
            .exclude(exclude)
            .entries(entries)
            .external(external)
            .set("classPath", String.join(",", classPath))
            .build();
    GeneratedImportMap map = ApiSnapshots.importMap(options, base);
    warn(map.warnings());
    shell.out().print(map.json());
    return Main.PASSED;
  }
}
