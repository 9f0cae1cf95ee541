package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.maven.plugin.MojoExecution;
import org.junit.jupiter.api.Test;

class AcceptingCallTest {
  @Test
  void repeatsThePhaseOrTheGoalWithOnlyOurProperties() {
    MojoExecution execution = new MojoExecution(null, "diff", "default-cli");
    assertThat(AcceptingCall.of(execution, Map.of("snapshot.from", "v1", "password", "secret")))
        .matches("mvn api-snapshot:diff \"?-Dsnapshot.from=v1\"? -Dsnapshot.accept=\"REASON\"");

    execution.setLifecyclePhase("verify");
    assertThat(AcceptingCall.of(execution, Map.of()))
        .isEqualTo("mvn verify -Dsnapshot.accept=\"REASON\"");
  }
}
