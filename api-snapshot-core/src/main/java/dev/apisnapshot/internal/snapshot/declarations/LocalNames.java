package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.snapshot.declarations.Outline.Body;
import dev.apisnapshot.internal.snapshot.declarations.ReferenceSpeller.Use;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the names at the top of a snapshot. Exports get their own; the rest get what their author
 * called them, and clashes are numbered in the order in which the exports reach them.
 */
final class LocalNames implements ReferenceSpeller.TopNames {
  private final DeclarationSurface surface;
  private final Outline outline;
  private final Map<TopName, Wish> wishes = new LinkedHashMap<>();
  private final Set<String> globalsUsed = new HashSet<>();
  private final Map<TopName, String> chosen = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<Integer> queried = new HashSet<>();

  /** What is known of a name before it is chosen. */
  private static final class Wish {
    final Set<Use> uses = EnumSet.noneOf(Use.class);
    final Set<String> hidden = new HashSet<>();
    final Set<Body> usedIn = new HashSet<>();
    final List<String> exportedAs = new ArrayList<>();
  }

  LocalNames(DeclarationSurface surface, Outline outline) {
    this.surface = surface;
    this.outline = outline;
    new Walk().all();
    wishes.forEach(this::chooseExportedName);
    wishes.forEach(this::chooseOwnName);
  }

  /** Returns whether the top level passes a target on by {@code export ... from}, with no name. */
  static boolean isReExport(Name target) {
    return target.root() instanceof Name.Imported it
        && target.path().size() <= 1
        && it.module().mode() != ModuleName.Mode.REQUIRE;
  }

  @Override
  public String nameOf(TopName what, Use use, List<String> locals, List<Body> bodies) {
    return of(what);
  }

  @Override
  public boolean hidesGlobal(String name) {
    return taken.contains(name);
  }

  String of(TopName what) {
    return Objects.requireNonNull(chosen.get(what));
  }

  Map<TopName, String> all() {
    return chosen;
  }

  /**
   * Returns whether the value behind a name is exported, which {@code import type} would forbid.
   */
  boolean isPassedOn(TopName what) {
    return Objects.requireNonNull(wishes.get(what)).uses.contains(Use.PASSED_ON);
  }

  /**
   * {@code typeof} takes a module of types, but not the namespace that stands for it. Returns a
   * name for a constant that makes a value of such a namespace, or null if it needs none.
   */
  @Nullable String fillerOf(int entity) {
    if (!queried.contains(entity) || surface.holdsValue(entity)) {
      return null;
    }
    Set<String> inScope = new HashSet<>(taken);
    inScope.addAll(globalsUsed);
    inScope.addAll(outline.namespace(entity).declared);
    outline.around(entity).forEach(body -> inScope.addAll(body.declared));
    String name = "_";
    while (inScope.contains(name)) {
      name += "_";
    }
    return name;
  }

  private void chooseExportedName(TopName what, Wish wish) {
    String own = ownName(what);
    wish.exportedAs.stream()
        .sorted(Comparator.comparing(name -> !name.equals(own)))
        .filter(name -> isFree(name, what, wish))
        .findFirst()
        .ifPresent(name -> take(what, name));
  }

  private void chooseOwnName(TopName what, Wish wish) {
    if (chosen.containsKey(what)) {
      return;
    }
    String own = ownName(what);
    String stem =
        Outline.isDeclarable(own, isType(what, wish)) ? own : "_" + own.replaceAll("[^\\w$]", "_");
    String name = stem;
    for (int number = 2; !isFree(name, what, wish) || globalsUsed.contains(name); number++) {
      name = stem + "_" + number;
    }
    take(what, name);
  }

  private boolean isFree(String name, TopName what, Wish wish) {
    return Outline.isDeclarable(name, isType(what, wish))
        && !taken.contains(name)
        && !wish.hidden.contains(name)
        && wish.usedIn.stream().noneMatch(body -> body.declared.contains(name));
  }

  private boolean isType(TopName what, Wish wish) {
    return wish.uses.contains(Use.TYPE)
        || (what instanceof TopName.OfEntity it
            && Outline.isType(surface.entities().get(it.index())));
  }

  private void take(TopName what, String name) {
    chosen.put(what, name);
    taken.add(name);
  }

