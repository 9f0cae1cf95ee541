package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.guards.Guards;
import dev.apisnapshot.internal.guards.Mode;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Selection;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The snapshots that tsnapi wrote for the checked entries. They can only be replaced. */
final class TsnapiFiles {
  private final Map<SnapshotId, List<StoredFile>> byId = new LinkedHashMap<>();

  TsnapiFiles(SnapshotFolder folder, OpenedPackage opened) {
    Selection selection = opened.selection();
    for (StoredFile file : folder.ofTsnapi()) {
      String subpath = Objects.requireNonNull(file.header()).subpathIn(opened.entries().name());
      SnapshotId id =
          subpath == null ? null : SnapshotId.of(subpath, Objects.requireNonNull(file.surface()));
      if (id != null && selection.covers(id)) {
        byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(file);
      }
    }
  }

  /** Throws if there are such files, and this run may not replace them. */
  void requireUpdate(Mode mode, Guards guards, SnapshotStore store) {
    if (byId.isEmpty()) {
      return;
    }
    if (mode != Mode.UPDATE) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              store.display(byId.values().iterator().next().get(0).name()),
              "tsnapi wrote this snapshot. Its format differs from api-snapshot's, so the API cannot be compared with it",
              "Update the snapshots (-u, or -Dsnapshot.update=true): that replaces tsnapi's files and no others."));
    }
    guards.requireReplaceable(store);
  }

  /** Adds the files to the update's plans. Those of an entry that does not load stay. */
  void retire(FolderPlan plan) {
    Map<SnapshotId, List<StoredFile>> left = new LinkedHashMap<>(byId);
    for (EntryFiles entry : plan.entries()) {
      List<StoredFile> files = left.remove(entry.current().id());
      if (files != null
          && (entry.current().errors().isEmpty() || !entry.current().loaders().isEmpty())) {
        entry.result().outdated.addAll(files);
      }
    }
    left.values().forEach(plan.ofPackage().outdated::addAll);
  }
}
