package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Sorts a surface into the regions of a snapshot, and writes them. */
public final class DeclarationFile {
  private enum Region {
    INTERFACES("Interfaces"),
    TYPES("Types"),
    ENUMS("Enums"),
    CLASSES("Classes"),
    NAMESPACES("Namespaces"),
    FUNCTIONS("Functions"),
    VARIABLES("Variables"),
    DEFAULT("Default Export"),
    RE_EXPORTS("Re-exports"),
    INTERNAL("Referenced (internal)"),
    AUGMENTATIONS("Augmentations");

    final String title;

    Region(String title) {
      this.title = title;
    }
  }

  private final DeclarationSurface surface;
  private final LocalNames names;
  private final EntityLayout entities;
  private final ReferenceSpeller speller;
  private final boolean script;

  /** A layout takes many times the room of its text, so each is made only when it is written. */
  private final Map<Region, SortedMap<String, List<Supplier<List<Layout>>>>> regions =
      new EnumMap<>(Region.class);

  private DeclarationFile(DeclarationSurface surface) {
    Outline outline = new Outline(surface);
    this.surface = surface;
    this.names = new LocalNames(surface, outline);
    this.entities = new EntityLayout(surface, outline, names);
    this.speller = entities.speller(List.of());
    // A script has no names of its own, and an import would make it a module.
    this.script =
        surface.script() && names.all().isEmpty() && surface.effects().imports().isEmpty();
  }

  /** Returns the text that follows the header. */
  public static String print(DeclarationSurface surface) {
    DeclarationFile file = new DeclarationFile(surface);
    file.addExports();
    file.addEffects();
    return file.write();
  }

  static boolean isPlainDefault(String name, Export export) {
    return name.equals("default") && !export.typeOnly();
  }

  private void addExports() {
    Map<Integer, SortedMap<String, Export>> byEntity = new HashMap<>();
    surface
        .exports()
        .named()
        .forEach(
            (name, export) -> {
              if (export.entity() >= 0) {
                byEntity
                    .computeIfAbsent(export.entity(), unused -> new TreeMap<>())
                    .put(name, export);
              } else {
                add(
                    name.equals("default") ? Region.DEFAULT : Region.RE_EXPORTS,
                    name,
                    List.of(exportLine(name, export)));
              }
            });
    names
        .all()
        .forEach(
            (what, name) -> {
              if (what instanceof TopName.OfEntity it) {
                addEntity(it.index(), name, byEntity.getOrDefault(it.index(), new TreeMap<>()));
              }
            });
    add(Region.DEFAULT, "default", entities.assignment(surface.exports(), List.of()));
    add(Region.RE_EXPORTS, "*", EntityLayout.stars(surface.exports()));
  }

  private void addEntity(int index, String name, SortedMap<String, Export> exports) {
    Entity entity = surface.entities().get(index);
    Export own = exports.get(name);
    boolean inline =
        own != null && !own.typeOnly() && own.tags().isEmpty() && entity.imported() == null;
    Export asDefault = exports.remove("default");
    Supplier<List<Layout>> lines =
        () -> {
          List<Layout> all = entities.entity(index, name, inline, true);
          exports.forEach(
              (exportedAs, export) -> {
                if (!(inline && exportedAs.equals(name))) {
                  all.add(exportLine(exportedAs, export));
                }
              });
          return all;
        };
    Export assignment = surface.exports().assignment();
    if (!exports.isEmpty()) {
      add(region(entity), own != null ? name : exports.firstKey(), lines);
    } else if (asDefault != null
        || (assignment != null && assignment.target().root().equals(new Name.Declared(index)))) {
      add(Region.DEFAULT, "", lines);
    } else {
      add(Region.INTERNAL, name, lines);
    }
    if (asDefault != null) {
      add(Region.DEFAULT, "default", List.of(exportLine("default", asDefault)));
    }
  }

  private Layout exportLine(String name, Export export) {
    Name target = export.target();
    if (LocalNames.isReExport(target)) {
      Layout from = ImportLines.from(((Name.Imported) target.root()).module());
      return target.path().isEmpty()
          ? MemberLayout.documented(
              export.tags(),
              Layout.of(
                  "export "
                      + EntityLayout.typeKeyword(export.typeOnly())
                      + "* as "
                      + Literals.quotedIfNeeded(name),
                  from,
                  ";"))
          : EntityLayout.exportList(target.path().get(0), name, export, from);
    }
    return isPlainDefault(name, export)
        ? MemberLayout.documented(
            export.tags(), Layout.of("export default " + speller.dotted(target) + ";"))
        : EntityLayout.exportList(speller.identifier(export), name, export, Layout.nothing());
  }

  /** The parts of a merged name stay together, under the kind that says most about it. */
  private static Region region(Entity entity) {
    if (entity.parts().isEmpty()) {
      return Region.NAMESPACES;
    }
    Declaration first = entity.parts().get(0);
    if (first instanceof Declaration.ClassDeclaration) {
      return Region.CLASSES;
    }
    if (first instanceof Declaration.Enumeration) {
      return Region.ENUMS;
    }
    if (first instanceof Declaration.Overload) {
      return Region.FUNCTIONS;
    }
    if (first instanceof Declaration.Interface) {
      return Region.INTERFACES;
    }
    return first instanceof Declaration.Alias ? Region.TYPES : Region.VARIABLES;
  }

  private void addEffects() {
    DeclarationSurface.Effects effects = surface.effects();
    List<Layout> lines = new ArrayList<>();
    effects
        .namespaceNames()
        .forEach(name -> lines.add(Layout.of("export as namespace " + name + ";")));
    List<Layout> globals = entities.globals(script);
    lines.addAll(
        script || globals.isEmpty()
            ? globals
            : List.of(Layout.of("declare global ", Layout.block(globals))));
    effects
        .modules()
        .forEach((specifier, block) -> lines.add(entities.moduleBlock(specifier, block, script)));
    add(Region.AUGMENTATIONS, "", lines);
  }

  private void add(Region region, String sortName, List<Layout> lines) {
    add(region, sortName, () -> lines);
  }

  private void add(Region region, String sortName, Supplier<List<Layout>> lines) {
    regions
        .computeIfAbsent(region, unused -> new TreeMap<>())
        .computeIfAbsent(sortName, unused -> new ArrayList<>())
        .add(lines);
  }

  private static void write(
      Region region, List<Supplier<List<Layout>>> items, LayoutWriter writer) {
    boolean open = false;
    for (Supplier<List<Layout>> item : items) {
      List<Layout> lines = item.get();
      if (!open && !lines.isEmpty()) {
        writer.write("\n// #region " + region.title);
        open = true;
      }
      writer.write(lines);
    }
    if (open) {
      writer.write("// #endregion");
    }
  }

  private String write() {
    LayoutWriter writer = new LayoutWriter();
    writer.write(new ImportLines(surface, names, speller).lines());
    regions.forEach(
        (region, items) ->
            write(region, items.values().stream().flatMap(List::stream).toList(), writer));
    // Without it, the internal declarations would be exported too.
    if (!script && surface.exports().assignment() == null) {
      writer.write("\nexport {};");
    }
    return writer.text();
  }
}
