package dev.apisnapshot.internal.surface;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.Sharing.Holding;
import dev.apisnapshot.internal.surface.Sharing.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Spells a {@link Sharing} as facts, and reads it back. An entry lists what it shares under the
 * shortest subpath that has it too, as in {@code ".": "Refused, default = Client"}.
 */
public final class SharingFacts {
  /** Stands for all the names that both entries have. */
  private static final String ALL = "*";

  private static final int MOST_LISTED = 3;
  private static final String SEPARATOR = ", ";
  private static final String CALLED = " = ";

  /** The characters that a name has only in percent-encoding. The percent sign must lead. */
  private static final List<String> RESERVED = List.of("%", ",", "=", ALL);

  private final FactTopic shared;
  private final FactTopic copied;

  /** A type's name may change without drift, and so cannot be looked up in a stored snapshot. */
  private final boolean namesAreStable;

  public SharingFacts(Surface surface) {
    this.namesAreStable = surface == Surface.RUNTIME;
    this.shared = namesAreStable ? FactTopic.SHARED_VALUES : FactTopic.SHARED_TYPES;
    this.copied = namesAreStable ? FactTopic.OWN_VALUES : FactTopic.OWN_TYPES;
  }

  public static boolean isOne(Fact fact) {
    return Sharing.SURFACES.stream().anyMatch(surface -> new SharingFacts(surface).spells(fact));
  }

  public boolean spells(Fact fact) {
    return fact.key().topic() == shared || fact.key().topic() == copied;
  }

  public Fact.Key keyOf(Site site) {
    return new Fact.Key(shared, site.subpath(), site.loader());
  }

  public List<Fact> of(Sharing sharing) {
    Map<Site, Map<String, Set<String>>> items = new HashMap<>();
    sharing.same().groups().forEach(group -> list(group, items));
    List<Fact> facts = new ArrayList<>();
    Map<Site, Map<String, String>> tables = new HashMap<>();
    items.forEach(
        (site, byHome) ->
            byHome.forEach(
                (home, listed) ->
                    tables
                        .computeIfAbsent(site, unused -> new TreeMap<>())
                        .put(home, shortened(listed, inBoth(sharing, site, home)))));
    sharing
        .secondBuilds()
        .forEach(
            (subpath, names) -> {
              facts.add(Fact.flag(new Fact.Key(copied, subpath, Sharing.REQUIRE)));
              if (!names.isEmpty()) {
                tables
                    .computeIfAbsent(new Site(subpath, Sharing.REQUIRE), unused -> new TreeMap<>())
                    .put(
                        Sharing.IMPORT,
                        names.stream()
                            .sorted()
                            .map(SharingFacts::encoded)
                            .collect(Collectors.joining(SEPARATOR)));
              }
            });
    tables.forEach((site, table) -> facts.add(Fact.table(keyOf(site), table)));
    return facts;
  }

  /** Lists enough pairs to join the whole group again, with each name that its home has for it. */
  private static void list(List<Holding> group, Map<Site, Map<String, Set<String>>> items) {
    Site home = group.get(0).site();
    List<String> atHome =
        group.stream().filter(it -> it.site().equals(home)).map(Holding::name).toList();
    Site previous = home;
    for (Holding it : group.subList(atHome.size(), group.size())) {
      Set<String> listed =
          items
              .computeIfAbsent(it.site(), unused -> new HashMap<>())
              .computeIfAbsent(home.subpath(), unused -> new TreeSet<>());
      listed.add(item(it.name(), atHome.contains(it.name()) ? it.name() : atHome.get(0)));
      if (!previous.equals(it.site())) {
        atHome.forEach(name -> listed.add(item(it.name(), name)));
      }
      previous = it.site();
    }
  }

  private static String item(String name, String atHome) {
    return encoded(name) + (name.equals(atHome) ? "" : CALLED + encoded(atHome));
  }

  private List<String> inBoth(Sharing sharing, Site site, String home) {
    return namesAreStable
        ? sharing.namesAt(site).stream()
            .filter(sharing.namesAt(new Site(home, site.loader()))::contains)
            .map(SharingFacts::encoded)
            .toList()
        : List.of();
  }

  private static String shortened(Set<String> listed, List<String> inBoth) {
    Set<String> items = new TreeSet<>(listed);
    if (inBoth.size() > MOST_LISTED && items.containsAll(inBoth)) {
      inBoth.forEach(items::remove);
      items.add(ALL);
    }
    return String.join(SEPARATOR, items);
  }

  public Sharing read(List<Fact> facts, Function<Site, Set<String>> identities) {
    Map<Site, Set<String>> named = new HashMap<>();
    Sharing sharing =
        new Sharing(
            site -> {
              Set<String> found = identities.apply(site);
              Set<String> listed = named.getOrDefault(site, Set.of());
              // The stored declarations may still have a type under the name that it had before.
              return namesAreStable || found.isEmpty() || found.containsAll(listed)
                  ? found
                  : listed;
            });
    Map<String, Set<String>> withImport = new HashMap<>();
    for (Fact fact : facts.stream().filter(it -> it.key().topic() == shared).toList()) {
      Site site = new Site(fact.key().subpath(), fact.key().loader());
      fact.values()
          .forEach(
              (home, text) -> {
                if (home.equals(Sharing.IMPORT)) {
                  withImport.put(
                      site.subpath(),
                      itemsOf(text).map(SharingFacts::decoded).collect(Collectors.toSet()));
                } else {
                  itemsOf(text)
                      .flatMap(
                          it ->
                              it.equals(ALL) ? inBoth(sharing, site, home).stream() : Stream.of(it))
                      .forEach(item -> join(sharing, site, home, item));
                }
              });
    }
    sharing.same().groups().stream()
        .flatMap(List::stream)
        .forEach(it -> named.computeIfAbsent(it.site(), unused -> new TreeSet<>()).add(it.name()));
    facts.stream()
        .filter(fact -> fact.key().topic() == copied)
        .map(fact -> fact.key().subpath())
        .forEach(it -> sharing.secondBuilds().put(it, withImport.getOrDefault(it, Set.of())));
    return sharing;
  }

  private static void join(Sharing sharing, Site site, String home, String item) {
    String[] names = item.split(CALLED, -1);
    sharing
        .same()
        .join(
            new Holding(site, decoded(names[0])),
            new Holding(new Site(home, site.loader()), decoded(names[names.length - 1])));
  }

  private static Stream<String> itemsOf(String text) {
    return Stream.of(text.split(SEPARATOR, -1));
  }

  private static String encoded(String name) {
    String text = name;
    for (String sign : RESERVED) {
      text = text.replace(sign, codeOf(sign));
    }
    return text;
  }

  private static String decoded(String text) {
    String name = text;
    for (int i = RESERVED.size() - 1; i >= 0; i--) {
      name = name.replace(codeOf(RESERVED.get(i)), RESERVED.get(i));
    }
    return name;
  }

  private static String codeOf(String sign) {
    return "%" + Integer.toHexString(sign.charAt(0));
  }
}
