package dev.apisnapshot.internal.guards;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.internal.report.ChangeList;
import dev.apisnapshot.internal.report.Ruling;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.TerminalText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The options guardBreaking and failOn. What cannot be judged counts as a break for both. */
public final class Guards {
  private static final int MOST_DOUBTS = 10;
  private static final String OVERRIDE =
      "--allow-breaking (command line) or -Dsnapshot.allowBreaking=true (Maven, JUnit)";

  private final Options options;
  private final boolean protecting;

  public Guards(Options options) {
    this.options = options;
    this.protecting = options.guardBreaking() && !Mode.allowsBreaking(options);
  }

  /** Returns the refusal, if this is an update that must not accept these changes. */
  public Optional<Ruling> refusalOf(List<Change> changes, List<String> doubts) {
    boolean breaks = bumpOf(changes) == Bump.MAJOR;
    if (!protecting || Mode.of(options) != Mode.UPDATE || (!breaks && doubts.isEmpty())) {
      return Optional.empty();
    }
    String reason = breaks ? "it would accept a major change" : "it could hide a major change";
    return Optional.of(
        new Ruling(
            Ruling.Kind.REFUSED,
            "guardBreaking refused the update, as %s. Nothing was written.%s\n%s, update again with %s."
                .formatted(
                    reason,
                    listed(doubts),
                    breaks
                        ? howToAccept() + "\nOr, to accept them without recording a reason"
                        : "If this is intended",
                    OVERRIDE)));
  }

  /** Returns whether failOn lets drift with these changes pass. */
  public Ruling rulingOn(List<Change> changes, List<String> doubts) {
    FailOn threshold = options.failOn();
    Bump leastFailing =
        switch (threshold) {
          case ANY -> Bump.NONE;
          case MINOR -> Bump.MINOR;
          case MAJOR -> Bump.MAJOR;
        };
    if (changes.isEmpty() || bumpOf(changes).compareTo(leastFailing) >= 0) {
      // Under `any` an accepted break still fails, as drift.
      return threshold != FailOn.ANY && bumpOf(changes) == Bump.MAJOR
          ? new Ruling(Ruling.Kind.FAILS, howToAccept())
          : Ruling.USUAL;
    }
    return doubts.isEmpty()
        ? new Ruling(
            Ruling.Kind.TOLERATED,
            "Drift below " + threshold.label() + " does not fail the build (failOn).")
        : new Ruling(
            Ruling.Kind.FAILS,
            "This fails in spite of failOn, as it could hide a major change." + listed(doubts));
  }

  private String howToAccept() {
    return ChangeList.howToAccept(options.acceptCommand());
  }

  /** Throws if a first set of snapshots would take the place of a committed one. */
  public void requireNoneDeleted(SnapshotStore store) {
    if (protecting && isCommitted(store)) {
      throw cannotJudge(
          store,
          "these snapshots are committed but have been deleted",
          "Restore them from version control, or");
    }
  }

  /**
   * Throws if a first set of snapshots would hide a break from the set in another folder.
   *
   * @param sound whether that could be compared in full
   */
  public void requireNoBreakSince(SnapshotStore other, List<Change> changes, boolean sound) {
    if (protecting && (!sound || bumpOf(changes) == Bump.MAJOR)) {
      throw cannotJudge(
          other,
          "these snapshots seem to be this package's, but its API differs from them",
          "Name their folder as outputDir to see the changes, or");
    }
  }

  /** Throws if snapshots in another tool's format would be replaced unjudged. */
  public void requireReplaceable(SnapshotStore store) {
    if (protecting) {
      throw cannotJudge(
          store, "these snapshots are tsnapi's", "Make sure that tsnapi finds no drift, then");
    }
  }

  private static ApiSnapshotException cannotJudge(
      SnapshotStore store, String cause, String advice) {
    return new ApiSnapshotException(
        Diagnostic.in(
            store.display(""),
            cause + ", so guardBreaking cannot rule out a major change",
            advice + " update with " + OVERRIDE + "."));
  }

  /** Outside a repository, deleted snapshots cannot be told from a first run. */
  private static boolean isCommitted(SnapshotStore store) {
    return Faults.attempt(
        () -> GitRef.textAt("HEAD", store.pathOf(PackageSnapshot.FILE_NAME)).isPresent(),
        fault -> {
          throw cannotJudge(
              store,
              "there are no snapshots here, and git cannot be asked whether there were ("
                  + fault.cause().lines().findFirst().orElse("")
                  + ")",
              "Install git, and let it trust the repository (safe.directory), or");
        });
  }

  private static Bump bumpOf(List<Change> changes) {
    return changes.stream().map(Change::bump).max(Comparator.naturalOrder()).orElse(Bump.NONE);
  }

  private static String listed(List<String> doubts) {
    String first =
        doubts.stream()
            .limit(MOST_DOUBTS)
            .map(doubt -> "\n  " + TerminalText.harmlessLine(doubt))
            .collect(Collectors.joining());
    return first
        + (doubts.size() > MOST_DOUBTS
            ? "\n  ... and " + (doubts.size() - MOST_DOUBTS) + " more"
            : "");
  }
}
