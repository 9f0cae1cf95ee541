package dev.apisnapshot.internal.toolchains;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A package whose ES module imitates a compiler's output. */
final class CompiledPackage {
  private static final String SNAPSHOT = "out/index.snapshot.js";

  final Project project;

  CompiledPackage(Path folder) {
    project = new Project(folder);
    project.exports("'./main.js'");
  }

  PackageResult check(String script) {
    project.write("pkg/main.js", script);
    return project.check();
  }

  /** Records the script, and returns its snapshot without the header. */
  String record(String script) {
    project.write("pkg/main.js", script);
    assertThat(project.update().errors()).isEmpty();
    return project.read(SNAPSHOT).split(" \\*/\n", 2)[1];
  }

  /** Returns how the script differs from what is stored. */
  List<String> changesIn(String script) {
    PackageResult result = check(script);
    assertThat(result.errors()).isEmpty();
    return result.changes().stream().map(it -> it.bump() + ": " + it.message()).toList();
  }

  void storeInFormatOne(String snapshot) {
    record("export {}");
    project.edit("out/package.snapshot.json", it -> it.replace("\"format\": 2", "\"format\": 1"));
    project.edit(SNAPSHOT, it -> it.replace("(format 2)", "(format 1)") + "\n" + snapshot);
  }

  /** Asserts that a check under CI matches and writes nothing, and that a guarded update passes. */
  PackageResult assertStillMatches(String script) {
    project.write("pkg/main.js", script);
    Map<String, String> stored = project.snapshots();
    PackageResult result = project.check(options -> options.hostEnvironment(Map.of("CI", "true")));
    assertThat(result.changes()).isEmpty();
    assertThat(result.passed()).isTrue();
    assertThat(project.snapshots()).isEqualTo(stored);
    assertThat(project.check(options -> options.update(true).guardBreaking(true)).passed())
        .isTrue();
    return result;
  }
}
