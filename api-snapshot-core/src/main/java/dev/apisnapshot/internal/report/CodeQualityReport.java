package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.apisnapshot.result.Bump;
import java.io.IOException;
import java.util.List;

/** Remarks as GitLab's Code Quality report. */
final class CodeQualityReport {
  private CodeQualityReport() {}

  static String of(List<Remark> remarks) {
    List<String> fingerprints = Remark.fingerprintsOf(remarks);
    return JsonReport.print(
        json -> {
          json.writeStartArray();
          for (int i = 0; i < remarks.size(); i++) {
            write(json, remarks.get(i), fingerprints.get(i));
          }
          json.writeEndArray();
        });
  }

  private static void write(JsonGenerator json, Remark remark, String fingerprint)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("description", remark.message());
    json.writeStringField("check_name", remark.rule());
    json.writeStringField("fingerprint", fingerprint);
    json.writeStringField("severity", severityOf(remark));
    json.writeObjectFieldStart("location");
    json.writeStringField("path", remark.place().path());
    json.writeObjectFieldStart("lines");
    json.writeNumberField("begin", remark.place().line());
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static String severityOf(Remark remark) {
    return switch (remark.level()) {
      case ERROR ->
          remark
              .change()
              .map(change -> change.bump() == Bump.MAJOR ? "critical" : "major")
              .orElse("blocker");
      case WARNING -> "minor";
      case NOTE -> "info";
    };
  }
}
