package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The symbols of a package as they are once a given set of globals and augmentations is merged in.
 * Entries that load the same ones share a program.
 */
final class Program {
  final Merges merges = new Merges();
  final NameResolver resolver;
  final Dependencies dependencies;

  /** The augmentations of the package's own modules. */
  final List<BoundFile.Block> ownAugmentations = new ArrayList<>();

  /** The blocks that declare or augment any other module, by their symbols. */
  final Map<Symbol, BoundFile.Block> foreignBlocks = new LinkedHashMap<>();

  /** The augmentations of files that are not there, which TypeScript passes over. */
  final List<BoundFile.Block> strayAugmentations = new ArrayList<>();

  private final ModuleLocator locator;
  private final Set<BoundFile> verified = new HashSet<>();

  /**
   * @param ambientEntries the specifiers of the entries that only a {@code declare module} block
   *     can declare
   */
  Program(
      List<BoundFile> filesWithEffects,
      ModuleLocator locator,
      Dependencies dependencies,
      Set<String> ambientEntries) {
    this.locator = locator;
    this.dependencies = dependencies;
    this.resolver = new NameResolver(locator, merges, dependencies);
    List<BoundFile.Block> blocks =
        filesWithEffects.stream().flatMap(file -> file.blocks.stream()).toList();
    for (BoundFile file : filesWithEffects) {
      file.globalBlocks.forEach(this::addGlobals);
    }
    for (BoundFile.Block block : blocks) {
      if (block.kind() != BlockKind.AUGMENTATION) {
        addAmbient(block, ambientEntries.contains(block.module().specifier()));
      }
    }
    for (BoundFile.Block block : blocks) {
      if (block.kind() == BlockKind.AUGMENTATION) {
        augment(block);
      }
    }
  }

  /** Fails on the first import of the file that leads nowhere. */
  void verify(BoundFile file) {
    if (verified.contains(file)) {
      return;
    }
    for (BoundFile.Request request : file.requests) {
      if (!(request.effectOnly()
          && locator.locate(request.module(), file) instanceof ModuleLocator.Unreadable it
          && it.harmlessForEffects())) {
        resolver.module(request.module(), file);
      }
    }
    for (BoundFile.Use use : file.uses) {
      resolver.resolve(use.name(), use.scope(), Meanings.ALL);
    }
    verified.add(file);
  }

  private void addGlobals(Symbol block) {
    Symbol globals = merges.globals;
    if (globals == null) {
      merges.globals = block;
    } else {
      mergeByName(globals, block);
    }
  }

  private void addAmbient(BoundFile.Block block, boolean isEntry) {
    BoundFile.Block first = merges.ambient.putIfAbsent(block.module().specifier(), block);
    if (first != null) {
      mergeByName(first.symbol(), block.symbol());
    }
    if (!isEntry) {
      foreignBlocks.put(block.symbol(), block);
    }
  }

  private void augment(BoundFile.Block block) {
    BoundFile file = block.symbol().file;
    String written = block.module().specifier();
    if (!merges.ambient.containsKey(written)
        && locator.locate(block.module(), file) instanceof ModuleLocator.Unreadable) {
      strayAugmentations.add(block);
      return;
    }
    Target module = resolver.module(block.module(), file);
    Target target = resolver.assigned(module);
    Symbol symbol = target.symbol();
    if (symbol == null || foreignBlocks.containsKey(module.symbol())) {
      // A path or `#name` means nothing outside the package, so the module behind it is named.
      boolean keepsName = !written.startsWith("#") && !written.startsWith(".");
      addForeign(block.symbol(), keepsName ? written : specifierOf(target, written));
    } else {
      ownAugmentations.add(block);
    }
    if (symbol != null) {
      mergeThroughExports(symbol, block.symbol());
      resolver.forget();
    }
  }

  private void addForeign(Symbol block, String specifier) {
    foreignBlocks.put(
        block, new BoundFile.Block(ModuleName.of(specifier), block, BlockKind.AUGMENTATION));
  }

  private static String specifierOf(Target target, String otherwise) {
    return target.place() instanceof Place.Outside outside
            && outside.root() instanceof Name.Imported
        ? outside.specifier()
        : otherwise;
  }

  private void mergeByName(Symbol target, Symbol source) {
    source.members.forEach(
        (name, member) ->
            merges.group(target).stream()
                .flatMap(part -> Stream.ofNullable(part.members.get(name)))
                .findFirst()
                .ifPresent(existing -> mergeByName(merges.canonical(existing), member)));
    merges.add(target, source);
  }

  /** An augmentation adds to whatever a module exports under a name, wherever that is declared. */
  private void mergeThroughExports(Symbol target, Symbol source) {
    ExportTables.Table table = resolver.table(target);
    source.members.forEach(
        (name, written) -> {
          ExportTables.Offer offer = table.named().get(name);
          Symbol member = resolver.settle(written, Meanings.ALL).symbol();
          if (offer == null || member == null) {
            return;
          }
          Target existing = resolver.settle(offer);
          Symbol symbol = existing.symbol();
          if (symbol == null) {
            addForeign(member.wrapped(existing.path()), specifierOf(existing, source.name));
          } else if (symbol != member) {
            mergeThroughExports(symbol, member);
          }
        });
    merges.add(target, source);
  }
}
