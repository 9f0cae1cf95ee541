package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import java.util.List;

/** Compares {@code @deprecated} marks. */
final class Deprecation {
  private Deprecation() {}

  static List<Finding> between(boolean old, boolean now) {
    return old == now ? List.of() : Finding.of(now ? Rule.DEPRECATED : Rule.RESTATED);
  }
}
