package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers findings by the declaration that causes them, so that each is told once, with the exports
 * that it affects.
 */
final class LocatedFindings {
  private static final int MOST_AFFECTED_SHOWN = 3;

  /** Thousands of changes that each named thousands of exports would fill a report. */
  private static final int MOST_AFFECTED_IN_FULL = 500;

  /** Each is told beside a change of the type, so that to accept or lower one hides no other. */
  private static final Set<Rule> OWN_CAUSES =
      EnumSet.of(
          Rule.DEPRECATED,
          Rule.MADE_READONLY,
          Rule.MEMBER_MADE_REQUIRED,
          Rule.MEMBER_MADE_OPTIONAL);

  /**
   * A place in a declaration. Each entry has a copy of an internal one, so that goes by its name.
   */
  private record Spot(Object declaration, List<Step> path) {}

  private static final class Located {
    private final Definition definition;
    private final Definition firstUser;
    private final Map<Object, Finding> findings = new LinkedHashMap<>();
    private final Set<Definition> copies = new LinkedHashSet<>();
    private final Set<String> homes = new LinkedHashSet<>();

    Located(Definition definition, Definition firstUser) {
      this.definition = definition;
      this.firstUser = firstUser;
    }
  }

  private final Usage usage;
  private final Merging merging;
  private final Map<Spot, Located> located = new LinkedHashMap<>();
  private @Nullable Definition user;
  private List<String> homes = List.of();

  LocatedFindings(Usage usage, Merging merging) {
    this.merging = merging;
    this.usage = usage;
  }

  Usage usage() {
    return usage;
  }

  /** Says whose comparison the next findings come from, and which entries print that. */
  void startOn(Definition compared, List<String> entries) {
    user = compared;
    homes = entries;
  }

  List<String> homes() {
    return homes;
  }

  /** Notes findings in a definition of the old version. */
  void add(Definition definition, List<Finding> findings) {
    boolean isPublic = usage.publicName(definition) != null;
    boolean onlyExtenders = merging.isImagined();
    for (Finding finding :
        onlyExtenders ? Finding.within(Audience.EXTENDERS, findings) : findings) {
      if (onlyExtenders && !Finding.breaks(List.of(finding))) {
        continue;
      }
      Located it =
          located.computeIfAbsent(
              new Spot(isPublic ? definition : definition.name(), finding.path()),
              unused -> new Located(definition, Objects.requireNonNull(user)));
      // A helper's instances show one cause in other words each, and only its worst effect matters.
      Object kind =
          definition == user
              ? List.of(finding.rule(), finding.detail())
              : OWN_CAUSES.contains(finding.rule()) ? finding.rule() : "its type";
      it.findings.merge(kind, finding, BinaryOperator.maxBy(Finding.BY_WEIGHT));
      it.copies.add(definition);
      it.homes.addAll(homes);
    }
  }

  /** Adds each as the same change to all its homes. */
  void addTo(Map<String, List<Change>> bySubpath) {
    for (Located it : located.values()) {
      String name = usage.publicName(it.definition);
      AffectedExports affected = affectedBy(it, name);
      String note = affected.note(MOST_AFFECTED_SHOWN);
      String root = name != null ? name : it.definition.name();
      String export =
          name != null
              ? name
              : Objects.requireNonNullElse(
                  usage.publicName(it.firstUser), affected.first(1).findFirst().orElse(""));
      for (Finding finding : it.findings.values()) {
        Change change =
            finding
                .toChange(root, note)
                .withFullMessage(
                    () ->
                        finding.toChange(root, affected.note(MOST_AFFECTED_IN_FULL)).fullMessage())
                .forEntry(it.homes.iterator().next());
        it.homes.forEach(
            home ->
                bySubpath
                    .computeIfAbsent(home, unused -> new ArrayList<>())
                    .add(export.isEmpty() ? change : change.forExport(export)));
      }
    }
  }

  private AffectedExports affectedBy(Located it, @Nullable String name) {
    Set<String> own = new HashSet<>(Set.of(it.definition.name()));
    for (int dot = name == null ? -1 : name.length();
        name != null && dot > 0;
        dot = name.lastIndexOf('.', dot - 1)) {
      own.add(name.substring(0, dot));
    }
    return new AffectedExports(
        it.copies.stream().flatMap(copy -> usage.affected(copy).stream()).toList(), own);
  }
}
