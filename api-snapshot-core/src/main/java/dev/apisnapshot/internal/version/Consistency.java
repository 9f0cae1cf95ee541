package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.crosscheck.CrossChecks;
import dev.apisnapshot.internal.crosscheck.EntrySurfaces;
import dev.apisnapshot.internal.crosscheck.Mismatches;
import dev.apisnapshot.internal.facts.FlawWarnings;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the cross-checks found in a package, as the {@code strict} option weighs it.
 *
 * @param finished whether they ran to their end
 */
public record Consistency(List<Diagnostic> warnings, List<Diagnostic> failures, boolean finished) {
  private static final int NAMES_IN_WARNING = 6;
  private static final int NAMES_IN_FAILURE = 100;

  /** A fault of the cross-checks weighs no more than their findings would. */
  public static Consistency of(OpenedPackage opened, ApiVersion extracted) {
    return Faults.attempt(
        () -> check(opened, extracted),
        fault ->
            opened.options().strict()
                ? new Consistency(List.of(), List.of(fault), /* finished= */ false)
                : new Consistency(List.of(fault), List.of(), /* finished= */ false));
  }

  /** Returns this with more warnings. */
  public Consistency warning(List<Diagnostic> more) {
    return new Consistency(
        Stream.concat(warnings.stream(), more.stream()).toList(), failures, finished);
  }

  private static Consistency check(OpenedPackage opened, ApiVersion extracted) {
    List<VersionEntry> current = List.copyOf(extracted.entries());
    Set<String> edited = new HashSet<>(opened.hooks().editedNames());
    edited.addAll(extracted.ignored().matchedNames());
    List<Diagnostic> warnings = new ArrayList<>();
    List<Diagnostic> failures = new ArrayList<>();
    for (VersionEntry entry : current) {
      warnings.addAll(entry.warnings());
      entry.extracted().values().forEach(api -> warnings.addAll(api.compilation().warnings()));
    }
    warnings.addAll(FlawWarnings.of(extracted.facts()));
    warnings.addAll(PromiseFacts.warnings(opened, extracted.facts()));
    warnings.addAll(LoadingFacts.warnings(opened));
    for (Mismatches found :
        CrossChecks.of(
            opened.entries().name(),
            surfacesOf(opened.entries().name(), current),
            edited,
            hasAllDeclarations(opened, current))) {
      if (opened.options().strict() && found.breaksConsumers()) {
        failures.add(found.describe(NAMES_IN_FAILURE));
      } else {
        warnings.add(found.describe(NAMES_IN_WARNING));
      }
    }
    return new Consistency(List.copyOf(warnings), List.copyOf(failures), /* finished= */ true);
  }

  private static List<EntrySurfaces> surfacesOf(String packageName, List<VersionEntry> current) {
    Map<String, EntrySurfaces> bySubpath = new LinkedHashMap<>();
    for (VersionEntry entry : current) {
      EntrySurfaces surfaces =
          bySubpath.computeIfAbsent(
              entry.subpath(),
              subpath ->
                  new EntrySurfaces(
                      subpath,
                      DeclarationSurface.specifier(packageName, subpath),
                      new LinkedHashMap<>(),
                      new LinkedHashMap<>()));
      entry
          .extracted()
          .forEach(
              (loader, api) -> {
                if (api instanceof EntryApi.AtRuntime it) {
                  surfaces.runtime().put(loader, it.surface());
                } else if (api instanceof EntryApi.Declared it) {
                  surfaces.types().put(loader, it.surface());
                }
              });
    }
    return List.copyOf(bySubpath.values());
  }

  /** Without {@code exports}, the include option only adds entries. */
  private static boolean hasAllDeclarations(OpenedPackage opened, List<VersionEntry> current) {
    return opened.hooks().keptAll()
        && opened.options().exclude().isEmpty()
        && (opened.options().include().isEmpty() || opened.entries().surface().deepImports())
        && current.stream()
            .noneMatch(it -> it.surface() == Surface.TYPES && !it.errors().isEmpty());
  }
}
