package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Change;
import java.util.List;

/** An entry that gains or loses the CommonJS build behind its {@code module-sync} condition. */
final class FallbackChanges {
  private FallbackChanges() {}

  static List<Change> of(FactDifference fact, PackageSurface before, PackageSurface after) {
    String subpath = fact.key().subpath();
    String loader = fact.key().loader();
    Kind old = before.kindsAt(subpath).get(loader);
    if (old == after.kindsAt(subpath).get(loader)) {
      return List.of(
          fact.ofEntry(fact.now() == null ? Rule.COMMONJS_DROPPED : Rule.COMMONJS_ADDED, ""));
    }
    // The script's new format is a change of its own, but TypeScript knows no module-sync.
    boolean declarationsFollow =
        old == Kind.COMMONJS
            && fact.older().types(fact.entry()).isPresent()
            && fact.newer().types(fact.entry()).isPresent()
            && !before.holds(FactTopic.MODULE_TYPES, subpath, loader)
            && !after.holds(FactTopic.COMMONJS_TYPES, subpath, loader);
    String harm = "an ES module for require, so " + DeclarationFormatChanges.NOT_UNDER_NODE16;
    return declarationsFollow
        ? List.of(fact.ofEntry(Rule.DECLARATION_FORMAT_BREAKS, harm))
        : List.of();
  }
}
