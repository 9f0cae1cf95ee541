package dev.apisnapshot.internal.optionsfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.config.CommandKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptedItemsTest {
  private static final String BLOCK = "  - export: b\n    reason: Why.\n";
  private static final String FLOW = "{export: b, reason: Why.}";
  private static final String OLD = "{export: a, reason: x}";

  @TempDir Path folder;

  /** What stands between « and » is added. */
  static Stream<String> files() {
    return Stream.of(
        "«accepted:\n" + BLOCK + "»",
        "# only a comment«\naccepted:\n" + BLOCK + "»",
        "---\nstrict: yes # why\n«accepted:\n" + BLOCK + "»...\n",
        "exclude:\n- ./a\n«accepted:\n- export: b\n  reason: Why.\n»",
        "env:\n    A: b\n«accepted:\n    - export: b\n      reason: Why.\n»",
        "env:\n\tA: b\n«accepted:\n\t- export: b\n\t  reason: Why.\n»",
        " strict: yes\n« accepted:\n   - export: b\n     reason: Why.\n»",
        "accepted: # none yet\n«" + BLOCK + "»strict: yes\n",
        "accepted:\n  - export: a\n    reason: x # 😀\n«" + BLOCK + "»\n# next\nstrict: yes\n",
        "accepted:\n-   export: a\n    reason: x«\n-   export: b\n    reason: Why.»",
        "accepted:\n  - export: a\n    reason: >\n      x\n      y\n«" + BLOCK + "»\nstrict: yes\n",
        "accepted:\n  - export: a\n    reason: x\n      y\n«" + BLOCK + "»",
        "accepted:\n  -\n    export: a\n    reason: x\n«" + BLOCK + "»",
        "accepted:\n  - {export: a, reason: &r x}\n  - export: c\n    reason: *r\n«" + BLOCK + "»",
        "accepted:\n  - " + OLD + " # a\n«  - " + FLOW + "\n»",
        "accepted: [«" + FLOW + "»] # none\n",
        "accepted: [{export: 😀, reason: x}«, " + FLOW + "»]\n",
        "accepted: [\n  " + OLD + "«,» # a\n«  " + FLOW + "\n»]\n",
        "accepted: [\n  " + OLD + ",\n«  " + FLOW + ",\n»]\n",
        "{strict: yes«, accepted: [" + FLOW + "]»}",
        "{«accepted: [" + FLOW + "]»}\n");
  }

  @ParameterizedTest
  @MethodSource("files")
  void anItemIsAddedInTheStyleOfTheFile(String marked) throws IOException {
    for (String newline : marked.matches("(?s)[^«]*\n.*") ? List.of("\n", "\r\n") : List.of("\n")) {
      String text = marked.replace("\n", newline);
      Files.writeString(file(), text.replaceAll("(?s)«.*?»", ""));

      add("b", "Why.");
      add("b", "A second time.");

      assertThat(Files.readString(file())).isEqualTo(text.replaceAll("[«»]", ""));
    }
  }

  @Test
  void nullGivesWay() throws IOException {
    Files.writeString(file(), "accepted: ~ # none\n");

    add("b", "Why.");

    assertThat(file()).hasContent("accepted: # none\n" + BLOCK);
  }

  static Stream<Arguments> encodings() {
    return Stream.of(
        arguments("\uFEFF", Charset.forName("UTF-8")),
        arguments("\uFEFF", Charset.forName("UTF-16LE")),
        arguments("\uFEFF", Charset.forName("UTF-16BE")),
        arguments("", ISO_8859_1));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void theBytesOfTheFileStay(String mark, Charset charset) throws IOException {
    String text = mark + "# Größe\naccepted: [] # é\n";
    Files.writeString(file(), text, charset);

    add("b", "Why.");

    assertThat(file()).hasBinaryContent(text.replace("[]", "[" + FLOW + "]").getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b # c",
        "null",
        "1.10",
        "*x",
        "- a",
        "\"\\'",
        "a\nb\t\u001B\u00A0\u2028",
        "[a], {b}",
        "$1😀\uD800"
      })
  void anyTextComesBack(String text) throws IOException {
    for (String start : List.of("", "accepted: []")) {
      Files.writeString(file(), start);

      add(text, text);

      assertThat(stored()).containsExactly(item(text, text));
    }
  }

  @Test
  void parallelRunsLoseNothingAndAKilledOneBlocksNobody() throws IOException {
    Files.createFile(folder.resolve(".api-snapshot.lock"));
    Files.writeString(folder.resolve(".api-snapshot-1f.tmp"), "accep");

    IntStream.range(0, 16).parallel().forEach(number -> add("e" + number, "Why."));

    assertThat(stored()).hasSize(16);
    assertThat(folder.toFile().list()).containsExactly("api-snapshot.yaml");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsStay() throws IOException {
    Path shared = Files.writeString(folder.resolve("shared.yaml"), "");
    Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rw-rw----"));
    Files.createSymbolicLink(file(), shared);

    add("b", "Why.");

    assertThat(shared).hasContent("accepted:\n" + BLOCK);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(shared)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void anEditThatDoesNotReadBackIsNotStored() throws IOException {
    Files.writeString(file(), "null\n");

    assertThatThrownBy(() -> add("b", "Why.")).hasMessageContaining("Nothing was changed.");
    assertThat(file()).hasContent("null\n");
  }

  private Path file() {
    return folder.resolve("api-snapshot.yaml");
  }

  private void add(String export, String reason) {
    AcceptedItems.addTo(folder, List.of(item(export, reason)));
  }

  private static AcceptedChange item(String export, String reason) {
    return AcceptedChange.of(Map.of("export", export, "reason", reason));
  }

  private List<AcceptedChange> stored() {
    return OptionsFile.read(folder, CommandKind.CHECK).build().accepted();
  }
}
