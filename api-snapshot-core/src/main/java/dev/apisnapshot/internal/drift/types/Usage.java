package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the old version uses each of its types, which is what existing consumers can rely on. Values
 * are handed out, and their types pass that on. An exported type that nothing uses goes both ways.
 */
final class Usage {
  /** Global interfaces that only the platform implements, so that an addition breaks no one. */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(Readonly)?(Array|Map|Set)|Date|Document|Function|Navigator|Number|Promise|RegExp|String|Window|(HTML\\w*)?Element(TagNameMap)?|\\w+(Constructor|EventMap)");

  private final Model model;
  private final Variances variances;
  private final Map<Integer, Flow> flows = new HashMap<>();
  private final Map<Integer, Set<Integer>> users = new HashMap<>();
  private final Set<Integer> implementable = new HashSet<>();
  private final Set<Integer> keysExposed = new HashSet<>();
  private final Set<Integer> valuesWalked = new HashSet<>();
  private final Set<Integer> valuesMimicked = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  /** The ids of what consumers can name, each with the first name by which they can. */
  private final Map<Integer, String> publicNames = new LinkedHashMap<>();

  Usage(Model model, Variances variances) {
    this.model = model;
    this.variances = variances;
    model.before.values().forEach(this::addRoots);
    drain();
    publicNames.keySet().forEach(id -> useValue(id));
    drain();
    publicNames.keySet().stream()
        .filter(
            id ->
                !flows.containsKey(id)
                    && model.entity(id).parts(Declaration.Enumeration.class).isEmpty()
                    && ConstantEnum.of(model, id) == null)
        .toList()
        .forEach(id -> useType(id, Flow.BOTH));
    drain();
  }

  Flow of(int id) {
    return flows.getOrDefault(id, Flow.NONE);
  }

  /** Returns whether consumers may write values of the type themselves, whatever it is used for. */
  boolean isImplementable(int id) {
    return implementable.contains(id);
  }

  /** Returns whether consumers supply values of this value's type, through {@code typeof}. */
  boolean isMimicked(int id) {
    return valuesMimicked.contains(id);
  }

  boolean exposesKeys(int id) {
    return keysExposed.contains(id);
  }

  @Nullable String publicName(int id) {
    return publicNames.get(id);
  }

  /** Returns the nearest exports that lead to an entity. */
  SortedSet<String> affected(int id) {
    SortedSet<String> names = new TreeSet<>();
    Set<Integer> seen = new HashSet<>(Set.of(id));
    Deque<Integer> next = new ArrayDeque<>(seen);
    while (!next.isEmpty()) {
      for (int user : users.getOrDefault(next.remove(), Set.of())) {
        if (!seen.add(user)) {
          continue;
        }
        String name = publicNames.get(user);
        if (name == null) {
          next.add(user);
        } else {
          names.add(name);
        }
      }
    }
    return names;
  }

  private void addRoots(Model.Unit unit) {
    DeclarationSurface surface = unit.surface();
    addRoots(unit, surface.exports(), "");
    model
        .resolve(unit, surface.effects().globals())
        .forEach(
            (name, export) -> {
              addRoot(name, export);
              if (PLATFORM.matcher(name).matches() && Model.id(export.target()) >= 0) {
                implementable.remove(Model.id(export.target()));
                useType(Model.id(export.target()), Flow.OUT);
              }
            });
    surface
        .effects()
        .modules()
        .forEach((specifier, block) -> addRoots(unit, block.exports(), "'" + specifier + "'."));
  }

  private void addRoots(Model.Unit unit, DeclarationSurface.Exports exports, String prefix) {
    Map<String, Export> named = model.resolve(unit, exports.named());
    // A declaration's own name says more than an alias, or than "default".
    named.entrySet().stream()
        .sorted(Comparator.comparingInt(it -> rank(it.getKey(), it.getValue())))
        .forEach(it -> addRoot(prefix + it.getKey(), it.getValue()));
    if (exports.assignment() != null) {
      Export assigned = model.resolve(unit, exports.assignment());
      addRoot(
          prefix
              + (Model.id(assigned.target()) < 0
                  ? ""
                  : model.entity(Model.id(assigned.target())).name()),
          assigned);
    }
  }

  private int rank(String name, Export export) {
    int id = Model.id(export.target());
    return id < 0 || name.equals("default") ? 2 : model.entity(id).name().equals(name) ? 0 : 1;
  }

