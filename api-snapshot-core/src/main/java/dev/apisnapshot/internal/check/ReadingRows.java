package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.check.CurrentEntry.Printed;
import dev.apisnapshot.internal.check.CurrentEntry.Variant;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** A reading as the cache holds it: a row for each entry, warning and failure, behind its tag. */
final class ReadingRows {
  private static final String WARNING = "warning";
  private static final String FAILURE = "failure";
  private static final String LOADER_SEPARATOR = "\0";

  private ReadingRows() {}

  static List<List<String>> of(Reading reading) {
    List<List<String>> rows = new ArrayList<>();
    reading.entries().forEach(entry -> rows.add(rowOf(entry)));
    reading.consistency().warnings().forEach(found -> rows.add(rowOf(WARNING, found)));
    reading.consistency().failures().forEach(found -> rows.add(rowOf(FAILURE, found)));
    return rows;
  }

  static Reading read(String packageName, List<List<String>> rows) {
    List<CurrentEntry> entries = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<Diagnostic> failures = new ArrayList<>();
    for (List<String> row : rows) {
      switch (row.get(0)) {
        case WARNING -> warnings.add(diagnosticOf(row));
        case FAILURE -> failures.add(diagnosticOf(row));
        default -> entries.add(entryOf(packageName, row));
      }
    }
    return new Reading(entries, new Consistency(warnings, failures, /* finished= */ true));
  }

  private static List<String> rowOf(CurrentEntry entry) {
    List<String> row = new ArrayList<>(List.of(entry.surface().name(), entry.subpath()));
    for (Variant variant : entry.variants()) {
      row.add(variant.printed().body());
      row.add(String.join(LOADER_SEPARATOR, variant.loaders()));
    }
    return row;
  }

  private static CurrentEntry entryOf(String packageName, List<String> row) {
    Surface surface = Surface.valueOf(row.get(0));
    CurrentEntry entry = new CurrentEntry(packageName, row.get(1), surface);
    for (int at = 2; at < row.size(); at += 2) {
      List<String> loaders = List.of(row.get(at + 1).split(LOADER_SEPARATOR, -1));
      entry.restore(new Variant(loaders, Printed.ofText(surface, row.get(at))));
    }
    return entry;
  }

  static List<String> rowOf(String tag, Diagnostic found) {
    return List.of(
        tag,
        found.entry().orElse(""),
        found.file().orElse(""),
        String.valueOf(found.line()),
        String.valueOf(found.column()),
        found.cause(),
        found.remedy());
  }

  static Diagnostic diagnosticOf(List<String> row) {
    Diagnostic found =
        row.get(2).isEmpty()
            ? Diagnostic.of(row.get(5), row.get(6))
            : Diagnostic.at(
                row.get(2),
                Integer.parseInt(row.get(3)),
                Integer.parseInt(row.get(4)),
                row.get(5),
                row.get(6));
    return row.get(1).isEmpty() ? found : found.forEntry(row.get(1));
  }
}
