package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.SourceFile;
import dev.apisnapshot.internal.syntax.Statement;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.nio.file.Path;
import java.util.List;

/** Sorts the statements of one file into symbols and scopes. It looks at no other file. */
final class FileBinder {
  private static final String DEFAULT = "default";

  private final BoundFile file;

  private FileBinder(BoundFile file) {
    this.file = file;
  }

  static BoundFile bind(SourceFile source, Path path, String displayName) {
    BoundFile file = new BoundFile(path, displayName, source.directives());
    boolean isModule = source.statements().stream().anyMatch(Statement::makesModule);
    Symbol top =
        new Symbol(
            isModule ? Symbol.Kind.FILE : Symbol.Kind.GLOBAL_BLOCK, Symbol.MODULE_NAME, file, null);
    file.module = isModule ? top : null;
    Scope scope = new Scope(null, top);
    new FileBinder(file).body(source.statements(), scope);
    if (!isModule && !top.members.isEmpty()) {
      file.globalBlocks.add(top);
    }
    return file;
  }

  private void body(List<Statement> statements, Scope scope) {
    // Without an export statement, a body in a declaration file exports all that it declares.
    boolean exportsAll = statements.stream().noneMatch(Statement::isExportStatement);
    for (Statement statement : statements) {
      if (statement instanceof Statement.Declare it) {
        declare(it, scope, exportsAll);
      } else if (statement instanceof Statement.Namespace it) {
        Symbol symbol = symbol(scope, it.name(), exportsAll || it.exported());
        symbol.isNamespace = true;
        symbol.namespaceTags.add(it.doc().tags());
        if (symbol.namespaceDoc.comment().isEmpty()) {
          symbol.namespaceDoc = it.doc();
        }
        body(it.body(), new Scope(scope, symbol));
      } else if (statement instanceof Statement.ModuleBlock it) {
        moduleBlock(it, scope);
      } else if (statement instanceof Statement.GlobalBlock it) {
        Symbol block = new Symbol(Symbol.Kind.GLOBAL_BLOCK, "global", file, null);
        file.globalBlocks.add(block);
        body(it.body(), new Scope(scope, block));
      } else if (statement instanceof Statement.Import it) {
        importStatement(it, scope);
      } else if (statement instanceof Statement.ImportEquals it) {
        importEquals(it, scope);
      } else {
        exportStatement(statement, scope);
      }
    }
  }

  private void declare(Statement.Declare statement, Scope scope, boolean exportsAll) {
    boolean isDefault = statement.exposure() == Statement.Exposure.EXPORT_DEFAULT;
    boolean exported =
        !isDefault && (exportsAll || statement.exposure() == Statement.Exposure.EXPORT);
    Symbol.Part part = new Symbol.Part(statement.declaration(), scope);
    symbol(scope, statement.name(), exported).parts.add(part);
    file.parts.add(part);
    if (isDefault) {
      link(
          member(scope, DEFAULT),
          Name.of(new Name.Identifier(statement.name()), List.of()),
          scope,
          false,
          Doc.NONE);
    }
    new Mentions(statement.name(), scope).declaration(statement.declaration());
  }

  private void moduleBlock(Statement.ModuleBlock statement, Scope scope) {
    Symbol block = new Symbol(Symbol.Kind.MODULE_BLOCK, statement.module().specifier(), file, null);
    block.namespaceDoc = statement.doc();
    List<Statement> body = statement.body();
    boolean ambient =
        (file.module == null && scope.outer == null)
            || statement.doc().comment().contains(DeclarationSurface.AMBIENT_TAG);
    BlockKind kind =
        body == null ? BlockKind.UNTYPED : ambient ? BlockKind.AMBIENT : BlockKind.AUGMENTATION;
    file.blocks.add(new BoundFile.Block(statement.module(), block, kind));
    if (body != null) {
      body(body, new Scope(scope, block));
    }
  }

  private void importStatement(Statement.Import statement, Scope scope) {
    file.requests.add(new BoundFile.Request(statement.from(), statement.effectOnly()));
    String namespace = statement.namespace();
    if (namespace != null) {
      link(
          symbol(scope, namespace, false),
          imported(statement.from(), List.of()),
          scope,
          statement.typeOnly(),
          Doc.NONE);
    }
    for (Statement.Specifier it : statement.specifiers()) {
      link(
          symbol(scope, it.alias(), false),
          imported(statement.from(), it),
          scope,
          it.typeOnly(),
          Doc.NONE);
    }
  }

  private void importEquals(Statement.ImportEquals statement, Scope scope) {
    Name target = statement.target();
    if (target.root() instanceof Name.Imported it) {
      ModuleName required =
          new ModuleName(it.module().specifier(), ModuleName.Mode.REQUIRE, it.module().position());
      file.requests.add(new BoundFile.Request(required, false));
      target = imported(required, List.of());
    }
    boolean exported = statement.exported() || (file.module == null && scope.outer == null);
    link(
        symbol(scope, statement.name(), exported),
        target,
        scope,
        statement.typeOnly(),
        statement.doc());
  }

