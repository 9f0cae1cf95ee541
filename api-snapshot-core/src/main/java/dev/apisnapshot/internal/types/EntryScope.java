package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.ModuleBlock;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions of one entry, or of one module of a dependency. */
public final class EntryScope implements NameScope {
  private static final int MOST_HOPS = 100;

  private final DeclarationSurface surface;
  private final Map<String, EntryScope> siblings;
  private final OutsideScope outside;
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<Definition, Name> imported = new HashMap<>();
  private int hops;

  /**
   * Creates the definitions.
   *
   * @param siblings the entries of the same package, by specifier
   */
  EntryScope(
      DeclarationSurface surface,
      Definition.Provider provider,
      Map<String, EntryScope> siblings,
      OutsideScope outside) {
    this.surface = surface;
    this.siblings = siblings;
    this.outside = outside;
    Map<Integer, String> exportedAs = new HashMap<>();
    surface
        .exports()
        .named()
        .forEach((name, export) -> exportedAs.putIfAbsent(export.entity(), name));
    for (Entity entity : surface.entities()) {
      Definition definition =
          new Definition(
              entity.name(),
              exportedAs.getOrDefault(definitions.size(), entity.name()),
              provider,
              entity.parts().stream().map(part -> new Definition.Part(part, this)).toList(),
              entity.namespace() == null ? null : links(entity.namespace().members()),
              entity.tags());
      definitions.add(definition);
      if (entity.imported() != null) {
        imported.put(definition, entity.imported());
      }
    }
  }

  public DeclarationSurface surface() {
    return surface;
  }

  /** Returns one definition for each entity of the surface, by the same index. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** Returns a table of this entry's exports, in the same order, ready to be followed. */
  public Map<String, Definition.Link> links(Map<String, Export> exports) {
    Map<String, Definition.Link> links = new LinkedHashMap<>();
    exports.forEach((name, export) -> links.put(name, new Definition.Link(this, export)));
    return links;
  }

  @Override
  public Location locate(Name name, boolean isValue) {
    // Only damaged declarations lead from name to name without end.
    hops++;
    try {
      Location found = hops > MOST_HOPS ? null : find(name, isValue);
      return found != null ? found : new Beyond(outside, name);
    } finally {
      hops--;
    }
  }

  private @Nullable Location find(Name name, boolean isValue) {
    if (name.root() instanceof Name.Declared it) {
      Definition definition = definitions.get(it.index());
      Name supplier = imported.get(definition);
      return supplier != null && name.path().isEmpty() && !definition.declares(isValue)
          ? locate(supplier, isValue)
          : definition.below(name.path(), isValue);
    }
    EntryScope sibling =
        name.root() instanceof Name.Imported it ? siblings.get(it.module().specifier()) : null;
    if (sibling != null) {
      return sibling.export(sibling.surface.exports(), name.path(), isValue);
    }
    // What only adds to a global of the library is not the whole of it.
    if (name.root() instanceof Name.Global it && LibraryGlobals.has(it.text())) {
      return null;
    }
    return Stream.concat(Stream.of(this), siblings.values().stream())
        .map(entry -> entry.ambient(name, isValue))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Looks a name up among the globals and the modules that this declares. */
  @Nullable Location ambient(Name name, boolean isValue) {
    if (name.root() instanceof Name.Global it) {
      Export global = surface.effects().globals().get(it.text());
      return global == null || global.target().root().equals(it)
          ? null
          : locate(global.target().below(name.path()), isValue);
    }
    ModuleBlock block =
        name.root() instanceof Name.Imported it
            ? surface.effects().modules().get(it.module().specifier())
            : null;
    return block == null || block.kind() != BlockKind.AMBIENT
        ? null
        : export(block.exports(), name.path(), isValue);
  }

  /** Looks a path up in what a module offers. */
  @Nullable Location export(Exports exports, List<String> path, boolean isValue) {
    Export named = path.isEmpty() ? null : exports.named().get(path.get(0));
    if (named != null) {
      return locate(named.target().below(path.subList(1, path.size())), isValue);
    }
    if (exports.assignment() != null) {
      boolean asDefault = !path.isEmpty() && path.get(0).equals("default");
      return locate(
          exports.assignment().target().below(path.subList(asDefault ? 1 : 0, path.size())),
          isValue);
    }
    for (String specifier : exports.stars().keySet()) {
      Location found = locate(Name.of(new Name.Imported(ModuleName.of(specifier)), path), isValue);
      if (hops <= MOST_HOPS
          && (found instanceof Beyond it ? it.scope().locate(it.name(), isValue) : found)
              instanceof Inside inside) {
        return inside;
      }
    }
    return null;
  }
}
