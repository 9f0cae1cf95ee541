package dev.apisnapshot.internal.compare;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.result.Change;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Tells apart changes that have the same sentence, such as one new required parameter and two. A
 * pin is a hash of what the changed thing has become, so a check and a diff find the same one.
 */
final class ChangePins {
  private static final int DIGITS = 10;

  /** Whatever else happens to the thing, it is still this break or one with another sentence. */
  private static final Set<Rule> TOLD_IN_FULL =
      EnumSet.of(
          Rule.EXPORT_REMOVED,
          Rule.MEMBER_REMOVED,
          Rule.MEANING_REMOVED,
          Rule.BASE_REMOVED,
          Rule.SCHEMA_REMOVED,
          Rule.MADE_READONLY,
          Rule.MADE_INTERNAL,
          Rule.MEMBER_MADE_REQUIRED,
          Rule.MEMBER_MADE_OPTIONAL,
          Rule.ACCESS_RESTRICTED);

  private final ApiVersion newer;
  private final Map<String, SnapshotStatements> byBody = new HashMap<>();

  ChangePins(ApiVersion newer) {
    this.newer = newer;
  }

  /** Returns the pin, unless the sentence says all. */
  Optional<String> of(Change change) {
    Rule rule = Rule.named(change.rule());
    boolean ofSchema = rule == Rule.SCHEMA_CHANGED;
    if (TOLD_IN_FULL.contains(rule)
        || (change.export().isEmpty() && rule != Rule.UNPROVEN && !ofSchema)) {
      return Optional.empty();
    }
    List<String> bodies =
        newer.entries().stream()
            .filter(entry -> change.entry().map(entry.subpath()::equals).orElse(true))
            .filter(entry -> (entry.surface() == Surface.SCHEMAS) == ofSchema)
            .flatMap(entry -> entry.variants().stream())
            .map(variant -> variant.printed().body())
            .toList();
    SortedSet<String> texts = new TreeSet<>();
    for (String body : bodies) {
      texts.addAll(byBody.computeIfAbsent(body, SnapshotStatements::new).behind(change));
    }
    if (texts.isEmpty()) {
      bodies.forEach(body -> texts.add(String.join("\n", body.lines().toList())));
    }
    Digest digest = new Digest();
    texts.forEach(digest::add);
    return Optional.of(digest.finish().substring(0, DIGITS));
  }
}
