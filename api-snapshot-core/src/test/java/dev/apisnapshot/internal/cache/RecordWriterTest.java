package dev.apisnapshot.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordWriterTest {
  private record Holder(List<?> values) {}

  @Test
  void givesBackEveryFormOfDeclaration() throws IOException, URISyntaxException {
    List<String> snapshots = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(getClass().getResource("/golden").toURI()))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".out")).toList()) {
        snapshots.addAll(List.of(Files.readString(file).split("(?m)^--.*$", -1)));
      }
    }
    assertThat(snapshots).isNotEmpty();
    for (String text : snapshots) {
      DeclarationSurface surface = DeclarationReader.read(text, "golden");

      DeclarationSurface again =
          RecordWriter.write(surface)
              .flatMap(bytes -> RecordReader.read(bytes, DeclarationSurface.class))
              .orElseThrow(() -> new AssertionError("Cannot be kept: " + text));

      assertThat(again).isEqualTo(surface);
      assertThat(DeclarationPrinter.print(again)).isEqualTo(DeclarationPrinter.print(surface));
    }
  }

  @Test
  void givesBackPlainValues() {
    Diagnostic warning = Diagnostic.at("a.js", 1, 2, "cause", "remedy").forEntry("./a");
    Holder holder = new Holder(List.of("\uD800", -1, -1L, -0.0, Optional.empty(), warning));

    assertThat(RecordReader.read(RecordWriter.write(holder).orElseThrow(), Holder.class))
        .contains(holder);
  }

  @Test
  void refusesOtherClassesAndBytesThatAreCutShort() {
    byte[] bytes = RecordWriter.write(new Holder(List.of("text"))).orElseThrow();

    assertThat(RecordWriter.write(new Holder(List.of(new Object())))).isEmpty();
    assertThat(RecordReader.read(Arrays.copyOf(bytes, bytes.length - 1), Holder.class)).isEmpty();
  }
}
