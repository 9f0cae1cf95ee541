package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.Diagnostic;
import java.util.Map;
import java.util.Set;

/** What came of reading one entry's declarations. */
public sealed interface DeclarationOutcome {
  /** The places say, by name, where each nominal type of the surface is declared. */
  record Read(DeclarationSurface surface, Map<String, Set<String>> places, EntryFlaws flaws)
      implements DeclarationOutcome {}

  record Failed(Diagnostic diagnostic) implements DeclarationOutcome {}
}
