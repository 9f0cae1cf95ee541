package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The internal types that keep their names. Each is compared as it is used, and its changes are
 * told under that name.
 */
final class HelperTypes {
  private record Use(Definition helper, Term old, Term now, Flow flow, List<String> homes) {}

  private final TypeComparison types;
  private final Counterparts counterparts;
  private final LocatedFindings located;
  private final Set<Use> known = new HashSet<>();
  private final Deque<Use> pending = new ArrayDeque<>();

  HelperTypes(TypeComparison types, Counterparts counterparts, LocatedFindings located) {
    this.types = types;
    this.counterparts = counterparts;
    this.located = located;
  }

  boolean areVersionsOfOne(Definition old, Definition now) {
    return Versions.isOwn(old)
        && Versions.isOwn(now)
        && old.name().equals(now.name())
        && !counterparts.isPaired(old);
  }

  boolean isComparedByItself(Definition definition) {
    return counterparts.isPaired(definition);
  }

  void compareLater(Definition helper, Term old, Term now, Flow flow) {
    Use use =
        new Use(
            helper,
            old,
            now,
            located.usage().restricted(helper, flow).making(false),
            located.homes());
    if (known.add(use)) {
      pending.add(use);
    }
  }

  void report(Definition helper, List<Finding> findings) {
    located.add(helper, findings);
  }

  void compareAll() {
    for (Use use = pending.poll(); use != null; use = pending.poll()) {
      types.reset();
      located.add(use.helper(), types.expanded(use.old(), use.now(), use.flow()));
    }
  }
}
