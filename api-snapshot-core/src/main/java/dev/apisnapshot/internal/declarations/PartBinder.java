package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes one entity of the symbols that share a name: bound, spelled one way, and merged. */
final class PartBinder {
  private final NameResolver resolver;
  private final Merges merges;
  private final BiFunction<Target, Meanings, Name> references;
  private final Detail detail;

  /**
   * @param references gives the name by which the surface refers to a target
   */
  PartBinder(Program program, BiFunction<Target, Meanings, Name> references, Detail detail) {
    this.resolver = program.resolver;
    this.merges = program.merges;
    this.references = references;
    this.detail = detail;
  }

  Entity entity(String name, List<Symbol> symbols, Meanings asked, @Nullable Namespace namespace) {
    // The instances of a class have the members of the interfaces merged with it.
    boolean isClass =
        symbols.stream()
            .flatMap(symbol -> symbol.parts.stream())
            .anyMatch(part -> part.declaration() instanceof Declaration.ClassDeclaration);
    Meanings wanted = isClass && asked.value() ? asked.plus(Meanings.TYPE) : asked;
    List<Declaration> parts = new ArrayList<>();
    for (Symbol symbol : symbols) {
      for (Symbol.Part part : symbol.parts) {
        if (Meanings.of(part.declaration()).overlaps(wanted)) {
          parts.add(bind(plain(part.declaration(), symbol), symbol.name, part.scope()));
        }
      }
    }
    Name imported = null;
    Symbol first = symbols.get(0);
    for (Target target : wanted.equals(Meanings.ALL) ? resolver.linked(first) : List.<Target>of()) {
      if (target.place() instanceof Place.Outside) {
        imported = references.apply(target, Meanings.ALL);
      } else {
        borrow(target, parts);
      }
    }
    return new Entity(name, MergedParts.of(parts), namespace, imported);
  }

  /** A name may be declared with one meaning and imported with another; this declares the other. */
  private void borrow(Target target, List<Declaration> parts) {
    Meanings declared = parts.stream().map(Meanings::of).reduce(Meanings.NONE, Meanings::plus);
    Symbol symbol = target.symbol();
    List<Symbol.Part> sources =
        symbol == null
            ? List.of()
            : merges.group(symbol).stream().flatMap(it -> it.parts.stream()).toList();
    if (!declared.value()
        && (symbol == null
            || sources.stream().anyMatch(part -> Meanings.of(part.declaration()).value()))) {
      parts.add(
          new Declaration.Variable(
              Doc.NONE,
              Declaration.Binding.CONST,
              new Type.Query(references.apply(target, Meanings.VALUE), List.of()),
              null));
    }
    Optional<Symbol.Part> type =
        sources.stream().filter(part -> Meanings.of(part.declaration()).type()).findFirst();
    if (!declared.type() && type.isPresent()) {
      Declaration header =
          bind(
              new Declaration.Alias(Doc.NONE, type.get().declaration().typeParameters(), Type.ANY),
              "",
              type.get().scope());
      List<Type> arguments =
          header.typeParameters().stream()
              .<Type>map(
                  it ->
                      new Type.Reference(Name.of(new Name.Local(it.name()), List.of()), List.of()))
              .toList();
      List<TypeParameter> parameters =
          header.typeParameters().stream()
              .map(
                  it ->
                      new TypeParameter(
                          Set.of(), it.name(), it.constraint(), it.defaultType(), it.position()))
              .toList();
      parts.add(
          new Declaration.Alias(
              Doc.NONE,
              parameters,
              new Type.Reference(references.apply(target, Meanings.TYPE), arguments)));
    }
  }

  private static Declaration plain(Declaration declaration, Symbol symbol) {
    if (declaration instanceof Declaration.Enumeration it) {
      return EnumValues.evaluate(symbol.name, it);
    }
    // Only a global `var` differs from `let`: it is a property of globalThis.
    boolean isGlobal =
        symbol.container != null && symbol.container.kind == Symbol.Kind.GLOBAL_BLOCK;
    return declaration instanceof Declaration.Variable it
            && it.binding() == Declaration.Binding.VAR
            && !isGlobal
        ? new Declaration.Variable(it.doc(), Declaration.Binding.LET, it.type(), it.initializer())
        : declaration;
  }

  private Declaration bind(Declaration declaration, String owner, Scope scope) {
    ReferenceBinder binder =
        new ReferenceBinder(
            (name, meaning) -> references.apply(resolver.resolve(name, scope, meaning), meaning),
            detail.omitArgumentNames(),
            key -> detail.keepsPrivate().test(new BoundFile.IndexedMember(owner, key)));
    return new Spelling().declaration(binder.declaration(declaration));
  }
}
