package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.semver.Requirement;
import dev.apisnapshot.internal.semver.VersionRange;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what two versions ask of each engine or peer. */
final class RequirementChanges {
  private RequirementChanges() {}

  static List<Change> of(FactDifference fact) {
    Set<String> names = new TreeSet<>(fact.before().keySet());
    names.addAll(fact.after().keySet());
    List<Change> changes = new ArrayList<>();
    for (String name : names) {
      String old = fact.before().get(name);
      String now = fact.after().get(name);
      if (Objects.equals(old, now)) {
        continue;
      }
      if (fact.key().topic() == FactTopic.ENGINES) {
        ranges("engines." + name, read(old), read(now)).ifPresent(changes::add);
      } else if (now == null) {
        changes.add(Rule.PEER_REMOVED.of(name, ""));
      } else if (old == null) {
        Rule rule = read(now).optional() ? Rule.PEER_OPTIONAL : Rule.PEER_REQUIRED;
        changes.add(rule.of(name, "`" + read(now).versions() + "`"));
      } else {
        if (read(old).optional() != read(now).optional()) {
          Rule rule = read(now).optional() ? Rule.PEER_OPTIONAL : Rule.PEER_REQUIRED;
          changes.add(rule.of(name, "`" + read(now).versions() + "`"));
        }
        ranges("peerDependencies." + name, read(old), read(now)).ifPresent(changes::add);
      }
    }
    return changes;
  }

  /** A peer that is required in one version is a change of package.json, and of no entry. */
  static List<Change> ofNeededPeers(
      FactDifference fact, PackageSurface before, PackageSurface after) {
    return Stream.concat(
            fact.gained().stream()
                .filter(name -> !requires(before, name))
                .map(name -> fact.ofEntry(Rule.PEER_NEEDED, "`" + name + "`")),
            fact.lost().stream()
                .filter(name -> !requires(after, name))
                .map(name -> fact.ofEntry(Rule.PEER_UNNEEDED, "`" + name + "`")))
        .toList();
  }

  private static boolean requires(PackageSurface surface, String peer) {
    return Objects.requireNonNullElse(surface.facts(), List.<Fact>of()).stream()
        .filter(fact -> fact.key().topic() == FactTopic.PEERS)
        .flatMap(fact -> Stream.ofNullable(fact.values().get(peer)))
        .anyMatch(text -> !read(text).optional());
  }

  private static Requirement read(@Nullable String text) {
    return text == null ? Requirement.ANY : Requirement.read(text);
  }

  private static Optional<Change> ranges(String field, Requirement old, Requirement now) {
    String detail = "from `" + old.versions() + "` to `" + now.versions() + "`";
    VersionRange before = old.movedAlongWith(now).range();
    VersionRange after = now.range();
    if (before == null || after == null || !old.alias().equals(now.alias())) {
      Rule rule = now.versions().equals("*") ? Rule.RANGE_WIDENED : Rule.RANGE_REPLACED;
      return Optional.of(rule.of(field, detail))
          .filter(it -> !old.versions().equals(now.versions()));
    }
    if (after.covers(before)) {
      return Optional.of(Rule.RANGE_WIDENED.of(field, detail)).filter(it -> !before.covers(after));
    }
    // No code need change for a compatible update, nor for a peer that it does without.
    boolean sparesCallers = after.coversUpdatesOf(before) || (old.optional() && now.optional());
    Change narrowed = Rule.RANGE_NARROWED.of(field, detail);
    return Optional.of(sparesCallers ? narrowed.breaking(Breaks.SETUPS) : narrowed);
  }
}
