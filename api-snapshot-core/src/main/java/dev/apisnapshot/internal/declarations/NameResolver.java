package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.Tags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves names as TypeScript does: by scope and meaning, then through imports and exports. */
final class NameResolver {
  private static final String DEFAULT = "default";

  private final ModuleLocator locator;
  private final Merges merges;
  private final Dependencies dependencies;
  private final ExportTables tables;
  private final Map<Symbol.Link, Target> followed = new HashMap<>();
  private final Set<Symbol.Link> following = new HashSet<>();

  NameResolver(ModuleLocator locator, Merges merges, Dependencies dependencies) {
    this.locator = locator;
    this.merges = merges;
    this.dependencies = dependencies;
    this.tables = new ExportTables(merges, this);
  }

  /** Drops what was worked out before a merge. */
  void forget() {
    tables.forget();
    followed.clear();
  }

  ExportTables.Table table(Symbol symbol) {
    return tables.of(symbol);
  }

  Target resolve(Name name, Scope scope, Meanings meaning) {
    if (name.root() instanceof Name.Inferred it) {
      throw scope
          .file()
          .error(
              name.position(),
              "the API depends on the type of "
                  + it.subject()
                  + ", which only the compiler can work out",
              "Write that type down, or publish the .d.ts file that tsc --declaration writes in place of this source.");
    }
    Target target = resolve(name, scope, meaning, null);
    // A module's export is found by its name alone, and may lack the meaning that is asked for.
    boolean lacksMeaning =
        meaning.equals(Meanings.TYPE)
            ? !has(target, meaning)
            : meaning.equals(Meanings.VALUE) && !has(target, meaning) && !hasValue(target);
    return lacksMeaning ? unresolved(name.position()) : target;
  }

  /** Returns what {@code export =} makes of a module, or else the module. */
  Target wholeModule(ModuleName name, BoundFile importer) {
    return assigned(module(name, importer));
  }

  Target assigned(Target module) {
    Symbol symbol = module.symbol();
    return symbol == null || symbol.assignment == null
        ? module
        : settle(symbol.assignment, Meanings.ALL);
  }

  /** Returns what a path of exported names leads to, or null where one is not exported. */
  @Nullable Target below(Symbol module, List<String> path, Meanings meaning) {
    Target target = assigned(Target.of(module));
    for (int next = 0; next < path.size(); next++) {
      Symbol symbol = target.symbol();
      ExportTables.Offer offer = symbol == null ? null : table(symbol).named().get(path.get(next));
      if (offer == null) {
        return null;
      }
      target = settle(offer.symbol(), meaningAt(next + 1, path, meaning));
    }
    return target;
  }

  /** Returns what an exported name stands for. */
  Target settle(ExportTables.Offer offer) {
    return settle(offer.symbol(), Meanings.ALL).through(offer.typeOnly(), Tags.NONE);
  }

  /** Follows a symbol through its imports as far as the meaning leads. */
  Target settle(Symbol merged, Meanings meaning) {
    return settle(merged, meaning, new HashSet<>());
  }

  /** Names that are declared and imported too may pass each other on in a circle. */
  private Target settle(Symbol merged, Meanings meaning, Set<Symbol> passed) {
    Symbol symbol = merges.canonical(merged);
    if (symbol.onlyPassesOn() && !symbol.isAlias()) {
      List<Target> targets = linked(symbol);
      // With nothing of the package's to merge, one target has to stand for them all.
      if (targets.stream().noneMatch(it -> it.place() instanceof Symbol)) {
        return targets.isEmpty()
            ? follow(symbol.links.get(0), symbol)
            : targets.get(targets.size() - 1);
      }
    }
    if (!symbol.isAlias() && (meaning.equals(Meanings.ALL) || declares(symbol, meaning))) {
      return Target.of(symbol);
    }
    passed.add(symbol);
    for (Target target : linked(symbol)) {
      if (symbol.isAlias() || has(target, meaning, new HashSet<>(passed))) {
        Symbol next = target.symbol();
        return next == null
            ? target
            : settle(next, meaning, passed).through(target.typeOnly(), target.tags());
      }
    }
    return Target.of(symbol);
  }

