package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.Status;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** An outcome that follows from those of its parts. */
interface CombinedOutcome extends Outcome {
  List<? extends Outcome> parts();

  @Override
  default Status status() {
    return parts().stream()
        .map(Outcome::status)
        .max(Comparator.naturalOrder())
        .orElse(Status.MATCH);
  }

  @Override
  default boolean passed() {
    return parts().stream().allMatch(Outcome::passed);
  }

  @Override
  default boolean hasChanges() {
    return parts().stream().anyMatch(Outcome::hasChanges);
  }

  @Override
  default String diff() {
    return parts().stream().map(Outcome::diff).collect(Collectors.joining());
  }
}
