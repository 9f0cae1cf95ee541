package dev.apisnapshot.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CombinedRepositoriesTest {
  @Test
  void findsAReleaseThatOnlyAPublishingRepositoryHas() throws IOException {
    var all = new CombinedRepositories(holding("1.0.0"), List.of(holding("1.0.0", "1.1.0")));

    assertThat(all.versionsOf("a:b", "+")).containsExactly("1.0.0", "1.1.0");
    assertThat(all.fetch("1.1.0")).contains(Path.of("1.1.0"));
    assertThat(all.fetch("1.2.0")).isEmpty();
    assertThat(all.warnings()).isEmpty();
  }

  @Test
  void silenceIsNeverTakenForNoRelease() {
    var all = new CombinedRepositories(holding("1.1.0-SNAPSHOT"), List.of(new Silent()));

    assertThatIOException().isThrownBy(() -> all.versionsOf("a:b", "+")).withMessage("it is down");
    assertThatIOException().isThrownBy(() -> all.fetch("1.0.0")).withMessage("it is down");
  }

  @Test
  void silenceIsAWarningWhereAnotherHasARelease() throws IOException {
    var all = new CombinedRepositories(holding(), List.of(new Silent(), holding("1.0.0")));

    assertThat(all.versionsOf("a:b", "+")).containsExactly("1.0.0");
    assertThat(all.fetch("1.0.0")).contains(Path.of("1.0.0"));
    assertThat(all.warnings()).containsExactly("A later release may be missed, as it is down");
  }

  @Test
  void theProjectsOwnRepositoriesMustAnswer() {
    var all = new CombinedRepositories(new Silent(), List.of(holding("1.0.0")));

    assertThatIOException().isThrownBy(() -> all.versionsOf("a:b", "+"));
  }

  private static ModuleRepositories holding(String... versions) {
    return new ModuleRepositories() {
      @Override
      public List<String> versionsOf(String module, String selector) {
        return List.of(versions);
      }

      @Override
      public Optional<Path> fetch(String notation) {
        return Optional.of(notation).filter(List.of(versions)::contains).map(Path::of);
      }
    };
  }

  private static final class Silent implements ModuleRepositories {
    @Override
    public List<String> versionsOf(String module, String selector) throws IOException {
      throw new IOException("it is down");
    }

    @Override
    public Optional<Path> fetch(String notation) throws IOException {
      throw new IOException("it is down");
    }
  }
}
