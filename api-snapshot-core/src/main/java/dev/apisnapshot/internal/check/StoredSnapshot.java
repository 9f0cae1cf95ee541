package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A stored file, which is parsed only if its text is not enough. */
final class StoredSnapshot {
  private static final String REMEDY =
      "Restore the snapshot from version control, or update the snapshots to write it anew.";

  private final StoredFile file;
  private final String displayName;
  private @Nullable Api api;

  StoredSnapshot(StoredFile file, String displayName) {
    this.file = file;
    this.displayName = displayName;
  }

  StoredFile file() {
    return file;
  }

  List<String> loaders() {
    SnapshotHeader header = file.header();
    return header == null ? List.of() : header.loaders();
  }

  /** Returns whether this describes the same API; throws if it cannot be read. */
  boolean matches(CurrentEntry.Printed current) {
    boolean sameText = file.body().equals(current.body()) && file.conflictLine().isEmpty();
    return sameText || printed().inFormatOf(current).api().sameAs(current.api());
  }

  /** Returns whether an update should write this anew, although it matches. */
  boolean isStaleBeside(CurrentEntry.Printed current) {
    return file.format() < current.format()
        || (!file.body().equals(current.body()) && !api().sameNotesAs(current.api()));
  }

  /** Returns the stored surface with its text; throws if it cannot be read. */
  CurrentEntry.Printed printed() {
    return new CurrentEntry.Printed(api(), file.body(), file.format());
  }

  /** Returns the stored surface; throws if it cannot be read. */
  Api api() {
    if (api == null) {
      requireHeader();
      Surface surface = Objects.requireNonNull(file.surface());
      api = parse((text, name) -> Api.read(surface, text, name));
    }
    return api;
  }

  void requireHeader() {
    if (file.header() == null) {
      throw conflictOr(Diagnostic.at(displayName, 1, 0, "the header is damaged", ""));
    }
  }

  /** Runs a reader, and gives its failure the cause and remedy that fit a stored snapshot. */
  <T> T parse(BiFunction<String, String, T> reader) {
    return Faults.attempt(
        () -> reader.apply(file.text(), displayName),
        fault -> {
          throw conflictOr(fault);
        });
  }

  Diagnostic ofAnotherPackage(String packageName) {
    return Diagnostic.in(
        displayName,
        "this is no snapshot of `" + packageName + "`",
        "Delete it, or update the snapshots.");
  }

  Diagnostic duplicate() {
    return duplicateOf("another file");
  }

  Diagnostic duplicateOf(StoredSnapshot other) {
    return duplicateOf(other.displayName);
  }

  private Diagnostic duplicateOf(String other) {
    return Diagnostic.in(
        displayName,
        "this describes the same entry and loader as " + other,
        "Delete one of the two, or update the snapshots.");
  }

  private ApiSnapshotException conflictOr(Diagnostic fault) {
    int conflict = file.conflictLine().orElse(0);
    return new ApiSnapshotException(
        conflict > 0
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
                REMEDY));
  }
}
