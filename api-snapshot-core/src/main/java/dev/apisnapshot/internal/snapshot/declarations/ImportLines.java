package dev.apisnapshot.internal.snapshot.declarations;

import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.SPACE_OR_BREAK;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lays out what stands above the regions: directives, imports and aliases. */
final class ImportLines {
  private final DeclarationSurface surface;
  private final LocalNames names;

  /** The names that one statement imports. */
  private record Source(ModuleName module, boolean typeOnly) {}

  private final Map<Source, SortedMap<String, String>> named =
      new TreeMap<>(
          Comparator.comparing((Source it) -> it.module().specifier())
              .thenComparing(Source::typeOnly));
  private final SortedMap<String, Layout> whole = new TreeMap<>();
  private final SortedSet<String> aliases = new TreeSet<>();

  ImportLines(DeclarationSurface surface, LocalNames names, ReferenceSpeller speller) {
    this.surface = surface;
    this.names = names;
    names.all().forEach((what, name) -> add(what, name, speller));
  }

  List<Layout> lines() {
    List<Layout> lines = new ArrayList<>();
    DeclarationSurface.Effects effects = surface.effects();
    effects.libs().forEach(lib -> lines.add(directive("lib", lib)));
    effects.types().forEach(types -> lines.add(directive("types", types)));
    effects
        .imports()
        .forEach(specifier -> lines.add(Layout.of("import " + Literals.quote(specifier) + ";")));
    lines.addAll(whole.values());
    named.forEach(
        (source, specifiers) -> {
          Layout list =
              Layout.join(
                  specifiers.values().stream().map(Layout::of).toList(),
                  Layout.of(",", SPACE_OR_BREAK));
          lines.add(
              new Layout.Group(
                  Layout.of(
                      "import " + EntityLayout.typeKeyword(source.typeOnly()) + "{",
                      Layout.indented(SPACE_OR_BREAK, list, new Layout.IfBroken(",")),
                      SPACE_OR_BREAK,
                      "}",
                      from(source.module()),
                      ";"),
                  false));
        });
    aliases.forEach(line -> lines.add(Layout.of(line)));
    return lines;
  }

  static Layout from(ModuleName module) {
    return Layout.of(Layout.at(module.position()), " from " + Literals.quote(module.specifier()));
  }

  private void add(TopName what, String name, ReferenceSpeller speller) {
    if (what instanceof TopName.OfImport it) {
      addImport(it.module(), it.export(), name, !names.isPassedOn(what));
    } else if (what instanceof TopName.OfAlias it) {
      aliases.add("import " + name + " = " + speller.dotted(it.target()) + ";");
    } else {
      Name imported = surface.entities().get(((TopName.OfEntity) what).index()).imported();
      if (imported != null && imported.root() instanceof Name.Imported it) {
        addImport(
            it.module(), imported.path().isEmpty() ? null : imported.path().get(0), name, false);
      }
    }
  }

  private void addImport(
      ModuleName module, @Nullable String export, String name, boolean typeOnly) {
    if (export != null) {
      named
          .computeIfAbsent(new Source(module, typeOnly), unused -> new TreeMap<>())
          .put(name, export.equals(name) ? name : Literals.quotedIfNeeded(export) + " as " + name);
      return;
    }
    String specifier = Literals.quote(module.specifier());
    String clause =
        module.mode() == ModuleName.Mode.REQUIRE
            ? name + " = require(" + specifier + ")"
            : "* as " + name + " from " + specifier;
    whole.put(
        name,
        Layout.of(
            Layout.at(module.position()),
            "import " + EntityLayout.typeKeyword(typeOnly) + clause + ";"));
  }

  private static Layout directive(String attribute, String value) {
    String quote = value.contains("\"") ? "'" : "\"";
    return Layout.of("/// <reference " + attribute + "=" + quote + value + quote + " />");
  }
}
