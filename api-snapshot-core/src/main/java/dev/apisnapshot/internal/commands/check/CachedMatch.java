package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.cache.DiagnosticRow;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.report.FileChange;
import dev.apisnapshot.internal.report.PackageReport;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A check in which every file matched byte for byte, as the cache holds it: a row with the hash of
 * the stored files, then one for each snapshot and warning. With it, a check need not even find the
 * entry points.
 */
final class CachedMatch {
  private static final String HEAD = "match";
  private static final String SNAPSHOT = "match-snapshot";
  private static final String WARNING = "match-warning";

  /** What an output folder held when a check began. */
  static final class Stored {
    private final SnapshotStore store;
    private final List<StoredFile> files;
    private final Map<String, String> texts = new HashMap<>();
    private final String hash;

    Stored(SnapshotStore store, boolean hashed) {
      this.store = store;
      this.files = store.readAll();
      files.forEach(file -> texts.put(file.name(), file.text()));
      this.hash = hashed ? hashOf(files) : "";
    }

    private static String hashOf(List<StoredFile> files) {
      Digest digest = new Digest();
      files.forEach(file -> digest.add(file.name()).add(file.text()));
      return digest.finish();
    }

    List<StoredFile> files() {
      return files;
    }

    private FileChange unchanged(String name) {
      String text = texts.getOrDefault(name, "");
      return new FileChange(store.pathOf(name), store.display(name), text, text);
    }
  }

  private CachedMatch() {}

  /** Returns no rows unless {@link #read} would give this very report. */
  static List<List<String>> rowsOf(PackageReport report, Stored stored) {
    if (report.status() != Status.MATCH || stored.hash.isEmpty()) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(HEAD, stored.hash));
    for (SnapshotReport snapshot : report.reports()) {
      SnapshotId id = snapshot.id();
      List<String> row =
          new ArrayList<>(
              List.of(
                  SNAPSHOT, id.surface().map(Surface::name).orElse(""), id.subpath().orElse("")));
      row.add(nameOf(snapshot.mainFile(), stored));
      snapshot.files().forEach(file -> row.add(nameOf(file, stored)));
      rows.add(row);
    }
    report.warnings().forEach(warning -> rows.add(DiagnosticRow.of(WARNING, warning)));
    return read(rows, report.context(), stored).equals(Optional.of(report)) ? rows : List.of();
  }

  private static String nameOf(FileChange file, Stored stored) {
    return SlashPaths.between(stored.store.pathOf(""), file.path());
  }

  static boolean isIn(List<List<String>> rows) {
    return !rows.isEmpty() && rows.get(0).get(0).equals(HEAD);
  }

  /** Returns whether the rows tell of a match with these very files. */
  static boolean isOf(List<List<String>> rows, Stored stored) {
    return !rows.isEmpty() && rows.get(0).equals(List.of(HEAD, stored.hash));
  }

  static List<List<String>> without(List<List<String>> rows) {
    return rows.stream().filter(row -> !row.get(0).startsWith(HEAD)).toList();
  }

  /** Returns nothing if the stored files are not those that matched. */
  static Optional<PackageReport> read(
      List<List<String>> rows, PackageContext context, Stored stored) {
    if (!isOf(rows, stored)) {
      return Optional.empty();
    }
    List<SnapshotReport> reports = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (List<String> row : rows) {
      if (row.get(0).equals(SNAPSHOT)) {
        reports.add(reportOf(row, context.packageName(), stored));
      } else if (row.get(0).equals(WARNING)) {
        warnings.add(DiagnosticRow.read(row));
      }
    }
    return Optional.of(
        new PackageReport(
            context,
            stored.store.display(""),
            List.copyOf(reports),
            List.of(),
            List.of(),
            List.copyOf(warnings)));
  }

  private static SnapshotReport reportOf(List<String> row, String packageName, Stored stored) {
    List<FileChange> files = new ArrayList<>();
    for (String name : row.subList(3, row.size())) {
      files.add(stored.unchanged(name));
    }
    return new SnapshotReport(
        packageName,
        row.get(1).isEmpty()
            ? SnapshotId.ofPackage()
            : SnapshotId.of(row.get(2), Surface.valueOf(row.get(1))),
        Status.MATCH,
        Ruling.USUAL,
        files.get(0),
        List.of(),
        List.of(),
        List.of(),
        List.copyOf(files.subList(1, files.size())),
        List.of());
  }
}