  private void addRoot(String name, Export export) {
    int id = Model.id(export.target());
    if (id < 0 || publicNames.putIfAbsent(id, name) != null) {
      return;
    }
    Entity entity = model.entity(id);
    if (!Types.isClass(entity) && !Members.isNominal(model, id)) {
      markImplementable(id);
    }
    if (entity.namespace() != null) {
      // Later, so that the shortest path names a declaration.
      Map<String, Export> members = entity.namespace().members();
      pending.add(() -> members.forEach((key, member) -> addRoot(name + "." + key, member)));
    }
  }

  private void markImplementable(int id) {
    if (id >= 0 && implementable.add(id)) {
      model
          .entity(id)
          .parts(Declaration.Interface.class)
          .forEach(part -> part.bases().forEach(base -> markImplementable(Model.id(base.name()))));
      for (Declaration.Alias alias : model.entity(id).parts(Declaration.Alias.class)) {
        for (Type part :
            alias.type() instanceof Type.Intersection it ? it.parts() : List.of(alias.type())) {
          markImplementable(Types.idOf(part));
        }
      }
    }
  }

  private void useValue(int id) {
    if (!valuesWalked.add(id)) {
      return;
    }
    Entity entity = model.entity(id);
    if (Types.isClass(entity)) {
      useType(id, Flow.OUT);
    }
    walkValue(id, Flow.OUT);
    if (entity.namespace() != null) {
      entity.namespace().members().values().stream()
          .filter(member -> !publicNames.containsKey(Model.id(member.target())))
          .forEach(member -> walkFrom(id).visit(member.target(), Flow.OUT, true));
    }
  }

  private void walkValue(int id, Flow flow) {
    pending.add(
        () ->
            model.entity(id).parts().stream()
                .filter(part -> Meanings.of(part).equals(Meanings.VALUE))
                .forEach(part -> walkFrom(id).declaration(part, flow)));
  }

  private void useType(int id, Flow asked) {
    Entity entity = model.entity(id);
    // Every instance of a nominal class is the package's own, wherever it is passed.
    Flow flow = of(id).plus(asked != Flow.NONE && Members.isNominal(model, id) ? Flow.OUT : asked);
    // An enum is compared by its members, not through the `typeof` in its type.
    if (flows.put(id, flow) != flow && ConstantEnum.of(model, id) == null) {
      pending.add(
          () ->
              entity.parts().stream()
                  .filter(part -> Meanings.of(part).type())
                  .forEach(part -> walkFrom(id).declaration(part, flow)));
      if (entity.parts().stream().noneMatch(part -> Meanings.of(part).type())) {
        useValue(id);
      }
    }
  }

  private FlowWalk walkFrom(int user) {
    return new FlowWalk(variances) {
      @Override
      void visit(Name name, Flow flow, boolean asValue) {
        int id = entityBehind(name, model.unit(user));
        if (id >= 0) {
          users.computeIfAbsent(id, unused -> new HashSet<>()).add(user);
          if (asValue) {
            useValue(id);
            if (flow.in() && valuesMimicked.add(id)) {
              walkValue(id, Flow.IN);
            }
          } else {
            useType(id, flow);
          }
        }
      }

      @Override
      void keysExposed(Type type) {
        exposeKeys(
            type instanceof Type.Reference it
                ? Model.id(it.name())
                : type instanceof Type.Query query ? Model.id(query.name()) : -1);
      }
    };
  }

  private void exposeKeys(int id) {
    if (id >= 0 && keysExposed.add(id)) {
      model
          .entity(id)
          .parts(Declaration.Interface.class)
          .forEach(part -> part.bases().forEach(base -> exposeKeys(Model.id(base.name()))));
    }
  }

  /** A global or a block's member is named as such, even by the entry that declares it. */
  private int entityBehind(Name name, Model.Unit unit) {
    if (name.root() instanceof Name.Declared it) {
      return it.index();
    }
    DeclarationSurface.Effects effects = unit.surface().effects();
    DeclarationSurface.ModuleBlock block =
        name.root() instanceof Name.Imported it
            ? effects.modules().get(it.module().specifier())
            : null;
    Export export =
        name.root() instanceof Name.Global it && !PLATFORM.matcher(it.text()).matches()
            ? effects.globals().get(it.text())
            : block != null && !name.path().isEmpty()
                ? block.exports().named().get(name.path().get(0))
                : null;
    if (export == null) {
      return -1;
    }
    Name whole =
        Name.of(
            export.target().root(),
            block == null ? name.path() : name.path().subList(1, name.path().size()));
    return model.resolve(unit, new Export(whole, false, false)).target().root()
            instanceof Name.Declared it
        ? it.index()
        : -1;
  }

  private void drain() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }
}
