package dev.apisnapshot.internal.cache;

import dev.apisnapshot.result.Diagnostic;
import java.util.List;

/** A diagnostic as a row of the cache, behind a tag. */
public final class DiagnosticRow {
  private DiagnosticRow() {}

  public static List<String> of(String tag, Diagnostic found) {
    return List.of(
        tag,
        found.entry().orElse(""),
        found.file().orElse(""),
        String.valueOf(found.line()),
        String.valueOf(found.column()),
        found.cause(),
        found.remedy(),
        found.inFull().cause());
  }

  public static Diagnostic read(List<String> row) {
    Diagnostic found =
        row.get(2).isEmpty()
            ? Diagnostic.of(row.get(5), row.get(6))
            : Diagnostic.at(
                row.get(2),
                Integer.parseInt(row.get(3)),
                Integer.parseInt(row.get(4)),
                row.get(5),
                row.get(6));
    return (row.get(1).isEmpty() ? found : found.forEntry(row.get(1))).withFullCause(row.get(7));
  }
}
