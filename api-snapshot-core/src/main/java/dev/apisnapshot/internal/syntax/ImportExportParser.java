package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Statement.Specifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses imports, the exports that declare nothing, and module specifiers. */
final class ImportExportParser {
  private final Lexer lexer;
  private final Grammar grammar;

  ImportExportParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  Statement afterImport(Doc doc) {
    if (lexer.at(Token.STRING)) {
      return new Statement.Import(
          moduleNameToEnd(), List.of(), null, /* typeOnly= */ false, /* effectOnly= */ true);
    }
    if (lexer.at("defer") && lexer.nextIs(next -> next.at("*"))) {
      // When a module is evaluated makes no difference to its types.
      lexer.next();
    }
    boolean typeOnly = eatTypeModifier();
    List<Specifier> specifiers = new ArrayList<>();
    if (lexer.at(Token.WORD)) {
      Doc nameDoc = grammar.doc();
      String local = grammar.identifier("a name to import");
      if (lexer.at("=")) {
        return importEquals(doc, /* exported= */ false, typeOnly, local);
      }
      specifiers.add(new Specifier(nameDoc, typeOnly, "default", local));
    }
    String namespace = null;
    if (specifiers.isEmpty() || lexer.eat(",")) {
      if (lexer.eat("*")) {
        lexer.expect("as");
        namespace = grammar.identifier("a name for the module");
      } else {
        specifiers.addAll(grammar.list("{", () -> importSpecifier(typeOnly), "}"));
      }
    }
    lexer.expect("from");
    return new Statement.Import(
        moduleNameToEnd(), List.copyOf(specifiers), namespace, typeOnly, /* effectOnly= */ false);
  }

  /** Whether {@link #afterExport} reads what follows {@code export}. */
  boolean atExportClause() {
    return switch (lexer.spelling()) {
      case "{", "*", "=", "as", "import" -> true;
      case "type" -> lexer.nextIs(next -> next.at("{") || next.at("*"));
      default -> false;
    };
  }

  Statement afterExport(Doc doc) {
    if (lexer.eat("=")) {
      return new Statement.ExportAssignment(doc, exportedValue());
    }
    if (lexer.eat("as")) {
      lexer.expect("namespace");
      String name = grammar.identifier("a global name");
      grammar.semicolon();
      return new Statement.ExportAsNamespace(name);
    }
    if (lexer.eat("import")) {
      boolean typeOnly = eatTypeModifier();
      return importEquals(doc, /* exported= */ true, typeOnly, grammar.identifier("a name"));
    }
    boolean typeOnly = lexer.eat("type");
    if (lexer.eat("*")) {
      String name = lexer.eat("as") ? exportName() : null;
      lexer.expect("from");
      return new Statement.ExportStar(doc, typeOnly, name, moduleNameToEnd());
    }
    List<Specifier> specifiers = grammar.list("{", () -> specifier(doc, typeOnly), "}");
    if (lexer.eat("from")) {
      return new Statement.ExportList(specifiers, moduleNameToEnd());
    }
    for (Specifier it : specifiers) {
      if (!Identifiers.isIdentifier(it.name()) && !Identifiers.isKeyword(it.name())) {
        throw lexer.error(
            it.doc().position(), Literals.quote(it.name()) + " cannot be a local name.");
      }
    }
    grammar.semicolon();
    return new Statement.ExportList(specifiers, null);
  }

  /** Reads the rest of {@code export default} or {@code export =}. */
  Expression exportedValue() {
    Expression value = grammar.expressions.expression();
    grammar.semicolon();
    return value;
  }

  /** Reads <code>('m', { with: { ... } })</code> in an import type. */
  ModuleName importArguments() {
    lexer.expect("(");
    ModuleName module = bareModuleName();
    if (lexer.eat(",") && lexer.eat("{")) {
      if (!lexer.eat("assert")) {
        lexer.expect("with");
      }
      lexer.expect(":");
      module = withAttributes(module);
      lexer.eat(",");
      lexer.expect("}");
      lexer.eat(",");
    }
    lexer.expect(")");
    return module;
  }

