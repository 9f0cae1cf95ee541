package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares two types for the way in which their values flow. It is stricter than assignability,
 * which would let an optional property vanish; what it cannot prove compatible is major.
 */
final class TypeComparison {
  private static final int DEEPEST_EXPANSION = 40;
  private static final int MOST_EXPANSIONS = 2_000;

  final Model model;
  final Pairs pairs;
  final MemberComparison members;
  final SignatureComparison signatures = new SignatureComparison(this);

  private final Variances variances;
  private final Map<List<Object>, List<Finding>> expanded = new HashMap<>();
  private int depth;

  TypeComparison(Model model, Pairs pairs, Variances variances) {
    this.model = model;
    this.pairs = pairs;
    this.variances = variances;
    this.members = new MemberComparison(this);
  }

  /** Starts on another declaration, with a fresh allowance for expanding types. */
  void reset() {
    expanded.clear();
  }

  List<Finding> compare(Type old, Type now, Flow flow) {
    if (sameHead(old, now)) {
      List<Finding> findings = arguments(old, now, flow);
      boolean mayTellMore = Finding.breaks(findings) && !Types.globalName(old).isEmpty();
      return mayTellMore ? byMembers(old, now, flow, findings) : findings;
    }
    if (old instanceof Type.Union || now instanceof Type.Union) {
      return new UnionComparison(this, old, now).findings(flow);
    }
    if (!isNamed(old) && !isNamed(now)) {
      return structures(old, now, flow);
    }
    List<Object> key = List.of(old, now, flow);
    List<Finding> findings = expanded.get(key);
    if (findings == null && (depth >= DEEPEST_EXPANSION || expanded.size() >= MOST_EXPANSIONS)) {
      return unproven(old, now);
    }
    if (findings == null) {
      // A recursive type is compatible if it is so when its recursion is.
      expanded.put(key, List.of());
      depth++;
      Type oldBody = Types.expand(model, old);
      Type newBody = Types.expand(model, now);
      findings =
          oldBody.equals(old) && newBody.equals(now)
              ? structures(old, now, flow)
              : compare(oldBody, newBody, flow);
      depth--;
      expanded.put(key, findings);
    }
    return findings;
  }

  /** While the members are compared, a recursion meets the findings that they are to replace. */
  private List<Finding> byMembers(Type old, Type now, Flow flow, List<Finding> otherwise) {
    List<Object> key = List.of(old, now, flow);
    if (depth < DEEPEST_EXPANSION
        && expanded.size() < MOST_EXPANSIONS
        && expanded.putIfAbsent(key, otherwise) == null) {
      depth++;
      expanded.put(key, Objects.requireNonNullElse(members.ofTypes(old, now, flow), otherwise));
      depth--;
    }
    return expanded.getOrDefault(key, otherwise);
  }

  boolean equivalent(@Nullable Type old, @Nullable Type now) {
    if (old == null || now == null) {
      return old == null && now == null;
    }
    return compare(old, now, Flow.BOTH).isEmpty();
  }

  /** Returns whether two types name the same thing, whatever their arguments. */
  boolean sameHead(Type old, Type now) {
    if (old instanceof Type.Reference first && now instanceof Type.Reference second) {
      return pairs.same(first.name(), second.name());
    }
    return old instanceof Type.Query first
        && now instanceof Type.Query second
        && pairs.same(first.name(), second.name());
  }

  List<Finding> widened(Type old, Type now, Flow flow) {
    return Finding.of(
        flow.out() ? Rule.OUTPUT_WIDENED : Rule.INPUT_WIDENED,
        model.text(old) + " became " + model.text(now));
  }

  List<Finding> narrowed(Type old, Type now, Flow flow) {
    return Finding.of(
        flow.in() ? Rule.INPUT_NARROWED : Rule.OUTPUT_NARROWED,
        model.text(old) + " became " + model.text(now));
  }

  List<Finding> changed(Type old, Type now) {
    return Subtypes.isPlain(old) && Subtypes.isPlain(now)
        ? Finding.of(Rule.TYPE_CHANGED, fromTo(old, now))
        : unproven(old, now);
  }

  List<Finding> unproven(Type old, Type now) {
    return Finding.of(Rule.UNPROVEN, fromTo(old, now));
  }

  private String fromTo(Type old, Type now) {
    String first = model.text(old);
    String second = model.text(now);
    return first.equals(second) ? "inside " + first : "from " + first + " to " + second;
  }

