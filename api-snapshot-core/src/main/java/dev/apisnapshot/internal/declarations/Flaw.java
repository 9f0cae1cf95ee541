package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.Sighting;

/**
 * Something in a declaration file that a consumer's compiler rejects.
 *
 * @param value what a snapshot records of it, which is the same for all of one cause
 */
record Flaw(FactTopic topic, String value, String written, int line) {
  Sighting in(BoundFile file, String suppliedBy) {
    return new Sighting(value, written, file.displayName, line, suppliedBy);
  }
}
