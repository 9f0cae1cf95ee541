package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SchemaSnapshotTest {
  @Test
  void aWrongShapeIsLocated() {
    fails("/* header */\n[]", "2: expected a JSON object");
    fails("", "1: expected a JSON object");
    fails("{\n\"A\": { \"output\": {} },\n\"B\": {}\n}", "3: `B` has no schema");
  }

  @Test
  void whatIsTooLargeIsLocated() {
    fails(
        "\n" + "[".repeat(1001),
        "2: Document nesting depth (1001) exceeds the maximum allowed (1000)");
    fails("\n[1e9999999999]", "2: a number is out of range");
  }

  private static void fails(String text, String message) {
    assertThatThrownBy(() -> SchemaSnapshot.read(text, "a.jsonc")).hasMessage("a.jsonc:" + message);
  }
}
