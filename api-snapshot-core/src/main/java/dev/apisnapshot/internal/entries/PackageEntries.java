package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.surface.PackageSurface;
import java.util.List;

/**
 * All that is to be checked in a package. Both lists are sorted by subpath and then by loader, and
 * hold only the surfaces that the options ask for.
 */
public record PackageEntries(
    String name,
    List<EntryPoint> entryPoints,
    List<EntryProblem> problems,
    PackageSurface surface) {
  /** Copies the lists. */
  public PackageEntries {
    entryPoints = List.copyOf(entryPoints);
    problems = List.copyOf(problems);
  }
}
