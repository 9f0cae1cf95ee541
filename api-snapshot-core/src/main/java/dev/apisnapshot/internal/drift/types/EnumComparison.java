package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Finding.Step;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Tags;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two enums. One that is handed out may not grow, as consumers switch over it. */
final class EnumComparison {
  /** A member; its value is null where the compiler does not know it. */
  private record Entry(int place, @Nullable Term value, String written, Tags tags) {}

  private final Versions versions;
  private final Usage usage;
  private final Definition old;
  private final Definition now;
  private final Audience users;
  private final Map<String, Entry> before;
  private final Map<String, Entry> after;

  EnumComparison(Versions versions, Usage usage, Counterparts.Pair pair) {
    this.versions = versions;
    this.usage = usage;
    this.old = pair.old();
    this.now = pair.now();
    this.users = usage.audienceOf(old);
    this.before = entriesOf(old);
    this.after = entriesOf(now);
  }

  private Map<String, Entry> entriesOf(Definition definition) {
    Map<String, String> written = new HashMap<>();
    definition
        .declarations(Declaration.Enumeration.class)
        .forEach(
            part ->
                part.members().forEach(it -> written.put(it.name(), String.valueOf(it.value()))));
    List<Field> fields =
        definition.isEnum()
            ? ((Form.Structure) versions.system.declared(definition).statics().form()).fields()
            : ConstantEnum.of(versions, definition);
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Field field : Objects.requireNonNull(fields)) {
      String name = ((Form.Literal) field.key().form()).value().toString();
      Term value =
          field.type().form() instanceof Form.EnumValue it
              ? (it.value() == null ? null : versions.terms.literal(it.value()))
              : field.type();
      entries.put(
          name,
          new Entry(
              entries.size(), value, written.getOrDefault(name, ""), field.source().doc().tags()));
    }
    return entries;
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    if (isConst(old) != isConst(now)) {
      findings.addAll(
          isConst(now)
              ? Finding.of(Rule.KIND_CHANGED, "from enum to const enum")
              : Finding.of(Rule.MEANING_ADDED, "value"));
    }
    findings.addAll(
        added(after.keySet().stream().filter(name -> !before.containsKey(name)).toList()));
    Map<Double, List<String>> shifted =
        before.keySet().stream().collect(Collectors.groupingBy(this::shiftOf));
    before.forEach(
        (name, was) -> {
          Entry is = after.get(name);
          List<String> together =
              shiftOf(name) == 0
                  ? List.of(name)
                  : Objects.requireNonNull(shifted.get(shiftOf(name)));
          // A member that comes or goes moves all those after it, which the first of them tells.
          if (together.get(0).equals(name)) {
            findings.addAll(
                Finding.at(
                    Step.member(name),
                    Finding.within(
                        Audience.ofName(name).atMost(Visibility.of(was.tags())),
                        is == null
                            ? Finding.of(Rule.MEMBER_REMOVED)
                            : entries(was, is, together.subList(1, together.size())))));
          }
        });
    return Finding.within(users, findings);
  }

  private static boolean isConst(Definition definition) {
    return definition.declarations(Declaration.Enumeration.class).stream()
        .anyMatch(Declaration.Enumeration::isConst);
  }

  /** Returns by how much a member's number changed, or 0 if it has none. */
  private double shiftOf(String name) {
    return numberOf(before.get(name)) instanceof Double was
            && numberOf(after.get(name)) instanceof Double is
            && !was.equals(is)
        ? is - was
        : 0;
  }

  private static @Nullable Object numberOf(@Nullable Entry entry) {
    return entry != null && entry.value() != null && entry.value().form() instanceof Form.Literal it
        ? it.value()
        : null;
  }

  private List<Finding> added(List<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    String listed = String.join(", ", names);
    Flow ofType = usage.ofType(old);
    Flow ofValue = usage.ofValue(old);
    Audience readers =
        ofType.out().atMost(Audience.EXTENDERS).or(ofType.closed()).or(ofValue.closed());
    if (readers.exists()) {
      String consequence =
          readers == Audience.CALLERS
              ? "an object with a key for each member must add "
              : "a `switch` over " + old.name() + " may now miss ";
      return Finding.of(Rule.OUTPUT_WIDENED, consequence + listed, readers);
    }
    List<Finding> one =
        ofValue.in().exists() && !old.isEnum()
            ? Finding.of(
                Rule.REQUIRED_MEMBER_ADDED, "code that passes such an object", ofValue.in())
            : Finding.of(Rule.MEMBER_ADDED);
    return names.size() == 1 || Finding.breaks(one)
        ? names.stream().flatMap(name -> Finding.at(Step.member(name), one).stream()).toList()
        : Finding.of(Rule.INPUT_WIDENED, "it gained " + listed);
  }

  private static List<Finding> tags(Tags old, Tags now) {
    return Stream.concat(
            Deprecation.between(old.deprecated(), now.deprecated()).stream(),
            Visibility.between(old, now, Audience.CALLERS).stream())
        .toList();
  }

  private static List<Finding> entries(Entry old, Entry now, List<String> likewise) {
    if (old.value() == null || now.value() == null) {
      return old.place() != now.place() || !old.written().equals(now.written())
          ? Finding.of(Rule.UNPROVEN, "its place, and perhaps its value")
          : tags(old.tags(), now.tags());
    }
    return old.value() == now.value()
        ? tags(old.tags(), now.tags())
        : Finding.of(
            Rule.VALUE_CHANGED,
            TypeWording.fromTo(old.value(), now.value())
                + (likewise.isEmpty() ? "" : ", and likewise of " + String.join(", ", likewise)));
  }
}
