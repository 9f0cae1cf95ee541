package dev.apisnapshot.internal.drift.facts;

import dev.apisnapshot.internal.drift.ComparedSurfaces;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Declarations that change between ES module and CommonJS while their script does not. An ES
 * module's default import of CommonJS is the whole module, so that is what the format decides.
 */
final class DeclarationFormatChanges {
  static final String NOT_UNDER_NODE16 = "CommonJS cannot import them under node16";

  private DeclarationFormatChanges() {}

  static List<Change> of(FactDifference fact) {
    if (kindIn(fact.older(), fact) != kindIn(fact.newer(), fact)) {
      // The script changed, which is a change of its own.
      return List.of();
    }
    boolean scriptIsModule = fact.key().topic() == FactTopic.COMMONJS_TYPES;
    boolean nowAgree = fact.now() == null;
    boolean nowModule = scriptIsModule == nowAgree;
    String format = (nowModule ? "an ES module" : "CommonJS") + " for " + fact.key().loader();
    String harm = harmOf(fact, scriptIsModule, nowModule);
    if (harm != null) {
      return List.of(fact.ofEntry(Rule.DECLARATION_FORMAT_BREAKS, format + ", so " + harm));
    }
    Rule rule = nowAgree ? Rule.DECLARATION_FORMAT_MENDED : Rule.DECLARATION_FORMAT_CHANGED;
    return List.of(fact.ofEntry(rule, format));
  }

  /** Returns what worked, both in the compiler and at run time, and no longer compiles. */
  private static @Nullable String harmOf(
      FactDifference fact, boolean scriptIsModule, boolean nowModule) {
    if (fact.key().loader().equals("require")) {
      boolean hadCommonJs =
          !scriptIsModule
              || Objects.requireNonNull(fact.older().manifest())
                  .holds(FactTopic.COMMONJS_FALLBACK, fact.key().subpath(), "require");
      return nowModule && hadCommonJs ? NOT_UNDER_NODE16 : null;
    }
    if (!nowModule) {
      return declaresDefault(fact.older(), fact)
          ? "the default import is the whole module, and not the default export"
          : null;
    }
    boolean loses = !scriptIsModule || (!declaresDefault(fact.newer(), fact) && hadDefault(fact));
    return loses ? "the default import is no longer the whole module" : null;
  }

  private static boolean declaresDefault(ComparedSurfaces version, FactDifference fact) {
    return version
        .types(fact.entry())
        .map(types -> types.exports().named().containsKey(RuntimeSurface.DEFAULT))
        .orElse(false);
  }

  /** A script that was not looked at may have one. */
  private static boolean hadDefault(FactDifference fact) {
    return fact.older()
        .runtime(fact.entry())
        .map(script -> script.exports().containsKey(RuntimeSurface.DEFAULT))
        .orElse(true);
  }

  private static PackageSurface.@Nullable Kind kindIn(
      ComparedSurfaces version, FactDifference fact) {
    return Objects.requireNonNull(version.manifest())
        .subpaths()
        .getOrDefault(fact.key().subpath(), Map.of())
        .get(fact.key().loader());
  }
}
