package dev.apisnapshot.internal.openpkg;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.SchemaTarget;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Schemas accept and reject the sample values as tsc does. */
class DataTypesTest {
  private static final Pattern TYPE =
      Pattern.compile(
          "(?m)(?:^// accepts (.*)\\n)?(?:^// rejects (.*)\\n)?^export (?!declare)\\w+ (\\w+)");

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void schemasAgreeWithTheCompiler(SchemaTarget target) throws IOException {
    String text;
    try (InputStream file = getClass().getResourceAsStream("/openpkg/data-types.d.ts")) {
      text = new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
    Example example =
        Example.of(new Project(root), text, OpenPkgOptions.defaults().withSchemaTarget(target));
    List<String> wrong = new ArrayList<>();
    int judged = 0;
    for (Matcher type = TYPE.matcher(text); type.find(); ) {
      JsonNode export = example.export(type.group(3));
      Schema schema = Validators.schemaOf(example.json(), export, target);
      // OpenAPI 3.0 has neither tuples nor patterns for keys, so it must let more through.
      boolean approximate = export.toString().matches(".*x-ts-(prefix-items|pattern-properties).*");
      for (boolean accepted : approximate ? List.of(true) : List.of(true, false)) {
        for (JsonNode value :
            Example.parse("[" + Objects.toString(type.group(accepted ? 1 : 2), "") + "]")) {
          judged++;
          if (Validators.accepts(schema, value) != accepted) {
            wrong.add(type.group(3) + (accepted ? " must accept " : " must reject ") + value);
          }
        }
      }
    }

    assertThat(wrong).isEmpty();
    assertThat(judged).isGreaterThan(200);
  }
}
