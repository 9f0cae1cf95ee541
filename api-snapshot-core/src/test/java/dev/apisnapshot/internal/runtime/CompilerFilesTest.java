package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerFilesTest {
  private static final String TYPES = "node_modules/@acme/http/index.d.ts";

  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder);
    project.exports("'./dist/index.js'");
  }

  private CompilerFiles withWebJar(String declarations) throws IOException {
    Map<String, String> content =
        Map.of("package.json", "{ \"name\": \"@acme/http\" }", "index.d.ts", declarations);
    Path jar =
        Files.write(
            project.path("http.jar"),
            Archives.jar(Archives.in("META-INF/resources/webjars/acme__http/1.0.0/", content)));
    Options options = project.options().classPath(List.of(jar)).build();
    InputFiles files = new PackageRoots(Settings.forRoots(options)).open(project.path("pkg"));
    return new CompilerFiles(
        PackageInputs.of(files, new Manifests(files), Settings.forSandbox(options)),
        project.path("compiler/typescript.js"));
  }

  @Test
  void aWebJarSeemsToBeInstalled() throws IOException {
    CompilerFiles files = withWebJar("first");

    for (String folder : List.of("node_modules", "node_modules/@acme", "node_modules/@acme/http")) {
      assertThat(files.ask("kind " + folder)).as(folder).isEqualTo("directory");
    }
    assertThat(files.ask("text " + TYPES)).isEqualTo("first");
    assertThat(files.ask("real " + TYPES)).endsWith("/package/" + TYPES);
    assertThat(files.ask("kind node_modules/@acme/other")).isNull();
  }

  @Test
  void anotherVersionOfItIsAnotherAnswer() throws IOException {
    String digest = CompilerFiles.digestOf(withWebJar("first").ask("text " + TYPES));

    assertThat(withWebJar("first").stillAnswers("text " + TYPES, digest)).isTrue();
    assertThat(withWebJar("second").stillAnswers("text " + TYPES, digest)).isFalse();
  }

  @Test
  void itHidesNoPackageThatIsInstalledFurtherUp() throws IOException {
    project.write(TYPES, "installed");
    CompilerFiles files = withWebJar("first");

    assertThat(files.ask("text " + TYPES)).isNull();
    assertThat(files.ask("text ../" + TYPES)).isEqualTo("installed");
  }
}
