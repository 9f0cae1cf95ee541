package dev.apisnapshot.internal.drift;

import dev.apisnapshot.internal.drift.types.DeclaredValues;
import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes between two runtime surfaces of one entry. */
final class RuntimeChanges {
  private final RuntimeSurface before;
  private final RuntimeSurface after;
  private final Supplier<DeclaredValues> declared;
  private final List<RuntimeKey> path = new ArrayList<>();

  /** The references being followed, which may lead in a circle. */
  private final Set<List<RuntimeValue>> following = new HashSet<>();

  private RuntimeChanges(
      RuntimeSurface before, RuntimeSurface after, Supplier<DeclaredValues> declared) {
    this.before = before;
    this.after = after;
    this.declared = declared;
  }

  /**
   * Returns the changes, without their entry.
   *
   * @param declared what the declarations say, which are read only if that matters
   */
  static List<Change> between(
      RuntimeSurface before, RuntimeSurface after, Supplier<DeclaredValues> declared) {
    RuntimeChanges comparison = new RuntimeChanges(before, after, declared);
    List<Change> changes = new ArrayList<>();
    for (String name : Keys.ofBoth(before.exports(), after.exports())) {
      RuntimeValue old = before.exports().get(name);
      RuntimeValue now = after.exports().get(name);
      List<Finding> findings =
          old == null
              ? Finding.of(Rule.EXPORT_ADDED)
              : comparison.below(
                  RuntimeKey.named(name),
                  () -> now == null ? comparison.gone(name, old) : comparison.compare(old, now));
      findings.forEach(finding -> changes.add(finding.toChange(name, "").forExport(name)));
    }
    return changes;
  }

  /**
   * The name of a class that is only handed out is no API: another may take its place. That is not
   * so for one which is still there, and has lost its last exported member.
   */
  private List<Finding> gone(String name, RuntimeValue old) {
    boolean replaced =
        before.isHandedOut(name)
            && !after.origin().compilation().hidden().contains(name)
            && after.exports().values().stream()
                .map(it -> it instanceof Callable made ? made.instanceMembers() : it.members())
                .anyMatch(members -> members.entrySet().containsAll(old.members().entrySet()));
    return Finding.of(replaced ? Rule.RESTATED : Rule.EXPORT_REMOVED);
  }

  /** Takes one step down the path, and limits what is found there to those who may take it. */
  private List<Finding> below(RuntimeKey key, Supplier<List<Finding>> comparison) {
    path.add(key);
    List<Finding> findings = comparison.get();
    if (Finding.breaks(findings)) {
      findings = Finding.within(declared.get().audienceOf(path), findings);
    }
    path.remove(path.size() - 1);
    return findings;
  }

  private List<Finding> compare(RuntimeValue old, RuntimeValue now) {
    return old instanceof RuntimeValue.Reference || now instanceof RuntimeValue.Reference
        ? references(old, now)
        : values(old, now);
  }

  /** Returns whether fewer may use what is listed under an export than what is being compared. */
  private boolean isLessPublic(String export, List<RuntimeKey> keys) {
    List<RuntimeKey> other =
        Stream.concat(
                Stream.of(RuntimeKey.named(export)),
                keys.stream().filter(key -> !key.equals(RuntimeKey.PROTOTYPE)))
            .toList();
    return declared.get().audienceOf(other).compareTo(declared.get().audienceOf(path)) < 0;
  }

  private List<Finding> references(RuntimeValue old, RuntimeValue now) {
    // The same reference is compared where it leads, unless that would hide a break from callers.
    if ((old.equals(now)
            && old instanceof RuntimeValue.Reference it
            && !isLessPublic(it.export(), it.path()))
        || !following.add(List.of(old, now))) {
      return List.of();
    }
    List<Finding> findings = values(before.resolve(old), after.resolve(now));
    following.remove(List.of(old, now));
    return findings;
  }

