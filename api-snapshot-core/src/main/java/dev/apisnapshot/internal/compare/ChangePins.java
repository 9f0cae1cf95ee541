package dev.apisnapshot.internal.compare;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.Change;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Tells apart changes that have the same sentence, such as one new required parameter and two. A
 * pin is a hash of what the changed thing has become, so a check and a diff find the same one.
 */
final class ChangePins {
  private static final int DIGITS = 10;
  private static final Pattern QUOTED = Pattern.compile("`[^`]*`");

  /** Whatever else happens to an export or its member, it is this break or has another sentence. */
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
    boolean ofSchema = rule == Rule.SCHEMA_CHANGED || rule == Rule.SCHEMA_REMOVED;
    if (change.export().isEmpty() && rule != Rule.UNPROVEN && rule != Rule.SCHEMA_CHANGED) {
      return Optional.empty();
    }
    List<VersionEntry> entries =
        newer.entries().stream()
            .filter(entry -> change.entry().map(entry.subpath()::equals).orElse(true))
            .filter(entry -> (entry.surface() == Surface.SCHEMAS) == ofSchema)
            .toList();
    SortedSet<String> texts = internalTypesOf(change);
    if (TOLD_IN_FULL.contains(rule) && texts.isEmpty() && !isInsideType(change)) {
      if (rule == Rule.EXPORT_REMOVED || rule == Rule.MEMBER_REMOVED) {
        return hashOf(loadersThatKeep(change, entries));
      }
      if (entries.stream().allMatch(entry -> entry.variants().size() < 2)) {
        return Optional.empty();
      }
    }
    List<String> bodies = bodiesOf(entries);
    bodies.forEach(body -> texts.addAll(statementsOf(body).behind(change)));
    if (texts.isEmpty()) {
      bodies.forEach(body -> texts.add(String.join("\n", body.lines().toList())));
    }
    // The sentence cuts a long type, which may stand in another export.
    QUOTED.matcher(change.fullMessage()).results().forEach(quote -> texts.add(quote.group()));
    return hashOf(texts);
  }

  /** Each overload of a function has a result, and the sentence does not say which is meant. */
  private static boolean isInsideType(Change change) {
    return change.message().matches(".* in .* of .*");
  }

  /** The internal types of one name, in all entries, share one change. */
  private SortedSet<String> internalTypesOf(Change change) {
    SortedSet<String> texts = new TreeSet<>();
    change.subject().stream()
        .limit(1)
        .filter(root -> !change.export().equals(Optional.of(root)))
        .forEach(
            root ->
                bodiesOf(newer.entries())
                    .forEach(body -> texts.addAll(statementsOf(body).internal(root))));
    return texts;
  }

  /** A removal has the same sentence whether it hits one loader or surface, or all. */
  private SortedSet<String> loadersThatKeep(Change change, List<VersionEntry> entries) {
    SortedSet<String> keeping = new TreeSet<>();
    for (VersionEntry entry : entries) {
      entry.variants().stream()
          .filter(variant -> statementsOf(variant.printed().body()).declare(change))
          .flatMap(variant -> variant.loaders().stream())
          .forEach(loader -> keeping.add(entry.surface().name() + " " + loader));
    }
    return keeping;
  }

  private static List<String> bodiesOf(Collection<VersionEntry> entries) {
    return entries.stream()
        .flatMap(entry -> entry.variants().stream())
        .map(variant -> variant.printed().body())
        .toList();
  }

  private SnapshotStatements statementsOf(String body) {
    return byBody.computeIfAbsent(body, SnapshotStatements::new);
  }

  private static Optional<String> hashOf(SortedSet<String> texts) {
    Digest digest = new Digest();
    texts.forEach(digest::add);
    return texts.isEmpty() ? Optional.empty() : Optional.of(digest.finish().substring(0, DIGITS));
  }
}
