package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.ModuleBlock;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.surface.Identities;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects all that one entry's exports and effects reach, with just the meanings that they reach.
 */
final class SurfaceBuilder {

  private final BoundEntry entry;
  private final Homes homes;
  private final Constants constants;
  private final Program program;
  private final NameResolver resolver;
  private final EffectPlan plan;
  private final PartBinder partBinder;

  private final List<Slot> slots = new ArrayList<>();
  private final Map<Symbol, Slot> reached = new HashMap<>();
  private final Set<Slot> pending = new LinkedHashSet<>();
  private final Exports exports;
  private final Effects effects;
  private final boolean selfContained;

  /** The ambient module whose block is being copied; only there can its members be named. */
  private @Nullable String currentBlock;

  /** An entity in the making. */
  private static final class Slot {
    final Name.Declared root;
    final Symbol symbol;
    Meanings wanted = Meanings.NONE;
    @Nullable Entity entity;

    Slot(int index, Symbol symbol) {
      this.root = new Name.Declared(index);
      this.symbol = symbol;
    }
  }

  SurfaceBuilder(BoundEntry entry, Homes homes, Detail detail) {
    this(entry, homes, detail, null);
  }

  /**
   * Returns a builder that takes in the globals which it reaches, and copies no effects. A script
   * exports what its own files declare.
   */
  static SurfaceBuilder selfContained(BoundEntry entry, Set<BoundFile> ownFiles, Detail detail) {
    return new SurfaceBuilder(entry, new Homes(List.of(entry)), detail, ownFiles);
  }

  private SurfaceBuilder(
      BoundEntry entry, Homes homes, Detail detail, @Nullable Set<BoundFile> ownFiles) {
    this.selfContained = ownFiles != null;
    this.entry = entry;
    this.homes = homes;
    this.constants = detail.constants();
    this.program = entry.program;
    this.resolver = program.resolver;
    this.plan = new EffectPlan(entry, homes);
    this.partBinder = new PartBinder(program, this::reference, detail);
    this.exports =
        entry.module != null
            ? moduleExports(entry.module)
            : ownFiles != null ? scriptExports(ownFiles) : Exports.NONE;
    this.effects = selfContained ? Effects.NONE : effects();
    while (!pending.isEmpty()) {
      Slot next = pending.iterator().next();
      pending.remove(next);
      fill(next);
    }
  }

  /** Call this once the builders of all entries exist. */
  DeclarationSurface surface() {
    List<Entity> entities = new ArrayList<>();
    for (Slot slot : slots) {
      Entity it = Objects.requireNonNull(slot.entity);
      entities.add(
          new Entity(
              it.name(), constants.widen(it.parts(), slot.symbol), it.namespace(), it.imported()));
    }
    return new DeclarationSurface(
        MovableParameters.labelled(entities), exports, effects, entry.module == null);
  }

  /** Returns, by name, where each nominal type is declared. */
  Map<String, Set<String>> places() {
    Map<String, Set<String>> places = new HashMap<>();
    for (Slot slot : slots) {
      Entity entity = Objects.requireNonNull(slot.entity);
      if (Identities.isNominal(entity)) {
        places.putIfAbsent(entity.name(), Set.of(placeOf(slot.symbol, entity)));
      }
    }
    return places;
  }

  /** TypeScript takes enums with the same name and members for one, unless they are const. */
  private static String placeOf(Symbol symbol, Entity entity) {
    return entity.parts(Declaration.Enumeration.class).stream()
        .filter(it -> !it.isConst())
        .findFirst()
        .map(
            it ->
                symbol.name
                    + it.members().stream().map(Declaration.EnumMember::name).sorted().toList())
        .orElseGet(() -> symbol.file.path + " " + symbol.outermost().name + symbol.path());
  }

  /** Returns the symbol behind each entity, by index. */
  List<Symbol> symbols() {
    return slots.stream().map(slot -> slot.symbol).toList();
  }

  private Exports scriptExports(Set<BoundFile> files) {
    SortedMap<String, Symbol> declared = new TreeMap<>();
    for (BoundFile file : files) {
      file.globalBlocks.forEach(block -> declared.putAll(block.members));
      file.blocks.forEach(block -> declared.put(block.module().specifier(), block.symbol()));
    }
    SortedMap<String, Export> named = new TreeMap<>();
    declared.forEach(
        (name, symbol) -> {
          Name.Root root = reach(program.merges.canonical(symbol), Meanings.ALL);
          named.put(name, new Export(Name.of(root, List.of()), false, Tags.NONE));
        });
    return new Exports(named, Collections.emptySortedMap(), null);
  }

  private Exports moduleExports(Symbol module) {
    ExportTables.Table table = resolver.table(module);
    SortedMap<String, Export> named = new TreeMap<>();
    new TreeMap<>(entry.offersOf(module))
        .forEach(
            (name, offer) -> named.put(name, export(resolver.settle(offer), name, Meanings.ALL)));
    return new Exports(named, stars(table), assignment(module));
  }

