package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Instantiation;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exported interface without members is there for consumers to merge into, and a conditional
 * type that asks about it then takes another branch. So what meets one is compared again, as if
 * they had.
 */
final class Merging {
  private final TypeSystem system;
  private final Counterparts counterparts;
  private final Map<Term, Boolean> depending = new HashMap<>();
  private boolean imagined;
  private boolean met;

  Merging(TypeSystem system, Counterparts counterparts) {
    this.system = system;
    this.counterparts = counterparts;
  }

  /**
   * Runs a comparison as the declarations stand, and returns whether merging could matter to it.
   */
  boolean couldMatterTo(Runnable comparison) {
    met = false;
    comparison.run();
    return met;
  }

  void imagine(Runnable comparison) {
    imagined = true;
    comparison.run();
    imagined = false;
  }

  boolean isImagined() {
    return imagined;
  }

  /** Returns what a type may become for those who merge, while that is imagined, and else null. */
  @Nullable Term otherBranches(Term type) {
    if (!(type.form() instanceof Form.Conditional it)
        || !(dependsOnIt(it.subject()) || dependsOnIt(it.pattern()))) {
      return null;
    }
    met = true;
    Term chosen = system.step(type);
    if (!imagined || chosen == type) {
      return null;
    }
    return system.terms().union(branchesOf(type, true).filter(branch -> branch != chosen).toList());
  }

  /** Looks into the further conditions that are put to what the first one has found. */
  private Stream<Term> branchesOf(Term type, boolean isFirst) {
    if (!(type.form() instanceof Form.Conditional it)
        || !(isFirst || it.subject().is(Form.Primitive.ANY))) {
      return Stream.of(type);
    }
    Terms terms = system.terms();
    Instantiation anything = terms.instantiation(it.inferred(), List.of());
    return Stream.of(it.whenTrue(), it.whenFalse())
        .flatMap(
            branch ->
                branchesOf(anything.of(terms.replace(branch, it.arm(), it.subject())), false));
  }

  private boolean dependsOnIt(Term type) {
    Boolean known = depending.putIfAbsent(type, false);
    if (known != null) {
      return known;
    }
    boolean depends = false;
    if (type.form() instanceof Form.Reference it && Versions.isOwn(it.definition())) {
      Declared declared = system.declared(it.definition());
      depends =
          declared.aliased() != null
              ? dependsOnIt(declared.aliased())
              : counterparts.isPaired(it.definition())
                  && !it.definition().isClass()
                  && declared.bases().isEmpty()
                  && declared.instance() != null
                  && declared.instance().children().isEmpty();
    } else if (!(type.form() instanceof Form.Structure)) {
      depends = type.children().stream().anyMatch(this::dependsOnIt);
    }
    depending.put(type, depends);
    return depends;
  }
}
