package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.DiagnosticRow;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.Sighting;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Consistency;
import dev.apisnapshot.internal.version.PrintedApi;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.internal.version.VersionEntry.Variant;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An extraction as the cache holds it: a row for each entry, fact, warning and failure, behind its
 * tag.
 */
final class ExtractionRows {
  private static final String WARNING = "warning";
  private static final String FAILURE = "failure";
  private static final String FACT = "fact";
  private static final String SIGHTING = "sighting";
  private static final String LOADER_SEPARATOR = "\0";

  private ExtractionRows() {}

  static List<List<String>> of(Extracted extracted) {
    List<List<String>> rows = new ArrayList<>();
    extracted.version().entries().forEach(entry -> rows.add(rowOf(entry)));
    for (Fact fact : extracted.version().facts()) {
      fact.sightings().forEach(sighting -> rows.add(rowOf(sighting)));
      rows.add(rowOf(fact));
    }
    extracted.consistency().warnings().forEach(found -> rows.add(DiagnosticRow.of(WARNING, found)));
    extracted.consistency().failures().forEach(found -> rows.add(DiagnosticRow.of(FAILURE, found)));
    return rows;
  }

  static Extracted read(OpenedPackage opened, List<List<String>> rows) {
    List<VersionEntry> entries = new ArrayList<>();
    List<Fact> facts = new ArrayList<>();
    List<Sighting> sightings = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    List<Diagnostic> failures = new ArrayList<>();
    for (List<String> row : rows) {
      switch (row.get(0)) {
        case SIGHTING -> sightings.add(sightingOf(row));
        case FACT -> {
          Fact fact = factOf(row);
          facts.add(new Fact(fact.key(), fact.values(), sightings));
          sightings.clear();
        }
        case WARNING -> warnings.add(DiagnosticRow.read(row));
        case FAILURE -> failures.add(DiagnosticRow.read(row));
        default -> entries.add(entryOf(opened.entries().name(), row));
      }
    }
    return new Extracted(
        new ApiVersion(opened, entries, facts),
        new Consistency(warnings, failures, /* finished= */ true));
  }

  private static List<String> rowOf(VersionEntry entry) {
    List<String> row = new ArrayList<>(List.of(entry.surface().name(), entry.subpath()));
    for (Variant variant : entry.variants()) {
      row.add(variant.printed().body());
      row.add(String.join(LOADER_SEPARATOR, variant.loaders()));
    }
    return row;
  }

  private static VersionEntry entryOf(String packageName, List<String> row) {
    Surface surface = Surface.valueOf(row.get(0));
    VersionEntry entry = new VersionEntry(packageName, row.get(1), surface);
    for (int at = 2; at < row.size(); at += 2) {
      List<String> loaders = List.of(row.get(at + 1).split(LOADER_SEPARATOR, -1));
      entry.restore(new Variant(loaders, PrintedApi.ofText(surface, row.get(at))));
    }
    return entry;
  }

  private static List<String> rowOf(Fact fact) {
    Fact.Key key = fact.key();
    List<String> row =
        new ArrayList<>(List.of(FACT, key.topic().name(), key.subpath(), key.loader()));
    fact.values().forEach((name, text) -> row.addAll(List.of(name, text)));
    return row;
  }

  /** A sighting stands before its fact. */
  private static List<String> rowOf(Sighting it) {
    return List.of(
        SIGHTING, it.value(), it.written(), it.file(), String.valueOf(it.line()), it.suppliedBy());
  }

  private static Sighting sightingOf(List<String> row) {
    return new Sighting(
        row.get(1), row.get(2), row.get(3), Integer.parseInt(row.get(4)), row.get(5));
  }

  private static Fact factOf(List<String> row) {
    Map<String, String> values = new HashMap<>();
    for (int at = 4; at < row.size(); at += 2) {
      values.put(row.get(at), row.get(at + 1));
    }
    return Fact.table(new Fact.Key(FactTopic.valueOf(row.get(1)), row.get(2), row.get(3)), values);
  }
}
