package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.guards.ChangePolicy;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Snapshots in another folder that are, or may be, those of a package whose own folder is empty.
 *
 * @param changesById how the package differs from them; empty where nothing would heed that
 * @param differs whether it does
 * @param sound whether they could be compared in full
 */
record Predecessor(
    SnapshotFolder folder,
    Tie tie,
    Map<SnapshotId, List<Change>> changesById,
    boolean differs,
    boolean sound,
    Function<Change, Optional<String>> pins) {
  /** How sure it is that they are the package's, surest first. */
  enum Tie {
    /** The package is known to have had their name. An update moves them. */
    RENAMED,
    /** By all signs they are its own, so a difference is drift. An update leaves them. */
    LIKELY,
    /** A second set may be intended, so only guardBreaking heeds a difference. */
    POSSIBLE
  }

  static Predecessor of(SnapshotFolder folder, Tie tie, OpenedPackage opened, ApiVersion current) {
    ApiVersion recorded = folder.version(opened.selection());
    VersionComparison comparison = new VersionComparison(recorded, current);
    // What this run leaves out must not be deleted.
    boolean stays = tie == Tie.RENAMED && recorded.leftOutBeside(current, "").isPresent();
    return new Predecessor(
        folder,
        stays ? Tie.LIKELY : tie,
        // To explain the differences from a set that is years older can take minutes.
        tie == Tie.POSSIBLE && !opened.options().guardBreaking()
            ? Map.of()
            : comparison.changes(opened.options().protect()),
        comparison.differs(),
        comparison.faults().isEmpty() && folder.strays().isEmpty() && !folder.byId().isEmpty(),
        comparison::pinOf);
  }

  /** Returns this with its changes as the options judge them. */
  Predecessor judgedBy(ChangePolicy policy) {
    Map<SnapshotId, List<Change>> judged = new LinkedHashMap<>(changesById);
    judged.replaceAll((id, found) -> policy.judge(found, pins));
    return new Predecessor(folder, tie, judged, differs, sound, pins);
  }

  List<Change> changes() {
    return changesById.values().stream().flatMap(List::stream).distinct().toList();
  }

  /** Returns the changes that fail a check. */
  Map<SnapshotId, List<Change>> drift() {
    return tie == Tie.POSSIBLE || changes().isEmpty() ? Map.of() : changesById;
  }

  /** Says that they are there, unless this run has moved them. */
  Diagnostic warning() {
    return Diagnostic.in(
        folder.store().display(""),
        "these snapshots of `%s` seem to be this package's, and %s"
            .formatted(
                Objects.requireNonNull(folder.manifest()).name(),
                !differs
                    ? "match it"
                    : changes().isEmpty()
                        ? "differ from it"
                        : "differ from it: " + changes().get(0).message()),
        tie == Tie.RENAMED
            ? "An update moves them."
            : "To keep using them, give their folder as the option outputDir. If they are obsolete, delete them.");
  }
}
