package dev.apisnapshot.internal.surface;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads and prints the JSON of schemas, with numbers as they are on every JDK. */
public final class SchemaJson {
  // A stored snapshot starts with a comment, and a formatter may have added commas to it.
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private SchemaJson() {}

  /** Returns the text with one value on each line. */
  public static String print(JsonNode json) {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    try {
      return MAPPER
              .writer(
                  new DefaultPrettyPrinter(separators)
                      .withObjectIndenter(lines)
                      .withArrayIndenter(lines))
              .writeValueAsString(json)
          + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the tree, or throws an error that is located in the named file. */
  public static JsonNode read(String text, String displayName) {
    try (JsonParser parser = MAPPER.createParser(LoneSurrogates.unescapeIn(text))) {
      try {
        JsonNode json = MAPPER.readTree(parser);
        return json == null ? MissingNode.getInstance() : json;
      } catch (JsonProcessingException | NumberFormatException e) {
        // Not every failure knows its place: a limit that is exceeded does not.
        int line = parser.currentLocation().getLineNr();
        String cause =
            e instanceof JsonProcessingException it
                ? it.getOriginalMessage()
                : "a number is out of range";
        throw new ApiSnapshotException(
            Diagnostic.at(displayName, line, 0, cause.replaceFirst(", from `[^`]*`", ""), ""), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the line of a top-level field of valid JSON, or else that on which the JSON starts. */
  public static int lineOf(@Nullable String field, String text) {
    try (JsonParser parser = MAPPER.createParser(LoneSurrogates.unescapeIn(text))) {
      parser.nextToken();
      int line = parser.currentTokenLocation().getLineNr();
      while (field != null && parser.nextToken() == JsonToken.FIELD_NAME) {
        if (field.equals(parser.currentName())) {
          line = parser.currentTokenLocation().getLineNr();
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
