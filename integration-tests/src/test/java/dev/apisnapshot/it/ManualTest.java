package dev.apisnapshot.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what the manual tells users to copy to the examples, which the build runs. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SNIPPET =
      Pattern.compile("<!-- from (\\S+) -->\n```\\w*\n(.*?)```", Pattern.DOTALL);
  private static final Pattern ONLY_FOR_OUR_BUILD =
      Pattern.compile(".*(<name>Example|never published|<maven\\.(install|deploy)\\.skip>).*\n");
  private static final Pattern COMMAND =
      Pattern.compile("^bin/api-snapshot (\\S+) +#", Pattern.MULTILINE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/junit.md",
        "docs/maven.md",
        "docs/kotlin.md",
        "docs/generated-clients.md"
      })
  void eachSnippetIsInTheFileThatItNames(String page) throws IOException {
    List<MatchResult> snippets = SNIPPET.matcher(read(page)).results().toList();

    assertThat(snippets).isNotEmpty();
    for (MatchResult snippet : snippets) {
      String source = ONLY_FOR_OUR_BUILD.matcher(read(snippet.group(1))).replaceAll("");
      assertThat(unindented(source)).contains(unindented(snippet.group(2)));
    }
  }

  @Test
  void theFirstCommandOfTheReadmeFindsMatchingSnapshots() throws IOException {
    MatchResult command = COMMAND.matcher(read("README.md")).results().findFirst().orElseThrow();
    Options options =
        Options.builder()
            .cwd(ROOT)
            .packages(Path.of(command.group(1)))
            // With CI set and no update asked for, this test can write nothing.
            .hostEnvironment(Map.of("CI", "true"))
            .systemProperties(Map.of())
            .build();

    assertThat(ApiSnapshots.check(options).status()).isEqualTo(Status.MATCH);
  }

  private static String read(String file) throws IOException {
    return Files.readString(ROOT.resolve(file));
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }
}
