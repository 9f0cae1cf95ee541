package dev.apisnapshot.internal.surface;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes ignored globals, tags and attributes out of the facts. */
public final class LoadingIgnoring {
  private LoadingIgnoring() {}

  public static PackageSurface apply(PackageSurface surface, IgnoredNames names) {
    List<Fact> facts = surface.facts();
    return facts == null || names.isEmpty()
        ? surface
        : surface.withFacts(facts.stream().map(fact -> edited(fact, names)).toList());
  }

  private static Fact edited(Fact fact, IgnoredNames names) {
    FactTopic topic = fact.key().topic();
    if (topic != FactTopic.CUSTOM_ELEMENTS
        && topic != FactTopic.GLOBALS
        && !topic.isOfScriptTag()) {
      return fact;
    }
    Map<String, String> kept = new TreeMap<>(fact.values());
    kept.keySet().removeIf(names::covers);
    kept.replaceAll(
        (tag, attributes) ->
            Stream.of(attributes.split(" ", -1))
                .filter(name -> !name.isEmpty() && !names.below(tag).covers(name))
                .collect(Collectors.joining(" ")));
    return Fact.table(fact.key(), kept);
  }
}
