package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.Sighting;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One warning for each way in which a package's declarations do not work for consumers. */
public final class FlawWarnings {
  private static final int MOST_NAMED = 6;

  private FlawWarnings() {}

  public static List<Diagnostic> of(List<Fact> facts) {
    return Stream.of(
            warn(
                facts,
                FactTopic.UNDECLARED_IMPORTS,
                "the declarations import a package that is not a dependency: ",
                "Add it to \"dependencies\" or \"peerDependencies\", or have the build rewrite a"
                    + " path alias."),
            warn(
                facts,
                FactTopic.UNDECLARED_NAMES,
                "the declarations use a name that neither they nor an installed dependency declare: ",
                "Declare or import it. If `stripInternal` removed it, take off its @internal."),
            warn(
                facts,
                FactTopic.NO_EXTENSIONS,
                "the declarations are an ES module, so under nodenext they cannot import ",
                "End every relative import with the script's name, such as './a/index.js'."))
        .flatMap(warning -> warning)
        .toList();
  }

  private static Stream<Diagnostic> warn(
      List<Fact> facts, FactTopic topic, String cause, String remedy) {
    Map<String, Sighting> byValue = new TreeMap<>();
    facts.stream()
        .filter(fact -> fact.key().topic() == topic)
        .flatMap(fact -> fact.sightings().stream())
        .filter(sighting -> !sighting.isHarmless())
        .forEach(sighting -> byValue.putIfAbsent(sighting.value(), sighting));
    List<Sighting> all = List.copyOf(byValue.values());
    return all.stream()
        .limit(1)
        .map(
            first ->
                Diagnostic.at(first.file(), first.line(), 0, cause + named(all, MOST_NAMED), remedy)
                    .withFullCause(cause + named(all, all.size())));
  }

  private static String named(List<Sighting> all, int most) {
    return all.stream()
            .limit(most)
            .map(it -> "`" + it.written() + "`")
            .collect(Collectors.joining(", "))
        + (all.size() > most ? " and " + (all.size() - most) + " more" : "");
  }
}
