package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Decides which globals and module blocks an entry's snapshot prints. Where another entry brings
 * some of them and no others, it is imported instead, so that they too stand in one place.
 */
final class EffectPlan {
  /** The module under which additions to declarations that no entry exports are kept. */
  private static final String INTERNALS = "(internal)";

  /** The blocks to print under one module name. */
  record Blocks(BlockKind kind, List<Symbol> symbols) {}

  final List<Symbol> globals = new ArrayList<>();
  final SortedMap<String, Blocks> modules = new TreeMap<>();
  final SortedSet<String> imports = new TreeSet<>();
  final SortedSet<String> namespaceNames = new TreeSet<>();

  /** The modules that {@code export as namespace} makes global, other than the entry's. */
  final Map<String, Symbol> globalModules = new HashMap<>();

  /** The names that this entry's augmentations add to other entries. */
  final Map<Symbol, Name> added = new HashMap<>();

  private final BoundEntry entry;
  private final Homes homes;
  private final Program program;

  EffectPlan(BoundEntry entry, Homes homes) {
    this.entry = entry;
    this.homes = homes;
    this.program = entry.program;
    imports.addAll(entry.closure.effectImports);
    Set<BoundFile> printed = filesLeftAfterImports();
    printed.forEach(file -> globals.addAll(file.globalBlocks));
    for (BoundFile.Block block : program.foreignBlocks.values()) {
      if (printed.contains(block.symbol().file)) {
        addForeign(block);
      }
    }
    for (BoundFile.Block block : program.strayAugmentations) {
      if (printed.contains(block.symbol().file)) {
        add(INTERNALS, BlockKind.AUGMENTATION, block.symbol());
      }
    }
    for (BoundFile.Block block : program.ownAugmentations) {
      block
          .symbol()
          .members
          .forEach((name, member) -> placeAddition(name, member, printed.contains(member.file)));
    }
    entry.closure.files.forEach(this::addNamespaceNames);
  }

  private Set<BoundFile> filesLeftAfterImports() {
    Set<BoundFile> left = new LinkedHashSet<>(entry.filesWithEffects);
    if (left.isEmpty()) {
      return left;
    }
    List<BoundEntry> subsets =
        homes.entries.stream()
            .filter(other -> entry.filesWithEffects.containsAll(other.filesWithEffects))
            .filter(
                other ->
                    other.filesWithEffects.size() < entry.filesWithEffects.size()
                        || BoundEntry.HOME_ORDER.compare(other, entry) < 0)
            .sorted(Comparator.comparingInt(other -> -other.filesWithEffects.size()))
            .toList();
    for (BoundEntry other : subsets) {
      if (left.removeAll(other.filesWithEffects)) {
        imports.add(other.specifier);
      }
    }
    return left;
  }

  private void addForeign(BoundFile.Block block) {
    String specifier = block.module().specifier();
    add(specifier, block.kind(), block.symbol());
    // An augmentation takes hold only if something loads the module.
    if (block.kind() == BlockKind.AUGMENTATION && entry.closure.dependencies.contains(specifier)) {
      imports.add(specifier);
    }
  }

  /**
   * What the entry's own snapshot holds is merged there; the rest is an augmentation of its home.
   */
  private void placeAddition(String name, Symbol written, boolean printed) {
    Symbol member =
        Objects.requireNonNullElse(
            written.isAlias() ? program.resolver.settle(written, Meanings.ALL).symbol() : null,
            written);
    Symbol target = program.merges.canonical(member);
    Homes.Home home = homes.of(target, program);
    if (home != null && home.entry() != entry && home.entry().closure.files.contains(member.file)) {
      imports.add(home.entry().specifier);
      return;
    }
    if (home != null && home.entry() != entry) {
      augment(home.entry(), member.wrapped(home.path(name)), printed);
      return;
    }
    List<BoundEntry> unaware =
        homes.entries.stream().filter(other -> !other.closure.files.contains(member.file)).toList();
    for (BoundEntry other : unaware) {
      if (offers(other, name, target)) {
        augment(other, member.wrapped(List.of(name)), printed);
        if (home == null) {
          added.put(target, Dependencies.imported(other.specifier, false, List.of(name)));
        }
        return;
      }
    }
    if (printed && unaware.stream().anyMatch(other -> other.closure.files.contains(target.file))) {
      add(INTERNALS, BlockKind.AUGMENTATION, member.wrapped(List.of(name)));
    }
  }

  private void augment(BoundEntry other, Symbol block, boolean printed) {
    if (printed) {
      add(other.specifier, BlockKind.AUGMENTATION, block);
      imports.add(other.specifier);
    }
  }

  private boolean offers(BoundEntry other, String name, Symbol symbol) {
    if (other.module == null || !entry.closure.files.containsAll(other.filesWithEffects)) {
      return false;
    }
    Symbol module = program.resolver.assigned(Target.of(other.module)).symbol();
    ExportTables.Offer offer =
        module == null ? null : program.resolver.table(module).named().get(name);
    return offer != null && offer.symbol() == symbol;
  }

  private void addNamespaceNames(BoundFile file) {
    Symbol module = file.module;
    if (module == null || file.namespaceNames.isEmpty()) {
      return;
    }
    if (entry.module != null && Homes.sameContent(module, entry.module, program)) {
      namespaceNames.addAll(file.namespaceNames);
      return;
    }
    homes.entries.stream()
        .filter(other -> other.file == file)
        .findFirst()
        .ifPresentOrElse(
            other -> imports.add(other.specifier),
            () -> file.namespaceNames.forEach(name -> globalModules.put(name, module)));
  }

  private void add(String specifier, BlockKind kind, Symbol block) {
    modules
        .computeIfAbsent(specifier, unused -> new Blocks(kind, new ArrayList<>()))
        .symbols()
        .add(block);
  }
}
