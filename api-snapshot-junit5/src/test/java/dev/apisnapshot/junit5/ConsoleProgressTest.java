package dev.apisnapshot.junit5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.ExportNames;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.SnapshotContext;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ConsoleProgressTest {
  private static CompletableFuture<String> line;
  private static Options.Builder options;

  private final PrintStream console = System.out;
  private Project project;

  /** Makes a check last until it has shown progress. */
  public static class WaitsForALine implements Hooks {
    @Override
    public void editExports(SnapshotContext context, ExportNames exports) {
      line.orTimeout(2, TimeUnit.MINUTES).join();
    }
  }

  @ApiSnapshot(value = "greeter", hooks = WaitsForALine.class)
  static class Annotated {}

  static class Factory {
    @TestFactory
    Stream<DynamicNode> api() {
      return ApiSnapshotTests.builder(options.build()).build();
    }
  }

  @BeforeEach
  void listenToTheConsole(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
    options = Options.builder().cwd(root).packages(Path.of("greeter")).systemProperties(Map.of());
    line = new CompletableFuture<>();
    System.setOut(
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8) {
          @Override
          public void println(String text) {
            line.complete(text);
          }
        });
  }

  @AfterEach
  void restoreTheConsole() {
    System.setOut(console);
  }

  @Test
  void anAnnotationShowsProgress() {
    assertThat(project.run(Annotated.class).failures()).isEmpty();
    assertThat(line.join()).startsWith("greeter: after ");
  }

  @Test
  void aFactoryShowsProgress() {
    options.hooks(new WaitsForALine());

    assertThat(project.run(Factory.class).failures()).isEmpty();
    assertThat(line.join()).startsWith("greeter: after ");
  }

  @Test
  void aFactoryKeepsTheListenerOfItsOptions() {
    List<String> heard = new CopyOnWriteArrayList<>();
    options.progress((name, done, total) -> heard.add(name));

    project.run(Factory.class);

    assertThat(heard).contains("greeter");
  }
}
