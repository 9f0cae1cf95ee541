package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.declarations.SingleFileBinder;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.DeclarationParser;
import java.util.Map;

/** One declaration file in a type system of its own. */
final class DeclaredTypes {
  final TypeSystem system = new TypeSystem(InstalledTypes.NONE);
  private final EntryScope entry;

  DeclaredTypes(String declarations) {
    DeclarationSurface surface =
        SingleFileBinder.bind(DeclarationParser.parse(declarations, "types.d.ts"), "types.d.ts");
    this.entry = system.add("example", Map.of(".", surface)).get(".");
  }

  /** Returns declarations with the exports Source and Target. */
  static DeclaredTypes pair(String declarations, String source, String target) {
    return new DeclaredTypes(
        "%s export type Source = %s; export type Target = %s; export {};"
            .formatted(declarations, source, target));
  }

  Term exported(String name) {
    return system.termAt(
        entry.locate(entry.surface().exports().named().get(name).target(), false), false);
  }

  Answer relate(String source, String target) {
    return system.assignability().of(exported(source), exported(target));
  }
}
