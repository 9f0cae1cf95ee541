package dev.apisnapshot.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plugin cannot see the catalogue of options when it runs, so they are compared here. */
class ExtensionTest {
  @Test
  void eachOptionHasAPropertyAndNoOtherIsThere() {
    assertThat(ExtensionValues.getters().keySet())
        .containsExactlyInAnyOrderElementsOf(offered().map(Option::name).toList());
  }

  static Stream<Option<?>> offered() {
    return Option.all().stream().filter(Option::isOffered);
  }

  @ParameterizedTest
  @MethodSource("offered")
  void aPropertyIsLazyAndHasTheShapeOfItsOption(Option<?> option) {
    String type = ExtensionValues.getters().get(option.name()).getGenericReturnType().getTypeName();
    // A collection of files is no provider, so ApiSnapshotTask reads each by its name.
    boolean files = List.of(Option.PACKAGES, Option.CLASS_PATH).contains(option);

    assertThat(type.replaceAll("\\w+\\.", ""))
        .matches(
            switch (option.shape()) {
              case FLAG -> "Property<Boolean>";
              case NUMBER -> "Property<Integer>";
              case TEXT -> "Property<String>|RegularFileProperty";
              case LIST -> files ? "ConfigurableFileCollection" : "ListProperty<.+>";
              case MAP -> "MapProperty<String, .+>";
            });
  }

  @Test
  void onlyTheWorkerNamesAClassOfTheCore() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.getParent().endsWith("worker")) {
          assertThat(Files.readString(file))
              .as(file.toString())
              .doesNotContainPattern("import (static )?dev\\.apisnapshot\\.(?!gradle\\.bridge)");
        }
      }
    }
  }
}
