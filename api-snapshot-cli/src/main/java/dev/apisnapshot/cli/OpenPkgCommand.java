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
    description = "Writes an entry's API as an OpenPkg document, with JSON Schema for its types.",
    abbreviateSynopsis = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:written, with or without warnings", "2:error or wrong call"})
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
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--entry",
      paramLabel = "SUBPATH",
      description = "The entry of a package. Default: .")
  @Nullable String entry;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "The exports to keep; * is any text.")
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
      description = "How many levels of unnamed types are written out. Default: 4.")
  @Nullable String maxTypeDepth;

  @Option(
      names = "--resolve-external-types",
      negatable = true,
      description = "Write out the types of dependencies. Default: on.")
  @Nullable Boolean resolveExternalTypes;

  @Option(
      names = "--schema-target",
      paramLabel = "DIALECT",
      description = "draft-2020-12 (the default), draft-07 or openapi-3.0.")
  @Nullable String schemaTarget;

  @Option(
      names = "--runtime",
      description = "Evaluate the entry, and ask its validators for their schemas.")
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
