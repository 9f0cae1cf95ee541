package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Carries out plans on one store, whether or not its file system ignores case. */
final class SnapshotWriter {
  private final SnapshotStore store;
  private final Map<String, List<StoredFile>> storedByName =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> outdated = new HashSet<>();
  private final Set<String> replaced = new HashSet<>();
  private final Set<String> gone = new HashSet<>();
  private final List<Path> written = new ArrayList<>();
  private final List<Path> deleted = new ArrayList<>();
  private @Nullable ApiSnapshotException failure;

  SnapshotWriter(SnapshotStore store, List<StoredFile> stored, List<FilePlan> plans) {
    this.store = store;
    for (StoredFile file : stored) {
      storedByName.computeIfAbsent(file.name(), unused -> new ArrayList<>()).add(file);
    }
    plans.forEach(one -> one.outdated.forEach(file -> outdated.add(file.name())));
    plans.forEach(one -> replaced.addAll(one.writes.keySet()));
  }

  /** Throws if a file that has to stay is where the plan would write. */
  void requirePossible(FilePlan plan) {
    for (String name : plan.writes.keySet()) {
      store.requireWritable(name);
      for (StoredFile occupant : occupantsOf(name)) {
        if (!outdated.contains(occupant.name())) {
          throw new ApiSnapshotException(
              Diagnostic.in(
                  store.display(occupant.name()),
                  "this holds another entry's snapshot, and a new one needs its name",
                  "Delete it, and update the snapshots."));
        }
      }
    }
  }

  /** Carries out one plan. A full disk or a closed folder is told once, not for every file. */
  void apply(FilePlan plan) {
    if (failure != null && plan.needsUpdate()) {
      throw failure;
    }
    try {
      writeThenDelete(plan);
    } catch (ApiSnapshotException e) {
      failure = e;
      throw e;
    }
  }

  private void writeThenDelete(FilePlan plan) {
    plan.writes.forEach(
        (name, text) -> {
          // Where case is ignored, deleting the old spelling later would delete the new file.
          occupantsOf(name).stream()
              .filter(file -> !file.name().equals(name))
              .forEach(this::delete);
          store.write(name, text);
          written.add(store.pathOf(name));
        });
    plan.outdated.forEach(this::delete);
  }

  private List<StoredFile> occupantsOf(String name) {
    return storedByName.getOrDefault(name, List.of());
  }

  private void delete(StoredFile file) {
    if (!replaced.contains(file.name()) && gone.add(file.name())) {
      store.delete(file);
      deleted.add(store.pathOf(file.name()));
    }
  }

  List<Path> written() {
    return List.copyOf(written);
  }

  List<Path> deleted() {
    return List.copyOf(deleted);
  }
}
