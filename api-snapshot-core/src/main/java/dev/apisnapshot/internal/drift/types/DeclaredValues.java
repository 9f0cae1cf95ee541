package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.Terms;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.List;
import java.util.stream.Stream;

/** Finds out whether declarations cover a function that exists at run time. */
final class DeclaredValues {
  private final TypeSystem system;

  DeclaredValues(TypeSystem system) {
    this.system = system;
  }

  boolean has(EntryScope entry, List<String> path) {
    Exports exports = entry.surface().exports();
    List<String> below = path.subList(1, path.size());
    boolean whole =
        path.get(0).equals(RuntimeSurface.MODULE_EXPORTS)
            || path.get(0).equals(RuntimeSurface.DEFAULT);
    Export named = exports.named().get(whole ? RuntimeSurface.DEFAULT : path.get(0));
    Export export = named != null ? named : exports.assignment();
    Definition definition =
        export == null || export.typeOnly() ? null : Versions.definitionOf(new Link(entry, export));
    return definition != null
        && has(
            system.terms().of(new Form.ValueOf(definition, List.of())),
            named != null || whole ? below : path);
  }

  private boolean has(Term type, List<String> path) {
    Terms terms = system.terms();
    Term plain = terms.withoutUndefined(system.resolve(type));
    MemberTable members = system.members(plain);
    if (path.isEmpty()) {
      return members.hasSignatures()
          || (plain.form() instanceof Form.ValueOf it && it.definition().isClass());
    }
    // The methods on a prototype are those of what the constructor makes, or of the type with its
    // name.
    Stream<Term> instances =
        Stream.concat(
            members.constructs().stream().map(call -> ((Form.Call) call.form()).result()),
            type.form() instanceof Form.ValueOf it && it.definition().declares(false)
                ? Stream.of(terms.of(new Form.Reference(it.definition(), List.of())))
                : Stream.empty());
    return Stream.concat(Stream.of(members), instances.map(system::members))
        .map(table -> table.field(path.get(0)))
        .anyMatch(field -> field != null && has(field.type(), path.subList(1, path.size())));
  }
}
