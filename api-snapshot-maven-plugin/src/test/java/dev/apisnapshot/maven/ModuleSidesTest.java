package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** scripts/checks/check-release-gate.sh asks a real repository. */
class ModuleSidesTest {
  private static final Path PACKAGE = Path.of("web.zip").toAbsolutePath();

  private final MavenProject project = new MavenProject();

  /** Has no file, so that the error says what was asked for. */
  private static final class OnlyListed implements ArtifactRepositories {
    @Override
    public List<String> versionsOf(ArtifactCoordinates range) {
      return List.of("1.0");
    }

    @Override
    public Optional<Path> fetch(ArtifactCoordinates exact) {
      return Optional.empty();
    }
  }

  @BeforeEach
  void describeModule() {
    project.setGroupId("com.acme");
    project.setArtifactId("web");
    project.setVersion("1.1");
    project.getBuild().setOutputDirectory("classes");
    project.setArtifacts(Set.of(artifact("jar", null, new File("old.jar"))));
  }

  private static Artifact artifact(String type, String classifier, File file) {
    Artifact artifact =
        new DefaultArtifact(
            "com.acme", "old", "0.9", "test", type, classifier, new DefaultArtifactHandler(type));
    artifact.setFile(file);
    return artifact;
  }

  private DiffOptions between(String from, String to) {
    Options options = Options.builder().packages(PACKAGE).build();
    return new ModuleSides(new ProjectArtifacts(project), OnlyListed::new, options)
        .between(from, to);
  }

  @Test
  @SuppressWarnings("deprecation") // A plugin attaches through a component that only Maven has.
  void theDefaultIsTheLatestReleaseOfTheArtifactThatShipsThePackage() {
    assertThatThrownBy(() -> between(null, null)).hasMessageStartingWith("com.acme:web:1.0: ");

    project.addAttachedArtifact(artifact("zip", "js", PACKAGE.toFile()));

    assertThatThrownBy(() -> between(null, null)).hasMessageStartingWith("com.acme:web:zip:js:1.0");
  }

  @Test
  void aDependencyIsNotFetchedAgainButAnotherVersionOfItIs() {
    for (String side : List.of("com.acme:old", "com.acme:old:0.9")) {
      assertThat(between(side, null).oldSide().location()).contains("old.jar");
      assertThat(between(side, null).oldSide().projectVersion()).contains("0.9");
    }
    assertThatThrownBy(() -> between("com.acme:old:0.8", null))
        .hasMessageStartingWith("com.acme:old:0.8: the repositories have no such file");
  }

  @Test
  void theModuleIsNotComparedWithItselfByItsOwnVersion() {
    assertThatThrownBy(() -> between("com.acme:web:1.1", null))
        .hasMessageContaining("no such file");
    assertThat(between("com.acme:web:1.1", "next").oldSide().location()).contains("classes");
  }

  @Test
  void theOtherSidesGoToTheCoreWithTheProjectsVersion() {
    for (String side : List.of("last-release", "npm:web", "npm:@acme/web@1", "git:v1:api")) {
      assertThat(between(side, null).oldSide().location()).contains(side);
      assertThat(between(side, null).newSide().projectVersion()).contains("1.1.0");
    }
  }
}
