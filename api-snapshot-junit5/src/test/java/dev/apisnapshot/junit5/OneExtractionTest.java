package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.PackageContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class OneExtractionTest {
  private Project project;

  @BeforeEach
  void buildPackage(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
  }

  @ApiSnapshot("greeter")
  static class ClassAndMethods {
    @ApiSnapshot("./greeter")
    void one() {}

    @ApiSnapshot("greeter")
    void two() {}
  }

  @Test
  void aClassAndItsMethodsShareOneResult() throws IOException {
    project.run(ClassAndMethods.class);
    Files.writeString(project.path("greeter/index.js"), "export function wave() {}");

    // Each extraction prints a text of its own, so one instance means one extraction.
    var texts =
        project.run(ClassAndMethods.class).failures().stream()
            .map(failure -> ((AssertionFailedError) failure).getActual().getEphemeralValue())
            .toList();

    assertThat(texts).hasSize(3).allSatisfy(text -> assertThat(text).isSameAs(texts.get(0)));
  }

  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Rebuilds {
    @ApiSnapshot("greeter")
    void first() {}

    @ApiSnapshot("greeter")
    void second(PackageContext context) {
      Project.write(context.packageRoot().resolve("index.js"), "export function farewell() {}");
    }
  }

  @Test
  void aPackageThatATestRebuildsIsReadAgain() {
    assertThat(project.run(Rebuilds.class).onlyFailure()).hasMessageContaining("farewell");
  }

  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class RebuildsOneOfTwo {
    @ApiSnapshot({"greeter", "other"})
    void first() {}

    @ApiSnapshot({"greeter", "other"})
    void second(PackageContext context) {
      if (context.packageName().equals("other")) {
        Project.write(context.packageRoot().resolve("index.js"), "export function farewell() {}");
      }
    }
  }

  @Test
  void aRebuiltPackageIsReadAgainBesideOneThatIsNot() {
    Project.build(project.path("other"), "wave");

    assertThat(project.run(RebuildsOneOfTwo.class).onlyFailure()).hasMessageContaining("farewell");
  }

  @Test
  void noResultOutlivesItsRun() throws IOException {
    project.run(ClassAndMethods.class);
    Files.delete(project.path("__snapshots__/greeter/index.snapshot.js"));

    assertThat(project.run(ClassAndMethods.class).failures()).isNotEmpty();
  }
}
