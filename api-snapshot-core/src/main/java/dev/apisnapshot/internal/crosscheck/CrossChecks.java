package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.crosscheck.EntrySurfaces.Described;
import dev.apisnapshot.internal.crosscheck.Mismatches.Kind;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.toolchains.CompiledDeclarations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds where a package's scripts and declarations disagree. In doubt it says nothing. */
public final class CrossChecks {
  private final String packageName;
  private final List<EntrySurfaces> entries;
  private final Map<String, RequiredValues> valuesByLoader = new HashMap<>();
  private final Mismatches missing = new Mismatches(Kind.MISSING);
  private final Mismatches undeclared = new Mismatches(Kind.UNDECLARED);
  private final Mismatches notRequired = new Mismatches(Kind.NOT_REQUIRED);
  private final Mismatches unexported = new Mismatches(Kind.UNEXPORTED);

  private CrossChecks(String packageName, List<EntrySurfaces> entries) {
    this.packageName = packageName;
    this.entries = entries;
  }

  /**
   * Returns one element for each check that found something.
   *
   * @param ignored names that the surfaces do not hold as the package has them
   * @param allDeclarations whether the entries hold all of the package's declarations; if not, a
   *     type may be exported by one that is absent
   */
  public static List<Mismatches> of(
      String packageName,
      List<EntrySurfaces> entries,
      Set<String> ignored,
      boolean allDeclarations) {
    CrossChecks checks = new CrossChecks(packageName, entries);
    entries.forEach(checks::compare);
    if (allDeclarations) {
      checks.findUnexportedTypes();
    }
    return Stream.of(checks.missing, checks.undeclared, checks.notRequired, checks.unexported)
        .map(found -> found.without(ignored))
        .filter(found -> !found.isEmpty())
        .toList();
  }

  private void compare(EntrySurfaces entry) {
    List<String> lacking = lackingUnderRequire(entry);
    lacking.forEach(name -> notRequired.add(name, entry.specifier()));
    List<Described> pairs = entry.described();
    Map<String, List<String>> missingUnder = new TreeMap<>();
    Map<String, List<String>> undeclaredUnder = new TreeMap<>();
    for (Described pair : pairs) {
      RequiredValues values = valuesByLoader.computeIfAbsent(pair.loader(), this::values);
      ExportMatch match = new ExportMatch(pair, values.scopeOf(entry.specifier()), values);
      List<String> absent = new ArrayList<>(match.missing());
      if (pair.loader().equals(EntrySurfaces.REQUIRE)) {
        absent.removeAll(Set.copyOf(lacking));
      }
      note(missingUnder, absent, pair.loader());
      note(undeclaredUnder, match.undeclared(), pair.loader());
    }
    missingUnder.forEach((name, loaders) -> missing.add(name, place(entry, loaders, pairs)));
    undeclaredUnder.forEach((name, loaders) -> undeclared.add(name, place(entry, loaders, pairs)));
  }

  private static void note(Map<String, List<String>> loaders, List<String> names, String loader) {
    names.forEach(name -> loaders.computeIfAbsent(name, unused -> new ArrayList<>()).add(loader));
  }

  private static List<String> lackingUnderRequire(EntrySurfaces entry) {
    RuntimeSurface imported = entry.runtime().get(EntrySurfaces.IMPORT);
    RuntimeSurface required = entry.runtime().get(EntrySurfaces.REQUIRE);
    if (imported == null || required == null) {
      return List.of();
    }
    return imported.exports().keySet().stream()
        .filter(
            name ->
                !name.equals(RuntimeSurface.DEFAULT) && !name.equals(RuntimeSurface.MODULE_EXPORTS))
        .filter(name -> !required.offers(name) && !imported.isHandedOut(name))
        .toList();
  }

  private RequiredValues values(String loader) {
    Map<String, DeclarationSurface> bySubpath = new HashMap<>();
    for (EntrySurfaces entry : entries) {
      Optional.ofNullable(entry.declarationsFor(loader))
          .or(() -> Optional.ofNullable(entry.types().get(loader)))
          .or(() -> entry.types().values().stream().findFirst())
          .map(it -> it.exports().assignment() == null ? CompiledDeclarations.plain(it) : it)
          .ifPresent(it -> bySubpath.put(entry.subpath(), it));
    }
    return new RequiredValues(packageName, bySubpath);
  }

  private void findUnexportedTypes() {
    UnexportedTypes types =
        new UnexportedTypes(
            entries.stream().flatMap(entry -> entry.types().values().stream()).toList());
    for (EntrySurfaces entry : entries) {
      for (DeclarationSurface surface : entry.types().values()) {
        // A compiler's user has no say in which of its helper types it exports.
        if (!CompiledDeclarations.recognises(surface)) {
          types.in(surface).forEach(name -> unexported.add(name, entry.specifier()));
        }
      }
    }
  }

  private static String place(EntrySurfaces entry, List<String> loaders, List<Described> compared) {
    return entry.specifier()
        + (loaders.size() < compared.size() ? " (" + String.join(", ", loaders) + ")" : "");
  }
}
