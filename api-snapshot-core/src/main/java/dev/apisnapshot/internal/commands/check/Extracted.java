package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Consistency;

/** Today's version of a package, with what the cross-checks found in it. */
record Extracted(ApiVersion version, Consistency consistency) {
  /** Beside format 1 that is an error, which only a new extraction gives. */
  boolean needsPolyfills() {
    return version.facts().stream().anyMatch(it -> it.key().topic() == FactTopic.NEEDS_POLYFILLS);
  }

  /** An error may have a cause outside the files, and a refusal depends on what is stored. */
  boolean isRepeatable() {
    return consistency.finished()
        && version.entries().stream()
            .allMatch(
                entry ->
                    entry.errors().isEmpty()
                        && !entry.isInFormatOne()
                        && !entry.dependsOnFormatOne());
  }
}
