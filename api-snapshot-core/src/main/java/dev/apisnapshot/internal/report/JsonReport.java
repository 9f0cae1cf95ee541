package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import dev.apisnapshot.result.TerminalText;
import dev.apisnapshot.result.VersionCheck;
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

  static String of(CheckResult result) {
    return ofPackages(
        result.packages().stream().<Part>map(one -> json -> writePackage(json, one)).toList());
  }

  /** Returns a run without a result as one package that has no name. */
  static String ofRefusal(Diagnostic error) {
    Part unnamed =
        json -> {
          json.writeStartObject();
          json.writeStringField("name", "");
          json.writeStringField("status", Status.ERROR.label());
          json.writeBooleanField("passed", false);
          json.writeStringField("bump", Bump.NONE.label());
          writeChanges(json, List.of());
          writeDiagnostics(json, "errors", List.of(error));
          writeDiagnostics(json, "warnings", List.of());
          json.writeEndObject();
        };
    return ofPackages(List.of(unnamed));
  }

  static String ofPackages(List<Part> packages) {
    return print(
        json -> {
          json.writeStartObject();
          json.writeArrayFieldStart("packages");
          for (Part one : packages) {
            one.write(json);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  static String print(Part document) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.setPrettyPrinter(layout());
      document.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return TerminalText.harmlessJson(text + "\n");
  }

  /** Returns the layout of all JSON that is printed: two spaces, and LF on every system. */
  public static DefaultPrettyPrinter layout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  static String ofDiffs(List<JudgedDiff> diffs) {
    return ofPackages(diffs.stream().<Part>map(one -> json -> writeDiff(json, one)).toList());
  }

  private static void writeDiff(JsonGenerator json, JudgedDiff judged) throws IOException {
    DiffReport diff = judged.diff();
    Status status =
        !judged.errors().isEmpty()
            ? Status.ERROR
            : diff.changes().isEmpty() ? Status.MATCH : Status.DRIFT;
    json.writeStartObject();
    json.writeStringField("name", diff.name());
    json.writeStringField("status", status.label());
    json.writeBooleanField("passed", judged.passed());
    json.writeStringField("bump", diff.bump().label());
    writeChanges(json, diff.changes());
    writeDiagnostics(json, "errors", judged.errors());
    writeDiagnostics(json, "warnings", diff.warnings());
    if (judged.acceptCommand().isPresent()) {
      json.writeStringField("acceptCommand", judged.acceptCommand().get());
    }
    if (diff.noEarlierRelease().isPresent()) {
      json.writeStringField("noEarlierRelease", diff.noEarlierRelease().get());
    }
    VersionCheck version = judged.version();
    if (version != null) {
      writeVersion(json, version);
    }
    json.writeEndObject();
  }

  private static void writeVersion(JsonGenerator json, VersionCheck version) throws IOException {
    json.writeObjectFieldStart("version");
    json.writeStringField("from", version.from().isEmpty() ? null : version.from());
    json.writeStringField("to", version.to().isEmpty() ? null : version.to());
    json.writeBooleanField("passed", version.passed());
    json.writeStringField("message", version.message());
    json.writeEndObject();
  }

  private static void writeChanges(JsonGenerator json, List<Change> changes) throws IOException {
    json.writeArrayFieldStart("changes");
    for (Change change : changes) {
      json.writeStartObject();
      json.writeStringField("entry", change.entry().orElse(null));
      json.writeStringField("export", change.export().orElse(null));
      json.writeStringField("member", change.member().orElse(null));
      json.writeStringField("rule", change.rule());
      json.writeStringField("bump", change.bump().label());
      json.writeStringField("breaks", change.breaks().map(Breaks::label).orElse(null));
      json.writeStringField("message", change.message());
      json.writeStringField("accepted", change.accepted().orElse(null));
      json.writeStringField("file", change.file().orElse(null));
      if (change.line().isPresent()) {
        json.writeNumberField("line", change.line().getAsInt());
      } else {
        json.writeNullField("line");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writePackage(JsonGenerator json, PackageResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", result.name());
    json.writeStringField("status", result.status().label());
    json.writeBooleanField("passed", result.passed());
    json.writeStringField("bump", result.bump().label());
    writeChanges(json, result.changes());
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
