package dev.apisnapshot.internal.compare;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.result.Breaks;
import dev.apisnapshot.result.Change;

/** The change of a package that only one of two versions of a project has. */
public final class OneSidedPackage {
  private OneSidedPackage() {}

  public static Change added(String name) {
    return Rule.PACKAGE_ADDED.of(name, "");
  }

  /** The rule's own sentence is about the snapshots that a check finds left over. */
  public static Change removed(String name) {
    Rule rule = Rule.PACKAGE_REMOVED;
    return Change.of(rule.id(), rule.bump(), "the package `" + name + "` was removed")
        .breaking(Breaks.CALLERS);
  }
}
