package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private Project project;

  @BeforeEach
  void buildPackages(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
    Project.build(project.path("waver"), "wave");
  }

  @ApiSnapshot("greeter")
  static class OnClass {}

  static class OnMethod {
    @ApiSnapshot("waver")
    void api() {}
  }

  @Test
  void allTestsOfARunShareOnePage() {
    Path page = project.path("target/api-snapshot/report.html");
    project.run(OnClass.class);
    assertThat(page).doesNotExist();

    project.with("snapshot.report", "true").run(OnClass.class, OnMethod.class);
    assertThat(page).content().contains("function greet()", "function wave()");

    project.run(OnMethod.class);
    assertThat(page).content().contains("function wave()").doesNotContain("function greet()");
  }

  @Test
  void strictFailsTheTestOfThePackage() {
    Project.write(project.path("greeter/index.js"), "export function greet() {} export var extra");

    Run run = project.with("snapshot.strict", "true").run(OnClass.class);

    assertThat(run.outcomes()).contains("greeter: package FAILED");
    assertThat(run.onlyFailure()).hasMessageContaining("1 export has no declaration: `extra`");
  }
}
