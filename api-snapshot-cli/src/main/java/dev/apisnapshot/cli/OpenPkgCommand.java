package dev.apisnapshot.cli;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.OpenPkgResult;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code openpkg} subcommand. */
@Command(
    name = "openpkg",
    description =
        "Writes an entry point's API as JSON in the OpenPkg format, with JSON Schema for its types.",
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the document was written, with or without warnings",
      "2:an error or a wrong argument"
    })
final class OpenPkgCommand extends ShellCommand {

  @Parameters(
      paramLabel = "PACKAGE|FILE",
      index = "0",
      arity = "0..1",
      description = "A package, a .d.ts file or a .ts file. Default: the working folder.")
  List<Path> packages = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--entry",
      paramLabel = "SUBPATH",
      description = "The entry point to describe, such as ./locale. Default: the main one.")
  @Nullable String entry;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "The exports to keep. A star matches any text.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "NAME",
      split = ",",
      description = "The exports to leave out.")
  List<String> ignore = new ArrayList<>();

  @Option(
      names = "--max-type-depth",
      paramLabel = "N",
      description = "How many levels of nested anonymous types are expanded. Default: 4.")
  @Nullable String maxTypeDepth;

  @Option(
      names = "--resolve-external-types",
      negatable = true,
      description = "Expands the types of dependencies instead of only naming them. Default: true.")
  @Nullable Boolean resolveExternalTypes;

  @Option(
      names = "--schema-target",
      paramLabel = "DIALECT",
      description =
          "The JSON Schema dialect: draft-2020-12 (the default), draft-07 or openapi-3.0.")
  @Nullable String schemaTarget;

  @Option(
      names = "--runtime",
      description =
          "Also runs the entry point, to get the schemas of the validators that it exports.")
  boolean runtime;

  OpenPkgCommand(Shell shell) {
    super(shell, CommandKind.OPENPKG);
  }

  @Override
  public Integer call() {
    Options options = options(packages).build();
    OpenPkgOptions settings =
        OpenPkgOptions.defaults().withOnly(only).withIgnore(ignore).withRuntime(runtime);
    settings = with(settings, "entry", entry);
    settings = with(settings, "maxTypeDepth", maxTypeDepth);
    settings = with(settings, "resolveExternalTypes", resolveExternalTypes);
    settings = with(settings, "schemaTarget", schemaTarget);
    OpenPkgResult result = ApiSnapshots.openPkg(options, settings);
    warn(result.warnings());
    if (output == null) {
      shell.out().print(TerminalText.harmlessJson(result.json()));
    } else {
      result.writeTo(shell.cwd().resolve(output));
    }
    return Main.PASSED;
  }

  private static OpenPkgOptions with(OpenPkgOptions settings, String name, @Nullable Object value) {
    return value == null ? settings : settings.with(name, value.toString());
  }
}