  private void exportStatement(Statement statement, Scope scope) {
    if (statement instanceof Statement.ExportList list) {
      ModuleName from = list.from();
      if (from != null) {
        file.requests.add(new BoundFile.Request(from, false));
      }
      for (Statement.Specifier it : list.specifiers()) {
        Name target =
            from != null
                ? imported(from, it)
                : new Name(
                    new Name.Identifier(BundlerAliases.localName(it, scope)),
                    List.of(),
                    it.doc().position());
        link(member(scope, it.alias()), target, scope, it.typeOnly(), it.doc());
      }
    } else if (statement instanceof Statement.ExportStar it) {
      file.requests.add(new BoundFile.Request(it.from(), false));
      String name = it.name();
      if (name == null) {
        scope.container.stars.add(new Symbol.Star(it.from(), it.typeOnly()));
      } else {
        link(member(scope, name), imported(it.from(), List.of()), scope, it.typeOnly(), it.doc());
      }
    } else if (statement instanceof Statement.ExportDefault it) {
      exportValue(member(scope, DEFAULT), it.value(), it.doc(), scope);
    } else if (statement instanceof Statement.ExportAssignment it) {
      Symbol assignment = new Symbol(Symbol.Kind.NAMED, DEFAULT, file, null);
      scope.container.assignment = assignment;
      exportValue(assignment, it.value(), it.doc(), scope);
    } else {
      file.namespaceNames.add(((Statement.ExportAsNamespace) statement).name());
    }
  }

  private void exportValue(Symbol symbol, Expression value, Doc doc, Scope scope) {
    if (value instanceof Expression.Named it) {
      link(symbol, it.name(), scope, false, doc);
    } else {
      symbol.parts.add(
          new Symbol.Part(
              new Declaration.Variable(doc, Declaration.Binding.CONST, null, value), scope));
    }
  }

  private void link(Symbol symbol, Name target, Scope scope, boolean typeOnly, Doc doc) {
    // Each overload of a default function would otherwise add the same link again.
    if (symbol.links.stream().noneMatch(link -> link.target().equals(target))) {
      symbol.links.add(new Symbol.Link(target, scope, typeOnly, doc.tags()));
    }
    if (target.root() instanceof Name.Imported) {
      file.uses.add(new BoundFile.Use(target, scope));
    } else {
      file.localUses.add(new BoundFile.Use(target, scope));
    }
  }

  private Symbol symbol(Scope scope, String name, boolean exported) {
    Symbol symbol =
        exported
            ? member(scope, name)
            : scope.locals.computeIfAbsent(
                name, unused -> new Symbol(Symbol.Kind.NAMED, name, file, null));
    symbol.inScope = true;
    return symbol;
  }

  private Symbol member(Scope scope, String name) {
    if (scope.container.kind == Symbol.Kind.GLOBAL_BLOCK && !Identifiers.isIdentifier(name)) {
      // No code can name a global such as `default`, so it belongs nowhere.
      return new Symbol(Symbol.Kind.NAMED, name, file, null);
    }
    return scope.container.members.computeIfAbsent(
        name, unused -> new Symbol(Symbol.Kind.NAMED, name, file, scope.container));
  }

  private static Name imported(ModuleName from, Statement.Specifier specifier) {
    Position position = specifier.doc().position();
    return new Name(
        new Name.Imported(from),
        List.of(specifier.name()),
        position.line() > 0 ? position : from.position());
  }

  private static Name imported(ModuleName from, List<String> path) {
    return new Name(new Name.Imported(from), path, from.position());
  }

  /** Finds {@code import()} types, which bring files in as statements do, and indexed members. */
  private final class Mentions extends TreeRewriter {
    private final String declared;
    private final Scope scope;

    Mentions(String declared, Scope scope) {
      this.declared = declared;
      this.scope = scope;
    }

    @Override
    protected Name name(Name name, Meanings meaning) {
      if (name.root() instanceof Name.Imported it) {
        file.requests.add(new BoundFile.Request(it.module(), false));
        file.uses.add(new BoundFile.Use(name, scope));
      }
      return name;
    }

    @Override
    public Type type(Type type) {
      if (type instanceof Type.IndexedAccess it && it.index() instanceof Type.StringLiteral key) {
        Name owner =
            it.object() instanceof Type.Reference named
                ? named.name()
                : it.object() instanceof Type.Query query ? query.name() : null;
        file.indexedMembers.add(
            new BoundFile.IndexedMember(owner == null ? declared : lastWord(owner), key.value()));
      }
      return super.type(type);
    }

    private String lastWord(Name name) {
      return !name.path().isEmpty()
          ? name.path().get(name.path().size() - 1)
          : name.root() instanceof Name.Identifier it ? it.text() : "";
    }
  }
}
