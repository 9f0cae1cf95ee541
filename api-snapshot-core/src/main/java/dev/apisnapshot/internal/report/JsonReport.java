package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** The result of a run as JSON. It is pure ASCII, so no terminal or charset can spoil it. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes one value. */
  interface Part {
    void write(JsonGenerator json) throws IOException;
  }

  public static String of(CheckResult result) {
    return ofPackages(
        result.packages().stream().<Part>map(one -> json -> writePackage(json, one)).toList());
  }

  static String ofPackages(List<Part> packages) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.setPrettyPrinter(layout());
      json.writeStartObject();
      json.writeArrayFieldStart("packages");
      for (Part one : packages) {
        one.write(json);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static DefaultPrettyPrinter layout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static void writePackage(JsonGenerator json, PackageResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", result.name());
    json.writeStringField("status", result.status().label());
    json.writeStringField("bump", result.bump().label());
    json.writeArrayFieldStart("changes");
    for (Change change : result.changes()) {
      json.writeStartObject();
      json.writeStringField("entry", change.entry().orElse(null));
      json.writeStringField("export", change.export().orElse(null));
      json.writeStringField("member", change.member().orElse(null));
      json.writeStringField("rule", change.rule());
      json.writeStringField("bump", change.bump().label());
      json.writeStringField("message", change.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    writeDiagnostics(json, "errors", result.errors());
    writeDiagnostics(json, "warnings", result.warnings());
    json.writeEndObject();
  }

  private static void writeDiagnostics(JsonGenerator json, String name, List<Diagnostic> all)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Diagnostic diagnostic : all) {
      json.writeStartObject();
      json.writeStringField("entry", diagnostic.entry().orElse(null));
      json.writeStringField("message", diagnostic.message());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