  private SortedMap<String, Boolean> stars(ExportTables.Table table) {
    SortedMap<String, Boolean> stars = new TreeMap<>();
    table
        .stars()
        .forEach(
            (source, typeOnly) -> stars.merge(source.specifier(), typeOnly, Boolean::logicalAnd));
    return stars;
  }

  private @Nullable Export assignment(Symbol module) {
    if (module.assignment == null) {
      return null;
    }
    Export export = export(resolver.assigned(Target.of(module)), "default", Meanings.ALL);
    return new Export(export.target(), false, export.tags());
  }

  private Effects effects() {
    SortedMap<String, Export> globals = copies(plan.globals);
    // TypeScript has no way to make a global alias for a type alone.
    globals.replaceAll((name, it) -> new Export(it.target(), false, it.tags()));
    new TreeMap<>(plan.globalModules)
        .forEach(
            (name, module) ->
                globals.putIfAbsent(
                    name,
                    new Export(
                        name(resolver.assigned(Target.of(module)), name, Meanings.ALL),
                        false,
                        Tags.NONE)));
    SortedMap<String, ModuleBlock> modules = new TreeMap<>();
    plan.modules.forEach(
        (specifier, blocks) -> {
          currentBlock = specifier;
          // Once a module is declared without a body, all in it is `any`, whatever follows.
          boolean untyped = blocks.kind() == DeclarationSurface.BlockKind.UNTYPED;
          modules.put(
              specifier,
              new ModuleBlock(
                  blocks.kind(), untyped ? Exports.NONE : blockExports(blocks.symbols())));
          currentBlock = null;
        });
    return new Effects(
        globals,
        modules,
        plan.namespaceNames,
        plan.imports,
        entry.closure.types,
        entry.closure.libs);
  }

  private Exports blockExports(List<Symbol> blocks) {
    SortedMap<String, Export> named = copies(blocks);
    SortedMap<String, Boolean> stars = new TreeMap<>();
    Export assignment = null;
    for (Symbol block : blocks) {
      for (Symbol.Star star : block.stars) {
        Target source = resolver.module(star.from(), block.file);
        BoundFile.Block ambient = program.foreignBlocks.get(source.symbol());
        if (source.place() instanceof Symbol module && ambient == null) {
          Exports own = moduleExports(module);
          own.named()
              .forEach(
                  (name, it) -> {
                    if (!name.equals("default")) {
                      named.putIfAbsent(name, it);
                    }
                  });
          own.stars().forEach((from, typeOnly) -> stars.merge(from, typeOnly, Boolean::logicalAnd));
        } else {
          stars.merge(
              source.place() instanceof Place.Outside it ? it.specifier() : star.from().specifier(),
              star.typeOnly(),
              Boolean::logicalAnd);
        }
      }
      assignment = assignment == null ? assignment(block) : assignment;
    }
    return new Exports(named, stars, assignment);
  }

  /** Copies what blocks declare, as it stands there and apart from what it merges with. */
  private SortedMap<String, Export> copies(List<Symbol> containers) {
    SortedMap<String, List<Symbol>> byName = new TreeMap<>();
    containers.forEach(
        container ->
            container.members.forEach(
                (name, member) ->
                    byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(member)));
    SortedMap<String, Export> copies = new TreeMap<>();
    byName.forEach(
        (name, symbols) -> {
          List<Symbol> declared = symbols.stream().filter(symbol -> !symbol.isAlias()).toList();
          if (declared.isEmpty()) {
            copies.put(
                name, export(resolver.settle(symbols.get(0), Meanings.ALL), name, Meanings.ALL));
            return;
          }
          Slot slot = newSlot(program.merges.canonical(declared.get(0)));
          Namespace namespace =
              declared.stream().anyMatch(symbol -> symbol.isNamespace)
                  ? new Namespace(tagsOf(declared), copies(declared))
                  : null;
          slot.entity = partBinder.entity(name, declared, Meanings.ALL, namespace);
          copies.put(name, new Export(Name.of(slot.root, List.of()), false, Tags.NONE));
        });
    return copies;
  }

  private Export export(Target target, String exportedAs, Meanings meaning) {
    Name name;
    if (target.place() instanceof Symbol symbol && !target.path().isEmpty() && !isEnum(symbol)) {
      // A property of an `export =` value can be imported by name, but not aliased.
      Slot slot = newSlot(symbol);
      Declaration property =
          new Declaration.Variable(
              Doc.NONE,
              Declaration.Binding.CONST,
              Spelling.query(reference(target, Meanings.VALUE), List.of()),
              null);
      slot.entity = new Entity(exportedAs, List.of(property), null, null);
      name = Name.of(slot.root, List.of());
    } else {
      name = name(target, exportedAs, meaning);
    }
    boolean typeOnly =
        name.root() instanceof Name.Imported
            ? target.typeOnly() || !resolver.hasValue(target)
            : target.typeOnly() && resolver.hasValue(target);
    return new Export(name, typeOnly, target.tags());
  }

  private Name reference(Target target, Meanings meaning) {
    if (target.place() instanceof Symbol symbol && meaning.equals(Meanings.VALUE)) {
      constants.keep(symbol, resolver);
    }
    return name(target, "", meaning);
  }