  /** Returns what the imports and exports of this name stand for. */
  List<Target> linked(Symbol symbol) {
    List<Target> targets = new ArrayList<>();
    for (Symbol.Link link : symbol.links) {
      Target target = follow(link, symbol);
      boolean leadsNowhere =
          target.place() == symbol
              || (target.place() instanceof Place.Outside it && it.root() instanceof Name.Global);
      if (symbol.isAlias() || !leadsNowhere) {
        targets.add(target);
      }
    }
    return targets;
  }

  /** Returns the symbol that holds the members of this one, if it has a namespace meaning. */
  @Nullable Symbol namespaceOf(Symbol symbol) {
    if (merges.group(symbol).stream().anyMatch(part -> part.isNamespace)) {
      return symbol;
    }
    for (Target target : linked(symbol)) {
      Symbol other = target.symbol();
      if (other != null && other.isNamespace) {
        return other;
      }
    }
    return null;
  }

  /** Returns whether something exists at run time behind the target; what is unknown does. */
  boolean hasValue(Target target) {
    return hasValue(target, new HashSet<>());
  }

  private boolean hasValue(Target target, Set<Symbol> seen) {
    Symbol symbol = target.symbol();
    if (symbol == null) {
      return !(target.place() instanceof Place.Outside outside)
          || dependencies.hasValue(outside, target.path());
    }
    if (!seen.add(symbol)) {
      return false;
    }
    if (declaresPart(symbol, Meanings.VALUE)
        || linked(symbol).stream().anyMatch(link -> hasValue(link, seen))) {
      return true;
    }
    ExportTables.Table table = table(symbol);
    return table.stars().containsValue(false)
        || table.named().values().stream()
            .map(this::settle)
            .anyMatch(member -> !member.typeOnly() && hasValue(member, seen));
  }

  private Target resolve(Name name, Scope scope, Meanings meaning, @Nullable Symbol skipped) {
    List<String> path = name.path();
    Target target;
    int next = 0;
    if (name.root() instanceof Name.Imported it) {
      target = module(it.module(), scope.file());
      if (!path.isEmpty()
          && path.get(0).equals(DEFAULT)
          && isOwnDefault(target, it.module(), scope.file())) {
        next++;
      }
      Symbol module = target.symbol();
      if (module == null || next == path.size() || !module.members.containsKey(path.get(next))) {
        target = narrow(assigned(target), meaningAt(next, path, meaning));
      }
    } else if (name.root() instanceof Name.Identifier it
        && it.text().equals("globalThis")
        && !path.isEmpty()) {
      target = global(path.get(next++), meaningAt(next, path, meaning));
    } else {
      String first = ((Name.Identifier) name.root()).text();
      target = lookUp(first, scope, meaningAt(0, path, meaning), skipped);
      if (meaning.equals(Meanings.VALUE) && !path.isEmpty() && holdsOnlyTypes(target)) {
        Target value = lookUp(first, scope, meaning, skipped);
        boolean undeclared =
            value.place() instanceof Place.Outside it
                && it.root() instanceof Name.Global
                && !LibraryGlobals.has(first);
        target = undeclared ? target : value;
      }
    }
    while (next < path.size()) {
      target = member(target, path.get(next++), meaningAt(next, path, meaning), name, scope);
    }
    return target;
  }

  private static Meanings meaningAt(int consumed, List<String> path, Meanings meaning) {
    return consumed == path.size() ? meaning : meaning.ofQualifier();
  }

