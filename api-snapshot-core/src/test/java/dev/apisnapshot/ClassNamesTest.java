package dev.apisnapshot;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A name finds one class. Sources are read, as the front ends are not built before the core. */
class ClassNamesTest {
  @Test
  void noTwoClassesOfAnyModuleShareAName() throws IOException {
    List<Path> sources = new ArrayList<>(sourcesOf(Path.of("../api-snapshot-core")));
    for (Path frontEnd : FrontEndsTest.frontEnds()) {
      sources.addAll(sourcesOf(frontEnd));
    }

    Map<String, List<Path>> byName =
        sources.stream().collect(groupingBy(file -> file.getFileName().toString()));

    assertThat(byName).containsKeys("ApiSnapshots.java", "Main.java");
    assertThat(byName.values().stream().filter(files -> files.size() > 1)).isEmpty();
  }

  private static List<Path> sourcesOf(Path module) throws IOException {
    try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
      return files.filter(file -> file.getFileName().toString().matches("\\w+\\.java")).toList();
    }
  }
}
