package dev.apisnapshot.internal.commands.manifest;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.drift.ExportKindChanges;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.guards.Mode;
import dev.apisnapshot.internal.optionsfile.AcceptedItems;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.DataFormat;
import dev.apisnapshot.internal.report.FileChange;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.report.SnapshotReport;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.ExportManifest;
import dev.apisnapshot.result.SnapshotId;
import dev.apisnapshot.result.SnapshotResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Keeps the exports of a manifest in one file, under the rules of any snapshot. The version stays
 * out, as a release is no drift.
 */
public final class ManifestFile {
  private final Options options;
  private final SnapshotStore store;
  private final String name;
  private final DataFormat format;

  /** Names the file, from the options' working folder. */
  public ManifestFile(Options options, Path file) {
    Path path = options.cwd().resolve(file).normalize();
    this.options = options;
    this.format = DataFormat.of(file);
    this.store = new SnapshotStore(SlashPaths.parent(path), Settings.forSnapshots(options));
    this.name = SlashPaths.name(path);
  }

  /** Compares the file with the manifest, and writes it where the mode allows. */
  public SnapshotResult check(ExportManifest manifest) {
    Mode mode = Mode.of(options);
    if (!Files.exists(store.pathOf(name))) {
      return mode == Mode.READ_ONLY
          ? report(manifest, Status.DRIFT, Ruling.USUAL, "", List.of(SnapshotReport.NO_SNAPSHOTS))
          : write(manifest, "", List.of());
    }
    String stored = store.readText(name);
    Optional<Object> parsed = format.parse(stored);
    if (parsed.isEmpty() && mode != Mode.UPDATE) {
      throw unusable(
          "the stored manifest cannot be read as " + format,
          "Restore it from version control, or update the snapshots to write it anew.");
    }
    ChangePolicy policy = new ChangePolicy(options, manifest.name());
    List<Change> changes =
        parsed
            .map(data -> ExportKindChanges.between(exportsIn(data), manifest.exports()))
            .map(policy::judge)
            .orElse(List.of());
    AcceptedItems.addTo(options.cwd(), policy.additions());
    if (parsed.isPresent() && changes.isEmpty()) {
      return report(manifest, Status.MATCH, Ruling.USUAL, stored, changes);
    }
    Guards guards = new Guards(options);
    List<String> doubts =
        parsed.isPresent() ? List.of() : List.of(store.display(name) + " is damaged");
    Optional<Ruling> refusal = guards.refusalOf(changes, doubts);
    return mode == Mode.UPDATE && refusal.isEmpty()
        ? write(manifest, stored, changes)
        : report(
            manifest,
            Status.DRIFT,
            refusal.orElseGet(() -> guards.rulingOn(changes, doubts)),
            stored,
            changes);
  }

  /** The file has no header, so only its shape keeps an update from replacing someone else's. */
  private Map<String, Map<String, String>> exportsIn(Object data) {
    Map<String, Map<String, String>> exports = new TreeMap<>();
    entriesOf(data)
        .forEach(
            (subpath, kinds) -> {
              if (!String.valueOf(subpath).startsWith(".")) {
                throw foreign();
              }
              Map<String, String> byName = new TreeMap<>();
              entriesOf(kinds)
                  .forEach(
                      (export, kind) -> byName.put(String.valueOf(export), String.valueOf(kind)));
              exports.put(String.valueOf(subpath), byName);
            });
    return exports;
  }

  private Map<?, ?> entriesOf(Object data) {
    if (data instanceof Map<?, ?> map) {
      return map;
    }
    throw foreign();
  }

  private ApiSnapshotException foreign() {
    return unusable(
        "this file does not map subpaths to their exports", "Delete it, or name another file.");
  }

  private ApiSnapshotException unusable(String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.in(store.display(name), cause, remedy));
  }

  private SnapshotResult write(ExportManifest manifest, String stored, List<Change> changes) {
    store.replace(name, format.print(manifest.exports()));
    return report(manifest, Status.WRITTEN, Ruling.USUAL, stored, changes);
  }

  private SnapshotResult report(
      ExportManifest manifest, Status status, Ruling ruling, String stored, List<Change> changes) {
    FileChange file =
        new FileChange(
            store.pathOf(name), store.display(name), stored, format.print(manifest.exports()));
    return new SnapshotReport(
        manifest.name(),
        SnapshotId.ofPackage(),
        status,
        ruling,
        file,
        status == Status.DRIFT ? List.of(file) : List.of(),
        changes,
        List.of(),
        List.of(file),
        List.of());
  }
}
