package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.TerminalText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One thing that a code host shows beside a line: a change, an error, a warning or a verdict.
 *
 * @param rule a change's rule, or else the kind of problem
 * @param text what happened, safe to print
 * @param remedy what to do about it, safe to print; or ""
 * @param identity tells it from others of its rule, and holds no line number
 */
record Remark(
    String packageName,
    String rule,
    Level level,
    String text,
    String remedy,
    PackageSite.Place place,
    String identity,
    Optional<Change> change) {

  /** How much a remark matters. */
  enum Level {
    ERROR,
    WARNING,
    NOTE
  }

  Optional<String> accepted() {
    return change.flatMap(Change::accepted);
  }

  /** Returns the text with the package's name. */
  String message() {
    return TerminalText.harmless(
        (packageName.isEmpty() ? "" : TerminalText.harmlessLine(packageName) + ": ") + text);
  }

  String messageWithRemedy() {
    return remedy.isEmpty() ? message() : message() + "\n" + remedy;
  }

  /** Returns a hash for each remark, which no other has and which stays when lines move. */
  static List<String> fingerprintsOf(List<Remark> remarks) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> fingerprints = new ArrayList<>();
    for (Remark remark : remarks) {
      String hash =
          new Digest()
              .add(remark.packageName)
              .add(remark.rule)
              .add(remark.place.path())
              .add(remark.identity)
              .finish();
      fingerprints.add(
          new Digest().add(hash).add(seen.merge(hash, 1, Integer::sum).toString()).finish());
    }
    return fingerprints;
  }
}
