package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Path;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectArtifactsTest {
  private final MavenProject project = new MavenProject();
  private final ProjectArtifacts artifacts = new ProjectArtifacts(project);

  @BeforeEach
  void describeModule() {
    project.setGroupId("com.example");
    project.setArtifactId("widgets");
    project.getBuild().setOutputDirectory("classes");
    project.setArtifacts(Set.of(artifact("org.mvnpm", "htm", "htm.jar")));
  }

  private static Artifact artifact(String group, String name, String file) {
    Artifact artifact =
        new DefaultArtifact(
            group, name, "3.1.1", "test", "jar", null, new DefaultArtifactHandler());
    artifact.setFile(new File(file));
    return artifact;
  }

  @Test
  void coordinatesNameADependency() {
    assertThat(artifacts.resolve("org.mvnpm:htm")).isEqualTo("htm.jar");
    assertThat(artifacts.resolve("org.mvnpm:htm:3.1.1")).isEqualTo("htm.jar");
    assertThat(artifacts.classPath()).containsExactly(Path.of("classes"), Path.of("htm.jar"));
    assertThatThrownBy(() -> artifacts.resolve("org.mvnpm:htm:2.0.0"))
        .hasMessageContaining("org.mvnpm:htm:2.0.0 is neither this module nor one of its");
  }

  @Test
  void theModuleItselfIsItsJarOnceThisBuildHasMadeOne() {
    assertThat(artifacts.resolve("com.example:widgets")).isEqualTo("classes");
    project.setArtifact(artifact("com.example", "widgets", "widgets.jar"));

    assertThat(artifacts.resolve("com.example:widgets")).isEqualTo("widgets.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/js", "classpath:htm", "C:web", "C:\\web"})
  void otherArgumentsStay(String argument) {
    assertThat(artifacts.resolve(argument)).isEqualTo(argument);
  }
}
