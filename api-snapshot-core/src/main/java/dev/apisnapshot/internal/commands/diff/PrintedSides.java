package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.FileChange;
import dev.apisnapshot.internal.report.PackagePage.Section;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.SnapshotId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The snapshots of a diff's two sides in pairs, for the HTML report. Neither need be stored. */
final class PrintedSides {
  private PrintedSides() {}

  /** Returns nothing unless the options ask for a report. */
  static List<Section> of(
      ApiVersion before,
      ApiVersion after,
      VersionComparison comparison,
      Map<SnapshotId, List<Change>> changes,
      Options options) {
    if (options.report().isEmpty()) {
      return List.of();
    }
    List<SnapshotId> ids =
        Stream.concat(after.entries().stream(), before.entries().stream())
            .map(VersionEntry::id)
            .distinct()
            .filter(id -> before.covers(id) && after.covers(id))
            .toList();
    SnapshotNames names =
        new SnapshotNames(
            Settings.forSnapshots(options),
            ids.stream().flatMap(id -> id.subpath().stream()).distinct().toList(),
            List.of());
    List<Change> own = changes.getOrDefault(SnapshotId.ofPackage(), List.of());
    FileChange manifest =
        pair(
            PackageSnapshot.FILE_NAME,
            textOf(before.manifest()),
            textOf(comparison.newerManifest()),
            !own.isEmpty());
    List<Section> sections = new ArrayList<>();
    sections.add(new Section(SnapshotId.ofPackage(), own, List.of(), List.of(manifest)));
    for (SnapshotId id : ids) {
      List<FileChange> files =
          filesOf(before.entry(id), after.entry(id), comparison.changedLoaders(id), names);
      sections.add(new Section(id, changes.getOrDefault(id, List.of()), List.of(), files));
    }
    return sections;
  }

  /** Loaders that see the same on both sides share a file. */
  private static List<FileChange> filesOf(
      VersionEntry old, VersionEntry now, Set<String> changed, SnapshotNames names) {
    List<FileChange> files = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (String loader : Stream.concat(now.loaders().stream(), old.loaders().stream()).toList()) {
      String was = textOf(old, loader);
      String is = textOf(now, loader);
      if (seen.add(List.of(was, is))) {
        String name =
            files.isEmpty()
                ? names.of(now.subpath(), now.surface())
                : names.of(now.subpath(), now.surface(), loader);
        files.add(pair(name, was, is, changed.contains(loader)));
      }
    }
    return files;
  }

  /** Texts that mean the same are shown as one. */
  private static FileChange pair(String name, String was, String is, boolean differs) {
    String either = is.isEmpty() ? was : is;
    return new FileChange(Path.of(""), name, differs ? was : either, differs ? is : either);
  }

  private static String textOf(VersionEntry entry, String loader) {
    return entry.variants().stream()
        .filter(variant -> variant.loaders().contains(loader))
        .findFirst()
        .map(entry::textOf)
        .orElse("");
  }

  private static String textOf(@Nullable PackageSurface manifest) {
    return manifest == null ? "" : PackageSnapshot.print(manifest);
  }
}
