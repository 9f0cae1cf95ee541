package dev.apisnapshot.internal.surface;

import dev.apisnapshot.config.Surface;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which {@link Identities} of one surface are the same thing: in two entries under one loader, and
 * in one entry under {@code import} and {@code require}. Versions are compared by this, not by the
 * {@link SharingFacts} that spell it, so no entry's coming or going says anything of the others.
 */
public final class Sharing {
  public static final String IMPORT = "import";
  public static final String REQUIRE = "require";
  public static final List<Surface> SURFACES = List.of(Surface.RUNTIME, Surface.TYPES);

  /** An entry under a loader. */
  public record Site(String subpath, String loader) {}

  /** A name at a site. Those of the shortest subpath come first. */
  public record Holding(Site site, String name) implements Comparable<Holding> {
    private static final Comparator<Holding> ORDER =
        Comparator.comparing((Holding it) -> it.site.loader())
            .thenComparingInt(it -> it.subpath().length())
            .thenComparing(Holding::subpath)
            .thenComparing(Holding::name);

    public String subpath() {
      return site.subpath();
    }

    @Override
    public int compareTo(Holding other) {
      return ORDER.compare(this, other);
    }
  }

  private final Function<Site, Set<String>> identities;
  private final Map<Site, Set<String>> names = new HashMap<>();
  private final Partition<Holding> same = new Partition<>();
  private final Map<String, Set<String>> secondBuilds = new TreeMap<>();

  /** Creates one in which entries share nothing, and the two loaders of an entry everything. */
  public Sharing(Function<Site, Set<String>> identities) {
    this.identities = identities;
  }

  public Set<String> namesAt(Site site) {
    return names.computeIfAbsent(site, identities);
  }

  /** Returns the groups of names that stand for one thing. None spans two loaders. */
  public Partition<Holding> same() {
    return same;
  }

  /**
   * Returns the subpaths where {@code require} gets copies, each with the names that it shares with
   * {@code import} all the same.
   */
  public Map<String, Set<String>> secondBuilds() {
    return secondBuilds;
  }

  /**
   * Returns what {@code import} calls that which {@code require} has under a name, if it has it.
   */
  public Optional<Holding> underImport(String subpath, String name) {
    Site imported = new Site(subpath, IMPORT);
    boolean isDefault =
        name.equals(RuntimeSurface.MODULE_EXPORTS) && !namesAt(imported).contains(name);
    return Optional.of(new Holding(imported, isDefault ? RuntimeSurface.DEFAULT : name))
        .filter(it -> namesAt(imported).contains(it.name()));
  }

  /** Returns whether {@code require} has a name that {@code import} has too, for another thing. */
  public boolean isCopiedForRequire(String subpath, String name) {
    Set<String> shared = secondBuilds.get(subpath);
    return shared != null && !shared.contains(name) && underImport(subpath, name).isPresent();
  }

  /** Returns this with the sites that were not looked at as the other has them. */
  public Sharing completedFrom(Sharing other, Predicate<Site> known) {
    Sharing whole = new Sharing(site -> (known.test(site) ? this : other).namesAt(site));
    for (List<Holding> group : same.groups()) {
      List<Holding> kept = group.stream().filter(it -> known.test(it.site())).toList();
      kept.forEach(it -> whole.same.join(kept.get(0), it));
    }
    for (List<Holding> group : other.same.groups()) {
      List<Holding> unseen = group.stream().filter(it -> !known.test(it.site())).toList();
      unseen.forEach(it -> whole.same.join(unseen.get(0), it));
      if (!unseen.isEmpty()) {
        group.stream()
            .filter(it -> known.test(it.site()) && namesAt(it.site()).contains(it.name()))
            .findFirst()
            .ifPresent(it -> whole.same.join(unseen.get(0), it));
      }
    }
    whole.secondBuilds.putAll(other.secondBuilds);
    whole.secondBuilds.keySet().removeIf(subpath -> known.test(new Site(subpath, REQUIRE)));
    secondBuilds.forEach(
        (subpath, shared) -> {
          if (known.test(new Site(subpath, REQUIRE))) {
            whole.secondBuilds.put(subpath, shared);
          }
        });
    return whole;
  }
}
