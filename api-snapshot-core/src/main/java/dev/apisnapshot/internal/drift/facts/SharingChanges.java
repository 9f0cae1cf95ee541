package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.Sharing;
import dev.apisnapshot.internal.surface.Sharing.Holding;
import dev.apisnapshot.internal.surface.Sharing.Site;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what two entries, or two loaders, share in only one version, although both have it. */
public final class SharingChanges {
  /** An entry, and the other entry or loader with which it shares. */
  private record Pair(String subpath, String other) {}

  private final Surface surface;
  private final Predicate<Site> compared;
  private final Predicate<String> keepsModuleTypes;
  private final Predicate<String> hadTwoBuilds;

  /**
   * @param keepsModuleTypes whether a subpath's files are of the kinds that they were; if not, that
   *     change tells of the cause
   * @param hadTwoBuilds whether {@code require} already got other values than {@code import}
   */
  public SharingChanges(
      Surface surface,
      Predicate<Site> compared,
      Predicate<String> keepsModuleTypes,
      Predicate<String> hadTwoBuilds) {
    this.hadTwoBuilds = hadTwoBuilds;
    this.surface = surface;
    this.compared = compared;
    this.keepsModuleTypes = keepsModuleTypes;
  }

  public List<Change> between(Sharing before, Sharing after) {
    boolean values = surface == Surface.RUNTIME;
    return Stream.concat(
            changes(values ? Rule.VALUE_COPIED : Rule.TYPE_COPIED, sharedOnlyIn(before, after)),
            changes(values ? Rule.VALUE_SHARED : Rule.TYPE_SHARED, sharedOnlyIn(after, before)))
        .toList();
  }

  private Stream<Change> changes(Rule rule, Map<Pair, Set<String>> found) {
    return found.entrySet().stream().map(it -> change(rule, it.getKey(), it.getValue()));
  }

  private Change change(Rule rule, Pair pair, Set<String> names) {
    Audience audience =
        names.stream()
            .map(Audience::ofName)
            .reduce(Audience.NOBODY, Audience::or)
            .atMost(Audience.ofSubpath(pair.subpath()))
            .atMost(Audience.ofSubpath(pair.other()));
    String detail =
        names.stream().collect(Collectors.joining("`, `", "`", "` "))
            + (pair.other().equals(Sharing.IMPORT)
                ? "between import and require"
                : "with `" + pair.other() + "`");
    Change change = rule.of(pair.subpath(), detail, audience).forEntry(pair.subpath());
    // The types now say what was already so at run time, which only a mix of both builds notices.
    boolean followsScripts =
        rule == Rule.TYPE_COPIED
            && pair.other().equals(Sharing.IMPORT)
            && hadTwoBuilds.test(pair.subpath());
    return followsScripts && audience == Audience.CALLERS ? change.breaking(Breaks.SETUPS) : change;
  }

  private Map<Pair, Set<String>> sharedOnlyIn(Sharing one, Sharing other) {
    Map<Pair, Set<String>> found = new LinkedHashMap<>();
    for (List<Holding> group : one.same().groups()) {
      Map<Holding, Holding> parts = new LinkedHashMap<>();
      for (Holding holding : group) {
        counterpart(holding, one, other)
            .ifPresent(it -> parts.put(holding, other.same().leastOf(it)));
      }
      // One finding for each part that has split off, however many entries stay together.
      Set<Holding> told = new HashSet<>(parts.values().stream().limit(1).toList());
      parts.forEach(
          (holding, part) -> {
            if (told.add(part)) {
              parts.entrySet().stream()
                  .filter(
                      it ->
                          !it.getValue().equals(part) && !it.getKey().site().equals(holding.site()))
                  .findFirst()
                  .ifPresent(it -> note(found, holding, it.getKey().subpath()));
            }
          });
    }
    for (String subpath : other.secondBuilds().keySet()) {
      Site required = new Site(subpath, Sharing.REQUIRE);
      for (String name :
          keepsModuleTypes.test(subpath) ? one.namesAt(required) : Set.<String>of()) {
        Holding holding = new Holding(required, name);
        if (one.underImport(subpath, name).isPresent() && !one.isCopiedForRequire(subpath, name)) {
          counterpart(holding, one, other)
              .filter(it -> other.isCopiedForRequire(subpath, it.name()))
              .ifPresent(it -> note(found, holding, Sharing.IMPORT));
        }
      }
    }
    return found;
  }

  private static void note(Map<Pair, Set<String>> found, Holding holding, String other) {
    found
        .computeIfAbsent(new Pair(holding.subpath(), other), unused -> new TreeSet<>())
        .add(holding.name());
  }

  /** Where an entry lost one type's name and gained one, the type was renamed. */
  private Optional<Holding> counterpart(Holding holding, Sharing one, Sharing other) {
    Site site = holding.site();
    if (!compared.test(site)) {
      return Optional.empty();
    }
    Set<String> own = one.namesAt(site);
    Set<String> theirs = other.namesAt(site);
    if (theirs.contains(holding.name())) {
      return Optional.of(holding);
    }
    List<String> gained = theirs.stream().filter(name -> !own.contains(name)).toList();
    return surface == Surface.TYPES && gained.size() == 1 && own.size() == theirs.size()
        ? Optional.of(new Holding(site, gained.get(0)))
        : Optional.empty();
  }
}
