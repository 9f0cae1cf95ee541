package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.tasks.Faults;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives one version the branches that only the other records. A branch without a snapshot gets what
 * a standard loader gets, so one that comes or goes is drift only where its consumers can tell.
 */
final class BranchStandIns {
  private final ApiVersion other;
  private final Set<Branch> declared;
  private final Map<Fact.Key, Fact> facts = new HashMap<>();

  BranchStandIns(ApiVersion own, ApiVersion other) {
    this.other = other;
    this.declared =
        Stream.concat(own.entries().stream(), other.entries().stream())
            .filter(entry -> entry.surface() == Surface.TYPES)
            .flatMap(BranchStandIns::branchesOf)
            .collect(Collectors.toSet());
    own.facts().forEach(fact -> facts.put(fact.key(), fact));
  }

  private static Stream<Branch> branchesOf(VersionEntry entry) {
    return entry.loaders().stream().flatMap(loader -> Branch.named(loader).stream());
  }

  /** Returns what a branch gets where it has no snapshot. */
  static @Nullable PrintedApi usualFor(Branch branch, VersionEntry entry) {
    List<String> loaders = List.of(branch.standard());
    if (branch.equals(Branch.BROWSER_MODULE)) {
      loaders = List.of("browser", "module", "import");
    } else if (branch.equals(Branch.BROWSER_REQUIRE)) {
      PrintedApi browser = entry.seenBy("browser");
      PrintedApi imported = entry.seenBy("import");
      boolean special =
          browser != null && (imported == null || !browser.body().equals(imported.body()));
      loaders = special ? List.of("browser") : List.of("require", "browser");
    }
    return loaders.stream().map(entry::seenBy).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** Returns the entry in the other version's format, and with its branches. */
  VersionEntry completed(VersionEntry entry) {
    VersionEntry theirs = other.entry(entry.id());
    VersionEntry completed = entry.inFormatOf(theirs);
    // Declarations import from other entries, which must be there under the same loader.
    Collection<Branch> wanted =
        entry.surface() == Surface.TYPES ? declared : branchesOf(theirs).toList();
    for (Branch branch : entry.errors().isEmpty() ? wanted : List.<Branch>of()) {
      PrintedApi counterpart = theirs.seenBy(branch.name());
      PrintedApi standIn =
          counterpart != null && (entry.isInFormatOne() || isBroken(branch, entry))
              ? counterpart
              : standIn(branch, entry, usualFor(branch, completed), counterpart);
      if (standIn != null) {
        completed.restore(new VersionEntry.Variant(List.of(branch.name()), standIn));
      }
    }
    return completed;
  }

  /** The fact tells of that, and there is nothing to compare. */
  private boolean isBroken(Branch branch, VersionEntry entry) {
    Fact broken = facts.get(branch.keyOfBroken(entry.subpath(), entry.surface()));
    return broken != null
        && Branch.partsOf(broken.values().keySet()).stream().anyMatch(branch.parts()::contains);
  }

  /** Where the branch's releases of TypeScript get several surfaces, it takes one that differs. */
  private static @Nullable PrintedApi standIn(
      Branch branch,
      VersionEntry entry,
      @Nullable PrintedApi usual,
      @Nullable PrintedApi counterpart) {
    if (counterpart == null) {
      return usual;
    }
    List<PrintedApi> seen =
        branch.parts().stream()
            .map(
                part ->
                    branchesOf(entry)
                        .filter(own -> own.parts().contains(part))
                        .map(own -> entry.seenBy(own.name()))
                        .findFirst()
                        .orElse(usual))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return seen.stream()
        .filter(printed -> Faults.attempt(() -> !printed.sameAs(counterpart), fault -> true))
        .findFirst()
        .orElse(seen.isEmpty() ? null : seen.get(0));
  }
}
