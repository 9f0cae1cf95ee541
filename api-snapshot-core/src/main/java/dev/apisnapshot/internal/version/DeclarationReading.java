package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.declarations.DeclarationExtractor;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.BundledDependencies;
import dev.apisnapshot.internal.runtime.SharedHeap;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The declarations of all entries, read in two ways that differ only if a dependency is bundled.
 *
 * @param recorded with the types of bundled dependencies as the package's own
 * @param byName with those imported by name, as in format 1 and as a consumer's compiler finds them
 */
record DeclarationReading(
    Map<EntryPoint, DeclarationOutcome> recorded,
    Map<EntryPoint, DeclarationOutcome> byName,
    boolean followsDependencies) {
  static DeclarationReading of(OpenedPackage opened, List<EntryPoint> entries) {
    Map<EntryPoint, DeclarationOutcome> byName = read(opened, entries, extractor -> extractor);
    return Faults.attempt(
        () -> {
          BundledDependencies bundled = opened.bundled();
          return bundled.isEmpty()
              ? new DeclarationReading(byName, byName, false)
              : new DeclarationReading(
                  read(opened, entries, it -> it.following(bundled)), byName, true);
        },
        fault -> new DeclarationReading(failed(entries, fault), byName, true));
  }

  private static Map<EntryPoint, DeclarationOutcome> read(
      OpenedPackage opened, List<EntryPoint> entries, UnaryOperator<DeclarationExtractor> way) {
    return Faults.attempt(
        () ->
            SharedHeap.run(
                () ->
                    way.apply(
                            new DeclarationExtractor(
                                opened.files(),
                                opened.manifests(),
                                Settings.forDeclarations(opened.options())))
                        .extract(
                            opened.entries().name(),
                            entries,
                            (subpath, names) ->
                                opened.hooks().newNames(subpath, Surface.TYPES, names))),
        fault -> failed(entries, fault));
  }

  private static Map<EntryPoint, DeclarationOutcome> failed(
      List<EntryPoint> entries, Diagnostic fault) {
    Map<EntryPoint, DeclarationOutcome> failed = new LinkedHashMap<>();
    entries.forEach(entry -> failed.put(entry, new DeclarationOutcome.Failed(fault)));
    return failed;
  }
}
