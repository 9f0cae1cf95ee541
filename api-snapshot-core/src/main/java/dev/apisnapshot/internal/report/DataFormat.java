package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The two notations for maps of text. */
public enum DataFormat {
  JSON,
  YAML;

  /** Returns the format that a file's name asks for. */
  public static DataFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".yaml") || name.endsWith(".yml")) {
      return YAML;
    }
    if (name.endsWith(".json")) {
      return JSON;
    }
    throw new ApiSnapshotException(
        Diagnostic.in(
            file.toString(),
            "this file name does not show which format to write",
            "End it in .json, .yaml or .yml."));
  }

  /** Returns the text, with LF line ends and one at its end. */
  public String print(Map<String, ?> data) {
    if (this == YAML && isPrintable(data)) {
      return new Dump(
              DumpSettings.builder()
                  .setDefaultFlowStyle(FlowStyle.BLOCK)
                  .setSchema(new CoreSchema())
                  .setDereferenceAliases(true)
                  .build())
          .dumpToString(data);
    }
    ObjectWriter writer = new ObjectMapper().writer(JsonReport.layout());
    try {
      // JSON is YAML too. The YAML writer spoils a lone surrogate, and lets a name begin lines.
      String text =
          this == YAML
              ? writer
                  .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                  .writeValueAsString(data)
                  .replace("\u007F", "\\u007F")
              : LoneSurrogates.escapeIn(writer.writeValueAsString(data));
      return TerminalText.harmlessJson(text) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isPrintable(Object data) {
    return data instanceof Map<?, ?> map
        ? map.entrySet().stream()
            .allMatch(it -> isPrintable(it.getKey()) && isPrintable(it.getValue()))
        : TerminalText.harmlessLine(data.toString()).equals(data.toString());
  }

  /** Returns the maps, lists and values of a text, or nothing if it is not in this format. */
  public Optional<Object> parse(String text) {
    try {
      return Optional.ofNullable(
          this == JSON
              ? new ObjectMapper()
                  .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                  .readValue(LoneSurrogates.unescapeIn(text), Object.class)
              : new Load(LoadSettings.builder().build()).loadFromString(text));
    } catch (JsonProcessingException | YamlEngineException malformed) {
      return Optional.empty();
    }
  }
}
