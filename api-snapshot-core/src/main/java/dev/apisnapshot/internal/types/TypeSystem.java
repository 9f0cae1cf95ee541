package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Name;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the types of some declarations, and remembers the answers. It reads the
 * library and the dependencies only as far as a question leads. One thread uses it.
 */
public final class TypeSystem {
  final Budget budget = new Budget();
  final Terms terms = new Terms(budget);
  final MemberLookup lookup = new MemberLookup(this);

  private final LibraryScope library = new LibraryScope();
  private final OutsideScope outside;
  private final Map<Definition, Declared> declared = new HashMap<>();
  private final Map<Term, Term> resolved = new HashMap<>();
  private final Set<Term> underway = new HashSet<>();
  private final TermEvaluator evaluator = new TermEvaluator(this);
  private final Variances looseVariances = new Variances(this, /* strictMethods= */ false);
  private final Variances strictVariances = new Variances(this, /* strictMethods= */ true);
  private final Assignability assignability =
      new Assignability(
          this, new Congruence(this, (one, other) -> false, (one, other) -> false), looseVariances);

  public TypeSystem(InstalledTypes installed) {
    this.outside = new OutsideScope(library, installed);
  }

  /** Takes in one version of a package, and returns its entries by subpath, shortest first. */
  public Map<String, EntryScope> add(
      String packageName, Map<String, DeclarationSurface> bySubpath) {
    Map<String, EntryScope> entries = new LinkedHashMap<>();
    Map<String, EntryScope> bySpecifier = new LinkedHashMap<>();
    bySubpath.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
        .forEach(
            entry -> {
              EntryScope scope =
                  new EntryScope(
                      entry.getValue(), Definition.Provider.PACKAGE, bySpecifier, outside);
              entries.put(entry.getKey(), scope);
              bySpecifier.put(DeclarationSurface.specifier(packageName, entry.getKey()), scope);
            });
    return entries;
  }

  public Terms terms() {
    return terms;
  }

  public Declared declared(Definition definition) {
    return declared.computeIfAbsent(definition, unused -> DefinitionLowering.of(terms, definition));
  }

  /** Returns the term for what a name leads to. */
  public Term termAt(NameScope.Location location, boolean isValue) {
    return NamedTerms.termAt(terms, location, isValue, List.of());
  }

  /** Returns a type one step further on, such as an alias's body, or itself where there is none. */
  public Term step(Term term) {
    return budget.within(() -> evaluator.step(term), () -> tooComplex(term));
  }

  /**
   * Takes all the steps that there are. The result's members and arguments are not evaluated, and
   * it may be {@linkplain #obstacleIn stuck}.
   */
  public Term resolve(Term term) {
    Term result = resolved.get(term);
    if (result == null) {
      result = budget.within(() -> resolveAnew(term), () -> tooComplex(term));
      resolved.put(term, result);
    }
    return result;
  }

  private Term resolveAnew(Term term) {
    if (!underway.add(term)) {
      throw budget.giveUp();
    }
    try {
      Term current = term;
      for (Term next = evaluator.step(current); next != current; next = evaluator.step(current)) {
        budget.spend(1);
        current = resolved.getOrDefault(next, next);
      }
      resolved.putIfAbsent(current, current);
      return current;
    } finally {
      underway.remove(term);
    }
  }

  private Term tooComplex(Term term) {
    return terms.opaque(Obstacle.Kind.TOO_COMPLEX, term);
  }

  /** Returns what keeps a resolved type from being plain, or null if nothing does. */
  public @Nullable Obstacle obstacleIn(Term type) {
    Form form = type.form();
    if (form instanceof Form.External it) {
      return new Obstacle(
          it.name().root() instanceof Name.Imported
              ? Obstacle.Kind.NOT_INSTALLED
              : Obstacle.Kind.UNDECLARED,
          type);
    } else if (form instanceof Form.Opaque it) {
      return new Obstacle(it.why(), type);
    } else if (form instanceof Form.Variable) {
      return new Obstacle(Obstacle.Kind.GENERIC, type);
    }
    Obstacle inner =
        TermEvaluator.operandsOf(form).stream()
            .map(this::resolve)
            .map(this::obstacleIn)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    boolean computed =
        form instanceof Form.KeyOf
            || form instanceof Form.Indexed
            || form instanceof Form.Conditional
            || form instanceof Form.Mapped
            || form instanceof Form.Constructed;
    return inner != null || !computed
        ? inner
        : new Obstacle(
            type.freeVariables().isEmpty() ? Obstacle.Kind.UNDECLARED : Obstacle.Kind.GENERIC,
            type);
  }

  boolean isStuck(Term resolvedType) {
    return obstacleIn(resolvedType) != null;
  }

  /** Returns the members of a type, inherited ones included. */
  public MemberTable members(Term term) {
    return budget.within(
        () -> lookup.of(resolve(term)), () -> MemberTable.unknown(tooComplex(term)));
  }

  /**
   * Returns the members of a class's or interface's instances, where {@code this} is {@code self}.
   */
  public MemberTable members(Form.Reference type, Term self) {
    return budget.within(
        () -> lookup.ofInstances(type, self),
        () -> MemberTable.unknown(tooComplex(terms.of(type))));
  }

  /**
   * Returns a class's constructors and statics, inherited ones included, for these type arguments.
   */
  public MemberTable classSide(Form.Reference type) {
    return budget.within(
        () -> new ValueMembers(this).ofClassSide(type),
        () -> MemberTable.unknown(tooComplex(terms.of(type))));
  }

  /** Returns the relation as the compiler has it. */
  public Assignability assignability() {
    return assignability;
  }

  /**
   * Returns a relation across versions. It takes counterparts for one type, and lets the parameters
   * of a package's own methods vary in one direction only.
   */
  public Assignability assignability(Congruence counterparts) {
    return new Assignability(this, counterparts, strictVariances);
  }

  /** Returns variances in which the parameters of a package's own methods count. */
  public Variances variances() {
    return strictVariances;
  }

  /** Returns an interface of the library. */
  Form.Reference global(String name, Term... arguments) {
    return new Form.Reference(
        Objects.requireNonNull(library.global(name), name), List.of(arguments));
  }

  static boolean isGlobal(Term term, String name) {
    return term.form() instanceof Form.Reference it
        && it.definition().provider() == Definition.Provider.LIBRARY
        && it.definition().name().equals(name);
  }
}
