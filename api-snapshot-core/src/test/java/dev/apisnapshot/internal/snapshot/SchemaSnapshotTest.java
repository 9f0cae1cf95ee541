package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.internal.surface.SchemaSurface;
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

  @Test
  void theSpellingOfANumberIsNoDrift() {
    assertThat(withMaximum("0e3").sameAs(withMaximum("0"))).isTrue();
    assertThat(withMaximum("100.0").sameAs(withMaximum("100"))).isTrue();
    assertThat(withMaximum("100.5").sameAs(withMaximum("100"))).isFalse();
    assertThat(withMaximum("\"100\"").sameAs(withMaximum("100"))).isFalse();
  }

  private static SchemaSurface withMaximum(String number) {
    return SchemaSnapshot.read("{\"A\": {\"output\": {\"maximum\": " + number + "}}}", "a.jsonc");
  }

  private static void fails(String text, String message) {
    assertThatThrownBy(() -> SchemaSnapshot.read(text, "a.jsonc")).hasMessage("a.jsonc:" + message);
  }
}
