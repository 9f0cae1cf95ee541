package dev.apisnapshot.it;

import static dev.apisnapshot.it.ManualPage.ROOT;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.it.ManualPage.Block;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares what the manual shows with the examples and with real runs. The property {@code page}
 * picks pages by a part of their path, and {@code manual.print} prints the transcripts.
 */
class ManualTest {
  private static final Set<String> TYPED_BY_USERS =
      Set.of("sh", "xml", "yaml", "java", "kotlin", "groovy", "scala", "properties");
  private static final Pattern ONLY_FOR_OUR_BUILD =
      Pattern.compile(".*(<name>Example|never published|<maven\\.(install|deploy)\\.skip>).*\n");
  private static final Pattern COMMAND =
      Pattern.compile("^bin/api-snapshot (\\S+) +#", Pattern.MULTILINE);
  private static final Pattern STRING_LITERAL = Pattern.compile("\"[^\"\n]*\"");
  private static final Map<String, String> TRANSCRIPTS = new HashMap<>();

  @TempDir static Path stories;

  static Stream<ManualPage> pages() throws IOException {
    String part = System.getProperty("page", "");
    return ManualPage.all().stream().filter(page -> page.toString().contains(part));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachBlockIsInTheFileOrTheRunThatItNames(ManualPage page) throws IOException {
    for (Block block : page.blocks()) {
      if (block.mark().isEmpty()) {
        assertThat(block.language())
            .as("%s does not say where this is from:%n%s", page, block.text())
            .isIn(TYPED_BY_USERS);
      } else if (block.mark().equals("from")) {
        String file = Files.readString(ROOT.resolve(block.source()));
        assertShows(page, block, ONLY_FOR_OUR_BUILD.matcher(file).replaceAll(""));
      } else if (Files.exists(ManualStory.fileOf(block.source()))) {
        assertShows(page, block, transcriptOf(block.source()));
      } else {
        // It needs a compiler or Gradle, so a script compares it with the log of that build.
        assertThat(
                Pattern.compile("(?m)^ *shown " + block.source() + "$").matcher(scripts()).find())
            .as("%s: no story and no script shows %s", page, block.source())
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(ManualPage page) throws IOException {
    assertThat(page.links())
        .allSatisfy(
            link -> {
              String[] pathAndAnchor = link.split("#", 2);
              Path target =
                  link.startsWith("#") ? page.file() : page.file().resolveSibling(pathAndAnchor[0]);
              assertThat(target).exists();
              if (pathAndAnchor.length > 1) {
                assertThat(ManualPage.at(target).anchors()).contains(pathAndAnchor[1]);
              }
            });
  }

  /** A heading in backticks quotes a message, which users search the page for. */
  @Test
  void eachMessageThatTroubleshootingQuotesIsPrinted() throws IOException {
    List<String> messages =
        ManualPage.at(ROOT.resolve("docs/troubleshooting.md")).headings().stream()
            .filter(heading -> heading.startsWith("`"))
            .map(heading -> heading.replace("`", ""))
            .toList();
    String transcript = transcriptOf("troubleshooting");
    // The rest need a compiler, a git remote, a full heap or a wait.
    List<String> literals = stringLiteralsOfTheCore();

    assertThat(messages).isNotEmpty();
    assertThat(messages)
        .as("messages that are neither in the story nor in the sources")
        .filteredOn(message -> !transcript.contains(message))
        .filteredOn(message -> literals.stream().noneMatch(it -> it.contains(message)))
        .isEmpty();
  }

  @Test
  void theReadmeLinksToEachPage() throws IOException {
    List<Path> linked =
        readme().links().stream().map(link -> ROOT.resolve(link.split("#", 2)[0])).toList();

    assertThat(ManualPage.all().stream().skip(1).map(ManualPage::file)).isSubsetOf(linked);
  }

  @Test
  void theFirstCommandOfTheReadmeFindsMatchingSnapshots() throws IOException {
    MatchResult command = COMMAND.matcher(readme().text()).results().findFirst().orElseThrow();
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

  /** Three dots in a block stand for any text, and indentation does not count. */
  private static void assertShows(ManualPage page, Block block, String source) {
    String rest = unindented(source);
    for (String piece : unindented(block.text()).split("\\s*\\.\\.\\.\\s*", -1)) {
      assertThat(rest).as("%s, %s %s", page, block.mark(), block.source()).contains(piece);
      rest = rest.substring(rest.indexOf(piece) + piece.length());
    }
  }

  private static String transcriptOf(String story) throws IOException {
    if (!TRANSCRIPTS.containsKey(story)) {
      TRANSCRIPTS.put(story, ManualStory.transcriptOf(story, stories.resolve(story + "/project")));
      if (Boolean.getBoolean("manual.print")) {
        System.out.println("=== " + story + "\n" + TRANSCRIPTS.get(story));
      }
    }
    return TRANSCRIPTS.get(story);
  }

  private static String scripts() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(ROOT.resolve("scripts/checks"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".sh")).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private static List<String> stringLiteralsOfTheCore() throws IOException {
    List<String> literals = new ArrayList<>();
    try (Stream<Path> files = Files.walk(ROOT.resolve("api-snapshot-core/src/main/java"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".java")).toList()) {
        STRING_LITERAL
            .matcher(Files.readString(file))
            .results()
            .forEach(it -> literals.add(it.group()));
      }
    }
    return literals;
  }

  private static ManualPage readme() throws IOException {
    return ManualPage.at(ROOT.resolve("README.md"));
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }
}