  private List<Finding> values(RuntimeValue old, RuntimeValue now) {
    if (old instanceof Accessor || now instanceof Accessor) {
      return accessors(old, now);
    }
    List<Finding> findings = new ArrayList<>();
    if (!kind(old).equals(kind(now))) {
      List<Finding> asDeclared =
          old instanceof Callable first && now instanceof Callable second
              ? declaredKind(first, second)
              : List.of();
      if (asDeclared.isEmpty()) {
        return kindChanged(old, now, Audience.CALLERS);
      }
      findings.addAll(asDeclared);
    }
    if (old instanceof Primitive first && now instanceof Primitive second) {
      return first.equals(second) ? List.of() : valueChanged(first.value(), second.value());
    }
    findings.addAll(bases(old, now));
    boolean hiddenBase =
        before.bases(old).stream()
            .anyMatch(
                base ->
                    base instanceof RuntimeBase.Exported it && isLessPublic(it.name(), List.of()));
    if (old instanceof Callable first && now instanceof Callable second) {
      findings.addAll(length(first.parameters().length(), second.parameters().length()));
      Finding.Step.Kind own =
          first.kind() == FunctionKind.CLASS ? Finding.Step.Kind.STATIC : Finding.Step.Kind.MEMBER;
      findings.addAll(
          members(
              own,
              hiddenBase,
              first.members(),
              before.inheritedStatics(first),
              second.members(),
              after.inheritedStatics(second)));
      findings.addAll(
          members(
              Finding.Step.Kind.MEMBER,
              hiddenBase,
              first.instanceMembers(),
              before.inheritedInstanceMembers(old),
              second.instanceMembers(),
              after.inheritedInstanceMembers(now)));
    } else if (old instanceof Instance first && now instanceof Instance second) {
      if (!Objects.equals(first.elements(), second.elements())) {
        findings.addAll(valueChanged(values(first.elements()), values(second.elements())));
      }
      findings.addAll(
          members(
              Finding.Step.Kind.MEMBER,
              hiddenBase,
              old.members(),
              before.inheritedInstanceMembers(old),
              now.members(),
              after.inheritedInstanceMembers(now)));
    }
    return findings;
  }

  /** Judges two kinds of function that the declarations have callers use alike, and no others. */
  private List<Finding> declaredKind(Callable old, Callable now) {
    Set<FunctionKind> kinds = Set.of(old.kind(), now.kind());
    if (kinds.equals(Set.of(FunctionKind.PLAIN, FunctionKind.CLASS))
        && declared.get().needsNew(path)) {
      // A subclass in the old style calls its base without `new`, which a class refuses.
      return now.kind() == FunctionKind.CLASS
          ? kindChanged(old, now, Audience.EXTENDERS)
          : Finding.of(Rule.RESTATED);
    }
    return kinds.equals(Set.of(FunctionKind.PLAIN, FunctionKind.ASYNC))
            && declared.get().returnsPromise(path)
        ? Finding.of(Rule.RESTATED)
        : List.of();
  }

  private static List<Finding> kindChanged(RuntimeValue old, RuntimeValue now, Audience audience) {
    return Finding.of(Rule.KIND_CHANGED, "from " + kind(old) + " to " + kind(now), audience);
  }

  private static Accessor asAccessor(RuntimeValue value) {
    return value instanceof Accessor it ? it : new Accessor(true, true, value);
  }

  private List<Finding> accessors(RuntimeValue first, RuntimeValue second) {
    Accessor old = asAccessor(first);
    Accessor now = asAccessor(second);
    // An enumerable getter alone is listed as its value, so a value may be one that lost its
    // setter.
    if (first instanceof Accessor && !(second instanceof Accessor)) {
      return Finding.of(Rule.UNPROVEN, "from an accessor");
    }
    if (old.hasGetter() && !now.hasGetter()) {
      return Finding.of(Rule.KIND_CHANGED, "from a getter to a setter alone");
    }
    List<Finding> findings = new ArrayList<>();
    if (old.hasSetter() != now.hasSetter()) {
      findings.addAll(Finding.of(old.hasSetter() ? Rule.MADE_READONLY : Rule.MADE_WRITABLE));
    }
    if (old.value() != null && now.value() != null) {
      findings.addAll(values(before.resolve(old.value()), after.resolve(now.value())));
      findings.addAll(first instanceof Accessor ? List.of() : Finding.of(Rule.MADE_WRITABLE));
    } else if (!Objects.equals(old.value(), now.value())) {
      findings.addAll(Finding.of(Rule.UNPROVEN, "to another kind of accessor"));
    } else if (now.hasGetter() && !old.hasGetter()) {
      findings.addAll(Finding.of(Rule.MEMBER_ADDED));
    }
    return findings;
  }

