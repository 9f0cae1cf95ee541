package dev.apisnapshot.internal.version;

import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;

/**
 * All that one part of an extraction found: the scripts of a subpath, or all declarations. Nothing
 * is ignored yet, so that what needs several parts can be worked out from these alone.
 *
 * @param failed whether an entry has an error. No run with one is kept, so this tells the part from
 *     a kept one that found just as little.
 */
record Findings(
    List<VersionEntry.State> entries,
    List<Fact> facts,
    List<SharingFinder.Places> places,
    List<Diagnostic> warnings,
    boolean failed) {}
