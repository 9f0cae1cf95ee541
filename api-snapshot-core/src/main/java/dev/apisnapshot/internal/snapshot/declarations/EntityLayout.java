package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.snapshot.declarations.Outline.Body;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays out entities, and the bodies of the namespaces and blocks that hold them. */
final class EntityLayout {
  private final DeclarationSurface surface;
  private final Outline outline;
  private final LocalNames names;

  EntityLayout(DeclarationSurface surface, Outline outline, LocalNames names) {
    this.surface = surface;
    this.outline = outline;
    this.names = names;
  }

  ReferenceSpeller speller(List<Body> bodies) {
    return new ReferenceSpeller(outline, names, bodies);
  }

  List<Layout> entity(int index, String name, boolean exported, boolean topLevel) {
    Entity entity = surface.entities().get(index);
    List<Body> bodies = outline.around(index);
    List<Layout> lines = new ArrayList<>();
    for (Declaration part : entity.parts()) {
      lines.add(PartLayout.of(speller(bodies).declaration(part), name, exported, topLevel));
    }
    DeclarationSurface.Namespace namespace = entity.namespace();
    if (namespace != null) {
      List<Body> inside =
          Stream.concat(Stream.of(outline.namespace(index)), bodies.stream()).toList();
      String filler = names.fillerOf(index);
      List<Layout> members = members(namespace.members(), inside, filler != null);
      if (filler != null) {
        members.add(Layout.of("const " + filler + ": never;"));
        members.add(Layout.of("export {};"));
      }
      Layout body = Layout.block(members);
      lines.add(
          MemberLayout.documented(
              namespace.tags(),
              Layout.of(
                  PartLayout.keywords(exported, topLevel) + "namespace " + name + " ", body)));
    }
    return lines;
  }

  /**
   * @param topLevel whether they stand in a script rather than in {@code declare global}
   */
  List<Layout> globals(boolean topLevel) {
    List<Layout> lines = new ArrayList<>();
    surface
        .effects()
        .globals()
        .forEach(
            (name, export) -> {
              int nested = outline.nestedBy(export);
              if (nested >= 0) {
                lines.addAll(entity(nested, name, false, topLevel));
              } else {
                String target = speller(List.of(outline.globals)).dotted(export.target());
                lines.add(
                    MemberLayout.documented(
                        export.tags(),
                        Layout.of(
                            PartLayout.keywords(!topLevel, false)
                                + "import "
                                + name
                                + " = "
                                + target
                                + ";")));
              }
            });
    return lines;
  }

  Layout moduleBlock(String specifier, DeclarationSurface.ModuleBlock block, boolean inScript) {
    String head = "declare module " + Literals.quote(specifier);
    if (block.kind() == DeclarationSurface.BlockKind.UNTYPED) {
      return Layout.of(head + ";");
    }
    Exports exports = block.exports();
    List<Body> bodies = List.of(outline.module(specifier));
    List<Layout> lines =
        members(
            exports.named(), bodies, exports.assignment() != null || !exports.stars().isEmpty());
    lines.addAll(stars(exports));
    lines.addAll(assignment(exports, bodies));
    Layout layout = Layout.of(head + " ", Layout.block(lines));
    boolean marked = block.kind() == DeclarationSurface.BlockKind.AMBIENT && !inScript;
    return marked
        ? Layout.lines(List.of(Layout.of("/** " + DeclarationSurface.AMBIENT_TAG + " */"), layout))
        : layout;
  }

  static List<Layout> stars(Exports exports) {
    return exports.stars().entrySet().stream()
        .map(
            it ->
                Layout.of(
                    "export "
                        + typeKeyword(it.getValue())
                        + "* from "
                        + Literals.quote(it.getKey())
                        + ";"))
        .toList();
  }

  List<Layout> assignment(Exports exports, List<Body> bodies) {
    Export it = exports.assignment();
    // TypeScript honours other exports beside it, but reports those that are values.
    Layout checking =
        exports.named().isEmpty()
            ? Layout.nothing()
            : new Layout.Unchecked(Position.Checking.OFF_FOR_LINE);
    return it == null
        ? List.of()
        : List.of(
            MemberLayout.documented(
                it.tags(),
                Layout.of(checking, "export = " + speller(bodies).dotted(it.target()) + ";")));
  }

  /** Returns an export list of one name; {@code from} is empty or the clause that follows it. */
  static Layout exportList(String local, String name, Export export, Layout from) {
    String specifier =
        Literals.quotedIfNeeded(local)
            + (local.equals(name) ? "" : " as " + Literals.quotedIfNeeded(name));
    return MemberLayout.documented(
        export.tags(),
        Layout.of("export " + typeKeyword(export.typeOnly()) + "{ " + specifier + " }", from, ";"));
  }

  static String typeKeyword(boolean typeOnly) {
    return typeOnly ? "type " : "";
  }

  private List<Layout> members(
      Map<String, Export> members, List<Body> bodies, boolean otherExports) {
    // A body exports all that it declares, until it has an export statement.
    boolean needsKeyword =
        otherExports || members.values().stream().anyMatch(export -> outline.nestedBy(export) < 0);
    List<Layout> lines = new ArrayList<>();
    members.forEach(
        (name, export) -> {
          int nested = outline.nestedBy(export);
          if (nested >= 0) {
            lines.addAll(entity(nested, name, needsKeyword, false));
          } else {
            lines.add(
                exportList(speller(bodies).identifier(export), name, export, Layout.nothing()));
          }
        });
    return lines;
  }
}
