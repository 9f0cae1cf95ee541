package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** A stored file, which is never run, and is parsed only if its text is not enough. */
public final class StoredSnapshot {
  private static final String REMEDY =
      "Restore the snapshot from version control, or update the snapshots to write it anew.";

  private final StoredFile file;
  private final String displayName;

  StoredSnapshot(StoredFile file, String displayName) {
    this.file = file;
    this.displayName = displayName;
  }

  public StoredFile file() {
    return file;
  }

  public List<String> loaders() {
    SnapshotHeader header = file.header();
    return header == null ? List.of() : header.loaders();
  }

  /** Returns the stored surface with its text. */
  PrintedApi printed() {
    // A conflict in front of the header must not pass for the same text.
    String text = file.conflictLine().isEmpty() ? file.body() : file.text();
    Surface surface = Objects.requireNonNull(file.surface());
    return new PrintedApi(
        () -> parse((whole, name) -> EntryApi.read(surface, whole, name)), text, file.format());
  }

  public Optional<Diagnostic> headerDamage() {
    return file.header() == null
        ? Optional.of(conflictOr(Diagnostic.at(displayName, 1, 0, "the header is damaged", "")))
        : Optional.empty();
  }

  /** Runs a reader, and gives its failure the cause and remedy that fit a stored snapshot. */
  <T> T parse(BiFunction<String, String, T> reader) {
    return Faults.attempt(
        () -> reader.apply(file.text(), displayName),
        fault -> {
          throw new ApiSnapshotException(conflictOr(fault));
        });
  }

  public Diagnostic ofAnotherPackage(String packageName) {
    return Diagnostic.in(
        displayName,
        "this is not a snapshot of `" + packageName + "`",
        "Delete it, or update the snapshots.");
  }

  Diagnostic duplicateOf(StoredSnapshot other) {
    return Diagnostic.in(
        displayName,
        "this is a second snapshot of the same entry point and the same way to load it, beside "
            + other.displayName,
        "Delete one of the two, or update the snapshots.");
  }

  private Diagnostic conflictOr(Diagnostic fault) {
    int conflict = file.conflictLine().orElse(0);
    return conflict > 0
        ? Diagnostic.at(
            displayName,
            conflict,
            0,
            "the snapshot holds merge conflict markers",
            "Update the snapshots to write it anew, and review the result.")
        : Diagnostic.at(
            displayName,
            fault.line(),
            fault.column(),
            "the snapshot cannot be read: " + fault.cause(),
            REMEDY);
  }
}
