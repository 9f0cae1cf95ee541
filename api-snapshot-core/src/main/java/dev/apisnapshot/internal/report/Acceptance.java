package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a diff has to say about the option accepted.
 *
 * @param command how users of the front end accept the breaks
 * @param recorded what the run has added to api-snapshot.yaml
 * @param unmatched the items that fit no change
 */
public record Acceptance(
    String command, List<Diagnostic> recorded, List<AcceptedChange> unmatched) {
  /** For a diff that compared nothing. */
  public static final Acceptance NONE = new Acceptance("", List.of(), List.of());

  /** Returns this with other items that fit no change. */
  public Acceptance withUnmatched(List<AcceptedChange> items) {
    return new Acceptance(command, recorded, items);
  }

  List<Diagnostic> warnings() {
    return Stream.concat(recorded.stream(), unmatched.stream().map(Acceptance::warningAbout))
        .toList();
  }

  private static Diagnostic warningAbout(AcceptedChange item) {
    return item.remark(
        item.selectors().entrySet().stream()
            .filter(it -> !Set.of("change", "pin").contains(it.getKey()))
            .map(it -> it.getKey() + " `" + it.getValue() + "`")
            .collect(Collectors.joining(", ", "the accepted change (", ") matches nothing")),
        item.selector("package").isPresent()
            ? "Delete it if it has been released, undone or changed again."
            : "Delete it if it has been released or undone, or name the `package` that it is about.");
  }
}