  /** Returns whether a default import gives the module itself, as it does from CommonJS. */
  private boolean isOwnDefault(Target module, ModuleName name, BoundFile importer) {
    Symbol symbol = module.symbol();
    if (symbol == null) {
      return false;
    }
    if (symbol.kind == Symbol.Kind.FILE
        && name.mode() != ModuleName.Mode.REQUIRE
        && locator.isEsm(importer)
        && !locator.isEsm(symbol.file)) {
      return true;
    }
    Symbol whole = assigned(module).symbol();
    boolean mayBeCommonJs =
        symbol.assignment != null
            || symbol.kind == Symbol.Kind.MODULE_BLOCK
            || !locator.isEsm(symbol.file);
    return mayBeCommonJs && (whole == null || !table(whole).named().containsKey(DEFAULT));
  }

  Target module(ModuleName name, BoundFile importer) {
    BoundFile.Block block = merges.ambient.get(name.specifier());
    ModuleLocator.Location location = block == null ? locator.locate(name, importer) : null;
    if (location instanceof ModuleLocator.Inside it) {
      return Target.of(it.file().exports());
    }
    if (location instanceof ModuleLocator.Foreign it) {
      return outside(new ModuleName(it.specifier(), name.mode(), name.position()), it.types());
    }
    if (block == null) {
      block = merges.ambientPattern(name.specifier());
    }
    if (block == null && name.position().checking() != Position.Checking.ON) {
      return unresolved(name.position());
    }
    if (block == null) {
      ModuleLocator.Unreadable it = (ModuleLocator.Unreadable) Objects.requireNonNull(location);
      throw importer.error(name.position(), it.cause(), it.remedy());
    }
    return block.kind() == DeclarationSurface.BlockKind.UNTYPED
        ? outside(block.module(), null)
        : Target.of(block.symbol());
  }

  /** TypeScript takes a broken import for {@code any} where the author has silenced it. */
  private static Target unresolved(Position position) {
    return outside(new ModuleName("(unresolved)", ModuleName.Mode.IMPLIED, position), null);
  }

  private static Target outside(ModuleName module, @Nullable Path types) {
    return Target.of(new Place.Outside(new Name.Imported(module), types));
  }

  private Target lookUp(String name, Scope innermost, Meanings meaning, @Nullable Symbol skipped) {
    for (Scope scope = innermost; scope != null; scope = scope.outer) {
      List<Symbol> candidates = new ArrayList<>(2);
      Symbol local = scope.locals.get(name);
      if (local != null) {
        candidates.add(local);
      }
      Symbol container = scope.container;
      // A global block sees its own names before the file's, and other files' globals after.
      for (Symbol part :
          container.kind == Symbol.Kind.GLOBAL_BLOCK
              ? List.of(container)
              : merges.group(merges.canonical(container))) {
        Symbol member = part.members.get(name);
        if (member != null && member.inScope) {
          candidates.add(member);
        }
      }
      candidates.remove(skipped);
      Target found = choose(candidates, meaning);
      if (found != null) {
        return found;
      }
    }
    return global(name, meaning);
  }

  private Target global(String name, Meanings meaning) {
    Symbol globals = merges.globals;
    ExportTables.Offer offer = globals == null ? null : table(globals).named().get(name);
    boolean usable = offer != null && offer.symbol().links.stream().noneMatch(following::contains);
    Target found = offer != null && usable ? choose(List.of(offer.symbol()), meaning) : null;
    return found != null ? found : Target.of(new Place.Outside(new Name.Global(name), null));
  }

  /** A declaration wins over an import, whose meanings may be unknown. */
  private @Nullable Target choose(List<Symbol> candidates, Meanings meaning) {
    for (Symbol candidate : candidates) {
      if (declares(merges.canonical(candidate), meaning)) {
        return settle(candidate, meaning);
      }
    }
    for (Symbol candidate : candidates) {
      Target target = settle(candidate, meaning);
      if (has(target, meaning)) {
        return target;
      }
    }
    return null;
  }

