package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.report.FileChange;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How some stored files stand to the current API, and what an update would do about it. */
final class FilePlan {
  /** The texts that an update would store, by name. */
  final Map<String, String> writes = new LinkedHashMap<>();

  /** The files that an update would replace or delete. */
  final List<StoredFile> outdated = new ArrayList<>();

  /** What makes a stored file unusable; an update mends it. */
  final List<Diagnostic> damage = new ArrayList<>();

  /** The differences to show. Damage is none, as there is nothing to compare with. */
  final List<FileChange> drifted = new ArrayList<>();

  private final Map<String, FileChange> unchanged = new LinkedHashMap<>();
  private final SnapshotStore store;
  private @Nullable FileChange firstFile;

  FilePlan(SnapshotStore store) {
    this.store = store;
  }

  void same(String name, String stored, String current) {
    String text = current.isEmpty() ? stored : current;
    unchanged.putIfAbsent(name, fileChange(name, text, text));
    if (firstFile == null) {
      firstFile = fileChange(name, stored, current);
    }
  }

  void differs(String name, String stored, String current) {
    drifted.add(fileChange(name, stored, current));
  }

  /** Takes over the files of an entry that is gone, and so has no result of its own. */
  void addObsolete(FilePlan gone) {
    outdated.addAll(gone.outdated);
    drifted.addAll(gone.drifted);
  }

  boolean needsUpdate() {
    return !writes.isEmpty() || !outdated.isEmpty();
  }

  /** Returns the file that stands for the verdict: the first that differs, if one does. */
  FileChange mainFile(String fallbackName) {
    if (!drifted.isEmpty()) {
      return drifted.get(0);
    }
    return firstFile == null ? fileChange(fallbackName, "", "") : firstFile;
  }

  /** Returns the files that differ, then the others with one text for both sides. */
  List<FileChange> allFiles() {
    Set<Path> differing = drifted.stream().map(FileChange::path).collect(Collectors.toSet());
    return Stream.concat(
            drifted.stream(),
            unchanged.values().stream().filter(file -> !differing.contains(file.path())))
        .toList();
  }

  private FileChange fileChange(String name, String stored, String current) {
    return new FileChange(store.pathOf(name), store.display(name), stored, current);
  }
}
