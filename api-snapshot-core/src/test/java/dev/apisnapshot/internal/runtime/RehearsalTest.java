package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.runtime.engine.Realm;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** Nobody waits for the rehearsal in a run, so only this would notice that it fails. */
  @Test
  void theInspectorDescribesTheSample() {
    // It also turns the assertions of GraalJS off, which must happen before that is loaded.
    RuntimeExtractor.prepare();
    try (Realm realm = Realm.open()) {
      assertThat(Rehearsal.describeSample(realm)).contains("\"text\"", "\"run\"", "\"Type\"");
    }
  }
}
