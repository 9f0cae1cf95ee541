package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Remarks as a log in SARIF 2.1.0. */
final class SarifLog {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private SarifLog() {}

  static String of(List<Remark> remarks) {
    return JsonReport.print(
        json -> {
          json.writeStartObject();
          json.writeStringField("$schema", SCHEMA);
          json.writeStringField("version", "2.1.0");
          writeOne(json, "runs", run -> writeRun(run, remarks));
          json.writeEndObject();
        });
  }

  private static void writeRun(JsonGenerator json, List<Remark> remarks) throws IOException {
    List<String> rules = remarks.stream().map(Remark::rule).distinct().sorted().toList();
    writeTool(json, rules);
    boolean complete = !rules.contains(PackageRemarks.ERROR);
    writeOne(json, "invocations", call -> call.writeBooleanField("executionSuccessful", complete));
    List<String> fingerprints = Remark.fingerprintsOf(remarks);
    json.writeArrayFieldStart("results");
    for (int i = 0; i < remarks.size(); i++) {
      writeResult(json, remarks.get(i), fingerprints.get(i));
    }
    json.writeEndArray();
  }

  private static void writeTool(JsonGenerator json, List<String> rules) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "api-snapshot");
    json.writeArrayFieldStart("rules");
    for (String rule : rules) {
      json.writeStartObject();
      json.writeStringField("id", rule);
      writeText(json, "shortDescription", "Public API: " + rule.replace('-', ' '));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeResult(JsonGenerator json, Remark remark, String fingerprint)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", remark.rule());
    json.writeStringField("level", remark.level().name().toLowerCase(Locale.ROOT));
    // A viewer makes a link of [text](target).
    writeText(
        json,
        "message",
        remark.messageWithRemedy().replaceAll("\\[([^\\[\\]]*+)](?=\\()", "\\\\[$1\\\\]"));
    writeOne(json, "locations", location -> writePlace(location, remark.place()));
    json.writeObjectFieldStart("partialFingerprints");
    json.writeStringField("apiSnapshot/v1", fingerprint);
    json.writeEndObject();
    if (remark.accepted().isPresent()) {
      String reason = remark.accepted().get();
      writeOne(
          json,
          "suppressions",
          suppression -> {
            suppression.writeStringField("kind", "external");
            suppression.writeStringField("justification", reason);
          });
    } else {
      // Either all results of a run have this array, or none.
      json.writeArrayFieldStart("suppressions");
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writePlace(JsonGenerator json, PackageSite.Place place) throws IOException {
    String uri =
        URLEncoder.encode(place.path(), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/")
            .replace("%40", "@");
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri);
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", place.line());
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeText(JsonGenerator json, String name, String text) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  /** Writes an array of one object. */
  private static void writeOne(JsonGenerator json, String name, JsonReport.Part fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    json.writeStartObject();
    fields.write(json);
    json.writeEndObject();
    json.writeEndArray();
  }
}