  private List<Finding> length(int old, int now) {
    String detail = now + (now == 1 ? " parameter" : " parameters") + " instead of " + old;
    return old == now
        ? List.of()
        : Finding.of(
            declared.get().isFunction(path) ? Rule.DECLARED_LENGTH_CHANGED : Rule.LENGTH_CHANGED,
            detail);
  }

  private List<Finding> bases(RuntimeValue old, RuntimeValue now) {
    List<RuntimeBase> oldBases = before.bases(old);
    List<RuntimeBase> newBases = after.bases(now);
    List<Finding> findings = new ArrayList<>();
    oldBases.stream()
        .filter(base -> lacks(newBases, base, after))
        .forEach(base -> findings.addAll(Finding.of(Rule.BASE_REMOVED, name(base))));
    newBases.stream()
        .filter(base -> lacks(oldBases, base, before))
        .forEach(base -> findings.addAll(Finding.of(Rule.BASE_ADDED, name(base))));
    return findings;
  }

  /** A class with two names goes by the first, so a new alias may rename a base. */
  private static boolean lacks(
      List<RuntimeBase> bases, RuntimeBase wanted, RuntimeSurface surface) {
    RuntimeValue named =
        wanted instanceof RuntimeBase.Exported it ? surface.exports().get(it.name()) : null;
    return !bases.contains(wanted)
        && bases.stream().noneMatch(base -> PlatformClasses.descends(base, wanted))
        && bases.stream()
            .noneMatch(
                base ->
                    named != null
                        && base instanceof RuntimeBase.Exported other
                        && isAlias(named, other.name(), surface));
  }

  private static boolean isAlias(RuntimeValue value, String export, RuntimeSurface surface) {
    return surface.resolve(value).equals(surface.exports().get(export));
  }

  /** What both sides inherit is compared at the base, and here too if that is less public. */
  private List<Finding> members(
      Finding.Step.Kind kind,
      boolean hiddenBase,
      Map<RuntimeKey, RuntimeValue> old,
      Map<RuntimeKey, RuntimeValue> oldInherited,
      Map<RuntimeKey, RuntimeValue> now,
      Map<RuntimeKey, RuntimeValue> nowInherited) {
    List<Finding> findings = new ArrayList<>();
    Set<RuntimeKey> keys = Keys.ofBoth(old, now);
    if (hiddenBase) {
      keys.addAll(oldInherited.keySet());
    }
    for (RuntimeKey key : keys) {
      RuntimeValue first = old.getOrDefault(key, oldInherited.get(key));
      RuntimeValue second = now.getOrDefault(key, nowInherited.get(key));
      String name = key.access().replaceFirst("^\\.", "");
      findings.addAll(
          Finding.at(
              new Finding.Step(kind, name),
              first == null
                  ? Finding.of(Rule.MEMBER_ADDED)
                  : below(
                      key,
                      () ->
                          second == null
                              ? Finding.of(Rule.MEMBER_REMOVED)
                              : compare(first, second))));
    }
    return findings;
  }

  private static List<Finding> valueChanged(@Nullable Object old, @Nullable Object now) {
    return Finding.of(
        Rule.VALUE_CHANGED,
        "from "
            + Excerpt.of(old == null ? "…" : old.toString())
            + " to "
            + Excerpt.of(now == null ? "…" : now.toString()));
  }

  private static @Nullable String values(@Nullable List<Primitive> elements) {
    return elements == null
        ? null
        : elements.stream().map(it -> String.valueOf(it.value())).toList().toString();
  }

  private static String kind(RuntimeValue value) {
    if (value instanceof Primitive it) {
      return it.type().name().toLowerCase(Locale.ROOT);
    }
    if (value instanceof Callable it) {
      return switch (it.kind()) {
        case PLAIN -> "function";
        case ASYNC -> "async function";
        case GENERATOR -> "generator";
        case ASYNC_GENERATOR -> "async generator";
        case CLASS -> "class";
      };
    }
    if (value instanceof RuntimeValue.BuiltIn it) {
      return "built-in " + it.name();
    }
    return value instanceof Instance
        ? "object"
        : value instanceof RuntimeValue.Reference it ? "alias of " + it.export() : "unreadable";
  }

  private static String name(RuntimeBase base) {
    if (base instanceof RuntimeBase.NodeModule it) {
      return it.name() + " of node:" + it.module();
    }
    return base instanceof RuntimeBase.Exported it ? it.name() : ((RuntimeBase.Global) base).path();
  }
}
