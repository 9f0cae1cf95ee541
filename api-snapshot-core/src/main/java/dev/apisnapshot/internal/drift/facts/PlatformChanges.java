package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the systems or processors on which a package can be installed. */
final class PlatformChanges {
  /** Stands for each platform that neither list names. */
  private static final String ANY_OTHER = "";

  private PlatformChanges() {}

  static List<Change> of(FactDifference fact) {
    Set<String> before = fact.before().keySet();
    Set<String> after = fact.after().keySet();
    boolean narrower =
        Stream.of(before, after, Set.of(ANY_OTHER))
            .flatMap(Set::stream)
            .map(name -> name.replaceFirst("^!", ""))
            .anyMatch(name -> allows(before, name) && !allows(after, name));
    Rule rule = narrower ? Rule.PLATFORMS_NARROWED : Rule.PLATFORMS_WIDENED;
    return List.of(
        rule.of(fact.key().topic().label(), "from " + shown(before) + " to " + shown(after)));
  }

  private static boolean allows(Set<String> listed, String platform) {
    return !listed.contains("!" + platform)
        && (listed.contains(platform) || listed.stream().allMatch(name -> name.startsWith("!")));
  }

  private static String shown(Set<String> listed) {
    return listed.isEmpty() ? "any" : "`" + String.join(", ", listed) + "`";
  }
}
