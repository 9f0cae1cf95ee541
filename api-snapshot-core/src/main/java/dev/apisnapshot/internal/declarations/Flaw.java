package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.Sighting;

/**
 * Something in a declaration file that a consumer's compiler rejects.
 *
 * @param value what a snapshot records of it, which is the same for all of one cause
 * @param suppliedBy the installed dependency that is already known to make it harmless, or empty
 */
record Flaw(FactTopic topic, String value, String written, int line, String suppliedBy) {
  Flaw(FactTopic topic, String value, String written, int line) {
    this(topic, value, written, line, "");
  }

  Sighting in(BoundFile file, String supplier) {
    return new Sighting(value, written, file.displayName, line, supplier);
  }
}
