package dev.apisnapshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The command line's API is its commands and their flags. */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/public-api.txt");

  @Test
  void theFlagsAreThoseOfTheListing() throws IOException {
    CommandLine root = new Main(Shell.ofThisProcess()).commandLine(List.of());
    List<String> lines =
        Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
            .flatMap(PublicApiTest::linesOf)
            .sorted()
            .toList();
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(LISTING, String.join("\n", lines) + "\n");
    }

    assertThat(lines)
        .as("%s; a line that goes breaks users, and -Dgolden.update=true accepts that", LISTING)
        .containsExactlyElementsOf(Files.readAllLines(LISTING));
  }

  private static Stream<String> linesOf(CommandLine command) {
    return command.getCommandSpec().options().stream()
        .flatMap(flag -> namesOf(flag).map(name -> spelling(flag, name)))
        .map(flag -> command.getCommandSpec().qualifiedName() + "  " + flag);
  }

  /** A flag that is off by default gets a line for each of its forms. */
  private static Stream<String> namesOf(OptionSpec flag) {
    if (!flag.negatable()) {
      return Stream.of(flag.names());
    }
    String name = flag.longestName();
    return flag.userObject() instanceof Option<?> option && option.defaultText().equals("false")
        ? Stream.of(name, name.replaceFirst("--", "--no-"))
        : Stream.of(name.replaceFirst("--", "--[no-]"));
  }

  private static String spelling(OptionSpec flag, String name) {
    return name
        + (flag.arity().min() > 0 ? " " + flag.paramLabel() : "")
        + (flag.isMultiValue() ? "..." : "")
        + (flag.required() ? " (required)" : "");
  }
}
