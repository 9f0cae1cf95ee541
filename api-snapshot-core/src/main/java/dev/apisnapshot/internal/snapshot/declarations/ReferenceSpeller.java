package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.snapshot.declarations.Outline.Body;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.List;

/** Turns bound names back into identifiers that mean the same at one place in the snapshot. */
class ReferenceSpeller extends TreeRewriter {
  /** How a name is used, which decides what it may be called and how it is imported. */
  enum Use {
    TYPE,
    VALUE,
    PASSED_ON
  }

  /** Gives out the names at the top of the snapshot. */
  interface TopNames {
    /**
     * Returns the name to use.
     *
     * @param locals the parameters and enum members that are in scope where the name is used
     * @param bodies those around that place, whose members are in scope too
     */
    String nameOf(TopName what, Use use, List<String> locals, List<Body> bodies);

    /** Notes the use of a global, and returns whether a name at the top hides it. */
    boolean hidesGlobal(String name);
  }

  private final Outline outline;
  private final TopNames names;

  /** Innermost first. */
  private final List<Body> bodies;

  /** Those of the enum being spelled, which its values see without a qualifier. */
  private List<String> enumMembers = List.of();

  ReferenceSpeller(Outline outline, TopNames names, List<Body> bodies) {
    this.outline = outline;
    this.names = names;
    this.bodies = bodies;
  }

  @Override
  public final Declaration declaration(Declaration declaration) {
    enumMembers =
        declaration instanceof Declaration.Enumeration it
            ? each(it.members(), Declaration.EnumMember::name)
            : List.of();
    return super.declaration(declaration);
  }

  @Override
  protected final Name name(Name name, Meanings meaning) {
    return spell(name, meaning.value() ? Use.VALUE : Use.TYPE);
  }

  /** Returns the one identifier by which an export list can name a target. */
  final String identifier(DeclarationSurface.Export export) {
    Name target = export.target();
    Use use = export.typeOnly() ? Use.VALUE : Use.PASSED_ON;
    int dots = target.path().size() - (target.root() instanceof Name.Imported ? 1 : 0);
    return dots > 0 || target.root() instanceof Name.Global
        ? top(new TopName.OfAlias(target), use)
        : TypeLayout.name(spell(target, use));
  }

  /** Returns a target as it stands after {@code =}. */
  final String dotted(Name target) {
    return TypeLayout.name(spell(target, Use.PASSED_ON));
  }

  private Name spell(Name name, Use use) {
    List<String> words = new ArrayList<>(name.path());
    if (name.root() instanceof Name.Local it) {
      words.add(0, it.text());
    } else if (name.root() instanceof Name.Global it) {
      words.add(0, it.text());
      int declaredAt = bodies.indexOf(outline.globals);
      boolean inOwnBlock = declaredAt >= 0 && outline.globals.declared.contains(it.text());
      if ((names.hidesGlobal(it.text()) && !inOwnBlock)
          || !standsAlone(words, use)
          || isHidden(it.text(), inOwnBlock ? declaredAt : bodies.size(), use)) {
        words.add(0, "globalThis");
      }
    } else if (name.root() instanceof Name.Imported it) {
      imported(it.module(), words, use);
    } else {
      declared(((Name.Declared) name.root()).index(), words, use);
    }
    return new Name(
        new Name.Identifier(words.get(0)), words.subList(1, words.size()), name.position());
  }

  /** Returns whether a global's name, with nothing before it, is read as a name. */
  private static boolean standsAlone(List<String> words, Use use) {
    String first = words.get(0);
    if (use == Use.TYPE) {
      return !Identifiers.isKeyword(first)
          && !Identifiers.startsOtherType(first, /* qualifies= */ words.size() > 1);
    }
    // `extends null` is kept as a name.
    return Identifiers.isIdentifier(first) || (use == Use.VALUE && first.equals("null"));
  }

  private void imported(ModuleName module, List<String> words, Use use) {
    if (words.isEmpty()) {
      words.add(top(new TopName.OfImport(module, null), use));
      return;
    }
    int last = bodies.size() - 1;
    boolean inOwnBlock =
        last >= 0
            && module.specifier().equals(bodies.get(last).specifier)
            && bodies.get(last).declared.contains(words.get(0));
    if (!inOwnBlock || isHidden(words.get(0), last, use)) {
      words.set(0, top(new TopName.OfImport(module, words.get(0)), use));
    }
  }

  /** Qualifies a name by its namespaces until it starts with one that is visible here. */
  private void declared(int index, List<String> words, Use use) {
    Outline.Nest nest = outline.nest(index);
    if (nest == null) {
      words.add(0, top(new TopName.OfEntity(index), use));
      return;
    }
    words.add(0, nest.name());
    int depth = bodies.indexOf(nest.body());
    if (depth < 0 || isHidden(nest.name(), depth, use)) {
      declared(nest.body().owner, words, use);
    }
  }

  private String top(TopName what, Use use) {
    return names.nameOf(what, use, localNames(use), bodies);
  }

  private boolean isHidden(String name, int depth, Use use) {
    return localNames(use).contains(name)
        || bodies.subList(0, depth).stream().anyMatch(body -> body.declared.contains(name));
  }

  private List<String> localNames(Use use) {
    List<String> locals = new ArrayList<>(use == Use.TYPE ? typeNames() : enumMembers);
    if (use == Use.TYPE) {
      locals.addAll(beingConstrained());
    } else {
      signatures().forEach(it -> it.parameters().forEach(each -> locals.add(each.name())));
    }
    return locals;
  }
}