  private String ownName(TopName what) {
    if (what instanceof TopName.OfEntity it) {
      return surface.entities().get(it.index()).name();
    }
    if (what instanceof TopName.OfImport it) {
      String export = it.export();
      return export == null || export.equals("default") ? moduleName(it.module()) : export;
    }
    Name target = ((TopName.OfAlias) what).target();
    return target.path().isEmpty() ? rootName(target) : target.path().get(target.path().size() - 1);
  }

  private String rootName(Name name) {
    if (name.root() instanceof Name.Declared it) {
      return surface.entities().get(it.index()).name();
    }
    return name.root() instanceof Name.Global it ? it.text() : "";
  }

  private static String moduleName(ModuleName module) {
    return module.specifier().replaceAll("^.*[/:]|\\.[cm]?js$", "").replaceAll("[^\\w$]", "_");
  }

  /** Goes from the exports through all that they reach, in the order in which it is printed. */
  private final class Walk implements ReferenceSpeller.TopNames {
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final Set<Integer> seen = new HashSet<>();
    private final SortKeys sortKeys = new SortKeys(surface);

    void all() {
      Exports exports = surface.exports();
      exports
          .named()
          .forEach(
              (name, export) -> {
                if (!isReExport(export.target())) {
                  topExport(name, export);
                  finish();
                }
              });
      assignment(exports, List.of());
      surface
          .effects()
          .globals()
          .values()
          .forEach(export -> member(export, List.of(outline.globals)));
      surface
          .effects()
          .modules()
          .forEach(
              (specifier, block) -> {
                List<Body> bodies = List.of(outline.module(specifier));
                block.exports().named().values().forEach(export -> member(export, bodies));
                assignment(block.exports(), bodies);
              });
      finish();
    }

    @Override
    public String nameOf(TopName what, Use use, List<String> locals, List<Body> bodies) {
      Wish wish = wish(what);
      wish.uses.add(use);
      wish.hidden.addAll(locals);
      wish.usedIn.addAll(bodies);
      if (what instanceof TopName.OfAlias it) {
        speller(List.of()).dotted(it.target());
      }
      return "";
    }

    @Override
    public boolean hidesGlobal(String name) {
      globalsUsed.add(name);
      return false;
    }

    private Wish wish(TopName what) {
      if (what instanceof TopName.OfEntity it) {
        reach(it.index());
      }
      return wishes.computeIfAbsent(what, unused -> new Wish());
    }

    private void reach(int entity) {
      if (seen.add(entity)) {
        pending.add(entity);
      }
    }

    private void topExport(String name, Export export) {
      if (DeclarationFile.isPlainDefault(name, export)) {
        speller(List.of()).dotted(export.target());
      } else {
        speller(List.of()).identifier(export);
      }
      if (export.entity() >= 0) {
        wish(new TopName.OfEntity(export.entity())).exportedAs.add(name);
      }
    }

    private void assignment(Exports exports, List<Body> bodies) {
      if (exports.assignment() != null) {
        speller(bodies).dotted(exports.assignment().target());
      }
    }

    private void member(Export export, List<Body> bodies) {
      int nested = outline.nestedBy(export);
      if (nested >= 0) {
        reach(nested);
      } else if (bodies.get(0) == outline.globals) {
        speller(bodies).dotted(export.target());
      } else {
        speller(bodies).identifier(export);
      }
    }

    private void finish() {
      while (!pending.isEmpty()) {
        int index = pending.remove();
        Entity entity = surface.entities().get(index);
        List<Body> bodies = outline.around(index);
        entity.parts().forEach(speller(bodies)::declaration);
        if (entity.namespace() != null) {
          List<Body> inside =
              Stream.concat(Stream.of(outline.namespace(index)), bodies.stream()).toList();
          entity.namespace().members().values().forEach(export -> member(export, inside));
        }
      }
    }

    private ReferenceSpeller speller(List<Body> bodies) {
      return new ReferenceSpeller(outline, this, bodies) {
        @Override
        protected List<Member> members(List<Member> members) {
          return super.members(
              MemberLayout.sorted(members, name -> sortKeys.of(new Type.Query(name, List.of()))));
        }

        @Override
        public Type type(Type type) {
          if (type instanceof Type.Query query
              && query.name().path().isEmpty()
              && query.name().root() instanceof Name.Declared target) {
            queried.add(target.index());
          }
          return super.type(
              type instanceof Type.Union it ? new Type.Union(sortKeys.sorted(it.arms())) : type);
        }
      };
    }
  }
}