  private static boolean isNamed(Type type) {
    return type instanceof Type.Reference || type instanceof Type.Query;
  }

  private List<Finding> arguments(Type old, Type now, Flow flow) {
    List<Type> first =
        old instanceof Type.Reference it ? it.arguments() : ((Type.Query) old).arguments();
    List<Type> second =
        now instanceof Type.Reference it ? it.arguments() : ((Type.Query) now).arguments();
    if (first.size() != second.size()
        && old instanceof Type.Reference was
        && now instanceof Type.Reference is
        && Model.id(is.name()) >= 0) {
      // What the old version left out is the default that the new declaration gives it.
      first =
          withDefaults(
              first,
              second.size(),
              first.size() < Types.parametersOf(model.entity(Model.id(was.name()))).size()
                  ? was.name()
                  : is.name());
      second = withDefaults(second, first.size(), is.name());
    }
    if (first.size() != second.size()) {
      return unproven(old, now);
    }
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      Flow variance = old instanceof Type.Reference it ? variances.of(it.name(), i) : Flow.BOTH;
      List<Finding> found =
          compare(
              first.get(i),
              second.get(i),
              variance == Flow.NONE ? Flow.BOTH : flow.through(variance));
      // Even an optional member more can change what a computed type makes of its argument.
      findings.addAll(variance == Flow.BOTH && !found.isEmpty() ? unproven(old, now) : found);
    }
    return findings.stream().distinct().toList();
  }

  private List<Type> withDefaults(List<Type> arguments, int count, Name generic) {
    List<TypeParameter> parameters = Types.parametersOf(model.entity(Model.id(generic)));
    Substitution substitution = Substitution.of(parameters, arguments);
    return arguments.size() >= count
        ? arguments
        : parameters.stream()
            .limit(count)
            .map(it -> substitution.type(Types.local(it.name())))
            .toList();
  }

  private List<Finding> structures(Type old, Type now, Flow flow) {
    if (Subtypes.isLeaf(old) && old.equals(now)) {
      return List.of();
    }
    List<Finding> findings = new ListComparison(this).compare(old, now, flow);
    if (findings == null) {
      findings = PlatformTypes.compare(this, old, now, flow);
    }
    if (findings == null) {
      findings = intersections(old, now, flow);
    }
    if (findings == null) {
      findings = members.ofTypes(old, now, flow);
    }
    if (findings == null) {
      findings = new ComputedComparison(this).compare(old, now, flow);
    }
    return findings != null ? findings : leaves(old, now, flow);
  }

  /** More parts make a narrower type. */
  private @Nullable List<Finding> intersections(Type old, Type now, Flow flow) {
    if (!(old instanceof Type.Intersection || now instanceof Type.Intersection)
        || Subtypes.isLeaf(old)
        || Subtypes.isLeaf(now)) {
      return null;
    }
    List<Type> first = parts(old);
    List<Type> second = parts(now);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      findings.addAll(compare(first.get(i), second.get(i), flow));
    }
    if (first.size() == second.size() && !Finding.breaks(findings)) {
      return findings;
    }
    List<Finding> byMember = members.ofTypes(old, now, flow);
    if (byMember != null) {
      return byMember;
    }
    if (first.size() == second.size() || Finding.breaks(findings)) {
      return first.size() == second.size() ? findings : unproven(old, now);
    }
    // A part that is gone takes with it the keys that an object literal may have.
    return first.size() < second.size() ? narrowed(old, now, flow) : unproven(old, now);
  }

  private static List<Type> parts(Type type) {
    List<Type> parts =
        type instanceof Type.Intersection it
            ? it.parts().stream().filter(part -> !part.equals(Types.UNKNOWN)).toList()
            : List.of(type);
    return parts.isEmpty() ? List.of(Types.UNKNOWN) : parts;
  }

  private List<Finding> leaves(Type old, Type now, Flow flow) {
    // Code that was handed `any` may have done anything with it.
    if (old.equals(Type.ANY)) {
      return flow.out()
          ? Finding.of(Rule.TYPE_CHANGED, fromTo(old, now))
          : now.equals(Types.UNKNOWN) ? Finding.of(Rule.RESTATED) : narrowed(old, now, flow);
    }
    if (Subtypes.isBelow(model, old, now)) {
      return widened(old, now, flow);
    }
    return Subtypes.isBelow(model, now, old) ? narrowed(old, now, flow) : changed(old, now);
  }
}
