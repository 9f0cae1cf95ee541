package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PlainCallTest {
  private final PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
  private final Shell shell = new Shell(nowhere, nowhere, Path.of(""), Map.of(), false, "run");

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "web/client @scope/name -u --json",
        "--no-cache ./a --output-dir out/{package} ./b",
        "--include ./a,./b --include ./c --exclude ./x/* --output-dir ./a --output-dir ./b",
        "--strict --no-strict --no-workspace --type-widening --env A=1,2 --member-depth 2",
        "--no-cache --cache --update-snapshot --guard-breaking",
        "-u -u --json --json --no-cache --no-cache"
      })
  void readsAsPicocliDoes(String call) {
    List<String> args = List.of(call.split(" ", -1));
    CommandLine full = new Main(shell).commandLine(args);
    FlagSpecs.collect(full.parseArgs(args.toArray(String[]::new)));
    CheckCommand expected = full.getCommand();
    CheckCommand plain = PlainCall.read(shell, args).orElseThrow();

    assertThat(plain.flags.given()).isEqualTo(expected.flags.given());
    assertThat(plain)
        .usingRecursiveComparison()
        .ignoringFields("shell", "flags")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--help", "--no-update", "--include", "--include -u", "-- ./a", "", "./\0"})
  void leavesOtherCallsToPicocli(String call) {
    assertThat(PlainCall.read(shell, List.of(call.split(" ", -1)))).isEmpty();
  }

  @Test
  void takesNoSubcommandForAPackage() {
    assertThat(new Main(shell).commandLine(List.of()).getSubcommands().keySet())
        .isNotEmpty()
        .allMatch(name -> PlainCall.read(shell, List.of(name)).isEmpty());
  }
}
