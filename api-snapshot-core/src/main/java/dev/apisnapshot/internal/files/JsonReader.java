package dev.apisnapshot.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON with Jackson's streaming parser, which starts much sooner than its mapper. */
public final class JsonReader {
  // Readers of the tree recurse, and must not run out of stack.
  private static final int MAX_DEPTH = 200;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private JsonReader() {}

  /** Returns the one value in the text, or throws a located error that ends with the remedy. */
  public static Json read(String text, String displayName, String remedy) {
    try (JsonParser parser = FACTORY.createParser(LoneSurrogates.unescapeIn(text))) {
      try {
        return whole(parser);
      } catch (StreamConstraintsException e) {
        throw new ApiSnapshotException(
            Diagnostic.at(
                displayName,
                parser.currentLocation().getLineNr(),
                0,
                "the JSON is past a limit: " + withoutParserAdvice(e.getOriginalMessage()),
                "Flatten or shorten it there."),
            e);
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
      throw new ApiSnapshotException(
          Diagnostic.at(
              displayName,
              Math.max(at.getLineNr(), 0),
              Math.max(at.getColumnNr(), 0),
              "invalid JSON: " + withoutParserAdvice(e.getOriginalMessage()),
              remedy),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json whole(JsonParser parser) throws IOException {
    Json value = value(parser, parser.nextToken());
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "text follows the end of the value");
    }
    return value;
  }

  private static Json value(JsonParser parser, JsonToken token) throws IOException {
    if (token == null) {
      throw new JsonParseException(parser, "the file is empty");
    }
    int line = parser.currentTokenLocation().getLineNr();
    return switch (token) {
      case START_OBJECT -> new Json.Fields(fields(parser), line);
      case START_ARRAY -> new Json.Items(items(parser), line);
      case VALUE_STRING -> new Json.Text(parser.getText(), line);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Numeral(parser.getText(), line);
      case VALUE_TRUE, VALUE_FALSE -> new Json.Flag(token == JsonToken.VALUE_TRUE, line);
      case VALUE_NULL -> new Json.Null(line);
      default -> throw new JsonParseException(parser, "expected a value");
    };
  }

  /** As in JavaScript, a repeated name keeps its first place and its last value. */
  private static Map<String, Json> fields(JsonParser parser) throws IOException {
    Map<String, Json> fields = new LinkedHashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      fields.put(name, value(parser, parser.nextToken()));
    }
    return Collections.unmodifiableMap(fields);
  }

  private static List<Json> items(JsonParser parser) throws IOException {
    List<Json> items = new ArrayList<>();
    for (JsonToken next = parser.nextToken();
        next != JsonToken.END_ARRAY;
        next = parser.nextToken()) {
      items.add(value(parser, next));
    }
    return List.copyOf(items);
  }

  /** Jackson's messages end in its own settings and source markers, which a user cannot act on. */
  private static String withoutParserAdvice(String message) {
    return message
        .replaceFirst(
            "(?s)( \\((start marker|for \\w+ starting|not recognized as)|: enable `).*", "")
        .replaceFirst(", from `[^`]*`", "");
  }
}
