package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.result.Diagnostic;

/** What came of reading one entry's declarations. */
public sealed interface DeclarationOutcome {
  record Read(DeclarationSurface surface, EntryFlaws flaws) implements DeclarationOutcome {}

  record Failed(Diagnostic diagnostic) implements DeclarationOutcome {}
}