  private Target member(Target owner, String key, Meanings meaning, Name whole, Scope scope) {
    Symbol symbol = owner.symbol();
    Symbol namespace = symbol == null ? null : namespaceOf(symbol);
    if (namespace == null) {
      return owner.below(key);
    }
    ExportTables.Table table = table(namespace);
    ExportTables.Offer offer = table.named().get(key);
    boolean isModule = namespace.kind != Symbol.Kind.NAMED;
    if (offer != null) {
      Target target = settle(offer.symbol(), meaning);
      // Beside a namespace of types, `typeof C.errors` means the static property of that name.
      boolean meansProperty =
          meaning.value() && !meaning.type() && hasProperties(namespace) && holdsOnlyTypes(target);
      return isModule || (has(target, meaning) && !meansProperty)
          ? target.through(owner.typeOnly() || offer.typeOnly(), Tags.NONE)
          : owner.below(key);
    }
    Place.Outside source =
        key.equals(DEFAULT) ? null : dependencies.offering(table.stars().keySet(), key);
    if (source != null) {
      return new Target(
          source,
          List.of(key),
          owner.typeOnly() || table.stars().getOrDefault(source, false),
          Tags.NONE);
    }
    if (isModule
        || (whole.root() instanceof Name.Imported
            && whole.path().size() == 1
            && !hasProperties(namespace))) {
      if (whole.position().checking() != Position.Checking.ON) {
        return unresolved(whole.position()).below(key);
      }
      String module =
          namespace.kind == Symbol.Kind.MODULE_BLOCK
              ? "'" + namespace.name + "'"
              : namespace.file.displayName;
      throw scope
          .file()
          .error(
              whole.position(),
              module + " does not export '" + key + "'",
              "Export the name there, or correct the import, and build the package again.");
    }
    return owner.below(key);
  }

  private boolean holdsOnlyTypes(Target target) {
    Symbol symbol = target.symbol();
    return symbol != null && symbol.kind == Symbol.Kind.NAMED && !hasValue(target);
  }

  /** Returns whether the symbol's value may have more members than its namespace lists. */
  private static boolean hasProperties(Symbol symbol) {
    return symbol.parts.stream()
        .map(Symbol.Part::declaration)
        .anyMatch(part -> Meanings.of(part).value() && !(part instanceof Declaration.Overload));
  }

  private Target follow(Symbol.Link link, Symbol owner) {
    Target target = followed.get(link);
    if (target != null) {
      return target;
    }
    if (!following.add(link)) {
      throw owner.file.error(
          link.target().position(),
          "'" + owner.name + "' is re-exported in a cycle and declared nowhere",
          "Declare it in one of the files that re-export it.");
    }
    try {
      target =
          resolve(link.target(), link.scope(), Meanings.ALL, owner)
              .through(link.typeOnly(), link.tags());
    } finally {
      following.remove(link);
    }
    followed.put(link, target);
    return target;
  }

  private Target narrow(Target target, Meanings meaning) {
    Symbol symbol = target.symbol();
    return symbol == null
        ? target
        : settle(symbol, meaning).through(target.typeOnly(), target.tags());
  }

  private boolean has(Target target, Meanings meaning) {
    return has(target, meaning, new HashSet<>());
  }

  private boolean has(Target target, Meanings meaning, Set<Symbol> seen) {
    Symbol symbol = target.symbol();
    return symbol == null
        || declares(symbol, meaning)
        || (seen.add(symbol) && linked(symbol).stream().anyMatch(link -> has(link, meaning, seen)));
  }

  private boolean declares(Symbol symbol, Meanings meaning) {
    if (declaresPart(symbol, meaning)) {
      return true;
    }
    if (merges.group(symbol).stream().noneMatch(part -> part.isNamespace)) {
      return false;
    }
    // `typeof` takes a module that has no values, but not such a namespace.
    return meaning.namespace()
        || (meaning.value()
            && (symbol.kind != Symbol.Kind.NAMED
                || (symbol.links.isEmpty()
                    && (locator.readsSnapshots() || hasValue(Target.of(symbol))))));
  }

  private boolean declaresPart(Symbol symbol, Meanings meaning) {
    for (Symbol merged : merges.group(symbol)) {
      for (Symbol.Part part : merged.parts) {
        if (Meanings.of(part.declaration()).overlaps(meaning)) {
          return true;
        }
      }
    }
    return false;
  }
}
