package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.surface.Sighting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What keeps an entry's declarations from working for consumers, though they can be read. It is
 * worked out only when asked for, since a dependency's flaws are not the package's.
 */
public final class EntryFlaws {
  private final BoundEntry entry;
  private final FlawFinder finder;
  private @Nullable Map<FactTopic, Map<String, Sighting>> found;

  EntryFlaws(BoundEntry entry, FlawFinder finder) {
    this.entry = entry;
    this.finder = finder;
  }

  /**
   * Returns the facts of the entry under one loader, which gets a script of the given kind.
   *
   * @param compiled whether a toolchain wrote the declarations. Its user has no say in how it lays
   *     out namespaces, so a member that one lacks does not count.
   */
  public List<Fact> factsOf(EntryPoint point, @Nullable Kind script, boolean compiled) {
    List<Fact> facts = new ArrayList<>();
    // Under `moduleResolution: bundler`, neither extensions nor the module format matter.
    boolean asNode = !point.loader().isBundler();
    found()
        .forEach(
            (topic, sightings) -> {
              if (asNode || topic != FactTopic.NO_EXTENSIONS) {
                boolean sparesMembers = compiled && topic == FactTopic.UNDECLARED_NAMES;
                List<Sighting> counted =
                    sightings.values().stream()
                        .filter(it -> !(sparesMembers && it.value().contains(".")))
                        .toList();
                facts.add(Fact.sighted(keyOf(topic, point), counted));
              }
            });
    if (asNode && entry.file.module != null && finder.hasManifest()) {
      boolean isEsm = finder.isEsm(entry.file);
      if (script == (isEsm ? Kind.COMMONJS : Kind.MODULE)) {
        facts.add(
            Fact.flag(keyOf(isEsm ? FactTopic.MODULE_TYPES : FactTopic.COMMONJS_TYPES, point)));
      }
    }
    return facts;
  }

  private static Fact.Key keyOf(FactTopic topic, EntryPoint point) {
    return new Fact.Key(topic, point.subpath(), point.loader().name());
  }

  /** Keeps one place for each value, the nearest to the entry's own file. */
  private Map<FactTopic, Map<String, Sighting>> found() {
    if (found == null) {
      Map<FactTopic, Map<String, Sighting>> byTopic = new EnumMap<>(FactTopic.class);
      for (BoundFile file : entry.closure.files) {
        for (Flaw flaw : finder.in(file, entry.program)) {
          if (!isOwnNamespaceName(flaw)) {
            byTopic
                .computeIfAbsent(flaw.topic(), unused -> new TreeMap<>())
                .put(flaw.value(), flaw.in(file, finder.supplierOf(flaw, entry)));
          }
        }
      }
      found = byTopic;
    }
    return found;
  }

  private boolean isOwnNamespaceName(Flaw flaw) {
    return flaw.topic() == FactTopic.UNDECLARED_NAMES
        && entry.closure.files.stream().anyMatch(it -> it.namespaceNames.contains(flaw.value()));
  }
}