  ModuleName bareModuleName() {
    Position position = lexer.position();
    String specifier = lexer.take(Token.STRING, "a module's name in quotes");
    return new ModuleName(specifier, ModuleName.Mode.IMPLIED, position);
  }

  static ModuleName.Mode modeOf(Map<String, String> attributes, Position position, Lexer lexer) {
    String mode = attributes.get("resolution-mode");
    if (mode == null) {
      return ModuleName.Mode.IMPLIED;
    }
    return switch (mode) {
      case "import" -> ModuleName.Mode.IMPORT;
      case "require" -> ModuleName.Mode.REQUIRE;
      default -> throw lexer.error(position, "resolution-mode must be 'import' or 'require'.");
    };
  }

  /** Reads {@code type} after {@code import}, unless it is the name being imported. */
  private boolean eatTypeModifier() {
    return lexer.at("type") && lexer.nextIs(ImportExportParser::startsClause) && lexer.eat("type");
  }

  private static boolean startsClause(Lexer next) {
    if (next.at("from")) {
      return !next.nextIs(after -> after.at(Token.STRING));
    }
    return next.at(Token.WORD) || next.at("{") || next.at("*");
  }

  private Statement importEquals(Doc doc, boolean exported, boolean typeOnly, String name) {
    lexer.expect("=");
    Name target;
    if (lexer.at("require") && lexer.nextIs(next -> next.at("("))) {
      lexer.next();
      lexer.expect("(");
      ModuleName module = bareModuleName();
      lexer.expect(")");
      target = new Name(new Name.Imported(module), List.of(), module.position());
    } else {
      target = grammar.name();
    }
    grammar.semicolon();
    return new Statement.ImportEquals(doc, exported, typeOnly, name, target);
  }

  private Specifier importSpecifier(boolean typeOnly) {
    Specifier specifier = specifier(Doc.NONE, typeOnly);
    String local = specifier.alias();
    if (!Identifiers.isIdentifier(local)) {
      throw lexer.error(
          specifier.doc().position(),
          Literals.quote(local) + " cannot be a local name; import it with 'as'.");
    }
    return specifier;
  }

  private Specifier specifier(Doc statementDoc, boolean statementTypeOnly) {
    Doc doc = JsDoc.within(statementDoc, grammar.doc());
    boolean typeOnly = lexer.at("type") && typeModifiesSpecifier() && lexer.eat("type");
    String name = exportName();
    String alias = lexer.eat("as") ? exportName() : name;
    return new Specifier(doc, statementTypeOnly || typeOnly, name, alias);
  }

  /** Both {@code type} and {@code as} may be names, but only a modifier makes the count even. */
  private boolean typeModifiesSpecifier() {
    Lexer.Mark start = lexer.mark();
    int words = 0;
    for (; lexer.at(Token.WORD) || lexer.at(Token.STRING); lexer.next()) {
      words++;
    }
    lexer.reset(start);
    return words % 2 == 0;
  }

  private String exportName() {
    return lexer.take(lexer.at(Token.STRING) ? Token.STRING : Token.WORD, "a name");
  }

  /** Reads a specifier, its attributes and the end of the statement. */
  private ModuleName moduleNameToEnd() {
    ModuleName module = bareModuleName();
    if (lexer.at("with") || grammar.atOnSameLine("assert")) {
      lexer.next();
      module = withAttributes(module);
    }
    grammar.semicolon();
    return module;
  }

  private ModuleName withAttributes(ModuleName module) {
    Position position = lexer.position();
    Map<String, String> attributes = new HashMap<>();
    grammar.list("{", this::attribute, "}").forEach(a -> attributes.put(a.getKey(), a.getValue()));
    return new ModuleName(
        module.specifier(), modeOf(attributes, position, lexer), module.position());
  }

  private Map.Entry<String, String> attribute() {
    String name = exportName();
    lexer.expect(":");
    return Map.entry(name, lexer.take(Token.STRING, "a string"));
  }
}
