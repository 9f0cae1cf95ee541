package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.version.VersionEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the gaps in a baseline. What a lost snapshot held seems to be new, which is a minor change,
 * whatever has happened to it.
 */
final class BaselineGaps {
  private BaselineGaps() {}

  /** Returns a sentence for each stored file that is unusable or incomplete. */
  static List<String> aboutFiles(FilePlan plan) {
    List<String> doubts = new ArrayList<>();
    plan.damage.forEach(fault -> doubts.add(fault.file().orElse("a snapshot") + " is damaged"));
    for (StoredFile file : plan.outdated) {
      // One that matches, and is only to get a newer format, may be rightly empty.
      if (isCutShort(file)
          && plan.drifted.stream().anyMatch(it -> it.expected().equals(file.text()))) {
        doubts.add(file.name() + " is cut short");
      }
    }
    return doubts;
  }

  /** Returns those, and one if the package snapshot knows a loader that has no snapshot. */
  static List<String> about(EntryFiles entry, @Nullable PackageSurface stored) {
    List<String> doubts = aboutFiles(entry.result());
    VersionEntry current = entry.current();
    Map<String, Kind> kinds = stored == null ? Map.of() : stored.kindsAt(current.subpath());
    List<String> unrecorded =
        entry.changedLoaders().stream()
            .filter(loader -> !entry.storedLoaders().contains(loader))
            .toList();
    // A script that needs a browser is recorded under that loader, whichever reaches it.
    Stream<Kind> known =
        entry.storedLoaders().isEmpty()
            ? kinds.values().stream()
            : unrecorded.stream().filter(kinds::containsKey).map(kinds::get);
    if (!unrecorded.isEmpty() && known.anyMatch(kind -> mayHave(kind, current.surface()))) {
      doubts.add(
          current.id()
              + " has no snapshot for "
              + String.join(", ", unrecorded)
              + ": it is new, or the file was deleted");
    }
    return doubts;
  }

  private static boolean mayHave(Kind kind, Surface surface) {
    return surface == Surface.TYPES
        ? (kind != Kind.ASSET && kind != Kind.BLOCKED)
        : (kind == Kind.MODULE || kind == Kind.COMMONJS);
  }

  /** A file that ends between two declarations can still be read. */
  private static boolean isCutShort(StoredFile file) {
    String body = file.body();
    return body.isBlank()
        || body.lastIndexOf("\n// #region ") > body.lastIndexOf("\n// #endregion");
  }
}