  private Name name(Target target, String preferred, Meanings meaning) {
    if (!(target.place() instanceof Symbol symbol)) {
      Target inModule = selfContained ? entry.throughNamespaceName(target, meaning) : null;
      if (inModule != null) {
        return name(inModule, preferred, meaning);
      }
      return program.dependencies.name((Place.Outside) target.place(), target.path());
    }
    Name elsewhere = nameElsewhere(symbol, preferred);
    if (elsewhere != null) {
      return target.path().isEmpty() ? elsewhere : below(elsewhere, target.path());
    }
    Meanings wanted =
        target.path().isEmpty() || meaning.equals(Meanings.VALUE)
            ? meaning
            : isEnum(symbol) ? Meanings.TYPE : Meanings.ALL;
    return Name.of(reach(symbol, wanted), target.path());
  }

  private static Name below(Name name, List<String> path) {
    Name whole = name.below(path);
    return name.root() instanceof Name.Imported it
        ? Dependencies.imported(it.module().specifier(), false, whole.path())
        : whole;
  }

  /** Returns the name of a symbol that is printed in a block or in another entry. */
  private @Nullable Name nameElsewhere(Symbol symbol, String preferred) {
    Symbol outermost = symbol.outermost();
    if (outermost.kind == Symbol.Kind.GLOBAL_BLOCK) {
      List<String> path = symbol.path();
      // What a package adds to a global of TypeScript's is only a part of that type.
      return selfContained && !LibraryGlobals.has(path.get(0))
          ? null
          : Name.of(new Name.Global(path.get(0)), path.subList(1, path.size()));
    }
    BoundFile.Block block = program.foreignBlocks.get(outermost);
    if (block != null
        && (block.kind() == DeclarationSurface.BlockKind.AUGMENTATION
            || block.module().specifier().equals(currentBlock))) {
      return Dependencies.imported(block.module().specifier(), false, symbol.path());
    }
    Homes.Home home = homes.of(symbol, program);
    if (home == null) {
      return plan.added.get(symbol);
    }
    return home.entry() == entry
        ? null
        : Dependencies.imported(
            home.entry().specifier,
            home.assigned(),
            home.assigned()
                ? List.of()
                : home.path(preferred, BundlerAliases.plainName(symbol.name)));
  }

  private Name.Declared reach(Symbol symbol, Meanings meaning) {
    Slot slot = reached.computeIfAbsent(symbol, this::newSlot);
    Meanings wanted = slot.wanted.plus(meaning);
    if (!wanted.equals(slot.wanted)) {
      slot.wanted = wanted;
      pending.add(slot);
    }
    return slot.root;
  }

  private Slot newSlot(Symbol symbol) {
    Slot slot = new Slot(slots.size(), symbol);
    slots.add(slot);
    return slot;
  }

  private void fill(Slot slot) {
    Meanings wanted = slot.wanted;
    Symbol holder = resolver.namespaceOf(slot.symbol);
    boolean membersWanted = wanted.namespace() || wanted.value();
    Namespace namespace = holder != null && membersWanted ? namespace(holder, wanted) : null;
    List<Symbol> group = program.merges.group(slot.symbol);
    boolean addsNothing =
        namespace != null
            && namespace.members().isEmpty()
            && group.stream().anyMatch(symbol -> !symbol.parts.isEmpty())
            && !wanted.namespace();
    slot.entity =
        partBinder.entity(
            BundlerAliases.plainName(slot.symbol.name),
            group,
            wanted,
            addsNothing ? null : namespace);
  }

  /** {@code typeof} a namespace sees only its values. */
  private Namespace namespace(Symbol symbol, Meanings wanted) {
    ExportTables.Table table = resolver.table(symbol);
    SortedMap<String, Target> targets = new TreeMap<>();
    table.named().forEach((name, offer) -> targets.put(name, resolver.settle(offer)));
    table
        .stars()
        .forEach(
            (source, typeOnly) -> {
              Target whole = Target.of(source).through(typeOnly, Tags.NONE);
              // A namespace cannot hold `export *`, so it lists the names, or else says where they
              // are.
              program
                  .dependencies
                  .names(source)
                  .ifPresentOrElse(
                      names ->
                          names.stream()
                              .filter(name -> !name.equals("default"))
                              .forEach(name -> targets.putIfAbsent(name, whole.below(name))),
                      () -> targets.put("* from " + source.specifier(), whole));
            });
    SortedMap<String, Export> members = new TreeMap<>();
    targets.forEach(
        (name, target) -> {
          if (wanted.namespace() || (!target.typeOnly() && resolver.hasValue(target))) {
            members.put(
                name, export(target, name, wanted.namespace() ? Meanings.ALL : Meanings.VALUE));
          }
        });
    return new Namespace(tagsOf(program.merges.group(symbol)), members);
  }

  private static boolean isEnum(Symbol symbol) {
    return symbol.parts.stream()
        .anyMatch(part -> part.declaration() instanceof Declaration.Enumeration);
  }

  private static Tags tagsOf(List<Symbol> namespaces) {
    return Tags.merged(
        namespaces.stream().flatMap(symbol -> symbol.namespaceTags.stream()).toList());
  }
}
