package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Declaration.Binding;
import dev.apisnapshot.internal.syntax.Statement.Exposure;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;

/** Parses files and blocks, and tells by its keywords what each statement is. */
final class StatementParser {
  /** A source exports only what it says, as a declaration file does that holds this. */
  private static final Statement NO_FURTHER_EXPORTS = new Statement.ExportList(List.of(), null);

  private final Lexer lexer;
  private final Grammar grammar;

  StatementParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  List<Statement> file() {
    List<Statement> statements = new ArrayList<>();
    while (!lexer.at(Token.END)) {
      addStatement(statements);
    }
    if (grammar.readsCode && statements.stream().anyMatch(Statement::makesModule)) {
      statements.add(NO_FURTHER_EXPORTS);
    }
    return List.copyOf(statements);
  }

  private void addStatement(List<Statement> statements) {
    for (Statement statement : statement()) {
      if (!grammar.implementations.implementsOverloads(statement, statements)) {
        statements.add(statement);
      }
    }
  }

  private List<Statement> block() {
    grammar.nesting.enter();
    lexer.expect("{");
    List<Statement> statements = new ArrayList<>();
    while (!lexer.eat("}")) {
      if (lexer.at(Token.END)) {
        throw lexer.expected("'}'");
      }
      addStatement(statements);
    }
    if (grammar.implementations.expected()) {
      statements.add(NO_FURTHER_EXPORTS);
    }
    grammar.nesting.leave();
    return List.copyOf(statements);
  }

  private List<Statement> statement() {
    if (lexer.eat(";")) {
      return List.of();
    }
    if (grammar.implementations.expected() && grammar.skipper.atRunningStatement()) {
      grammar.skipper.statement();
      return List.of();
    }
    if (lexer.at(Token.STRING)) {
      // Bundlers copy directives such as 'use client' into declaration files. They declare nothing.
      lexer.next();
      grammar.semicolon();
      return List.of();
    }
    Doc doc = grammar.doc();
    if (lexer.eat("import")) {
      return List.of(grammar.modules.afterImport(doc));
    }
    if (!lexer.eat("export")) {
      return declaration(doc, Exposure.NONE);
    }
    if (lexer.eat("default")) {
      if (grammar.implementations.expected() && !atDefaultDeclaration()) {
        return grammar.implementations.defaultExport(doc);
      }
      return atDefaultDeclaration()
          ? declaration(doc, Exposure.EXPORT_DEFAULT)
          : List.of(new Statement.ExportDefault(doc, grammar.modules.exportedValue()));
    }
    return grammar.modules.atExportClause()
        ? List.of(grammar.modules.afterExport(doc))
        : declaration(doc, Exposure.EXPORT);
  }

  private boolean atDefaultDeclaration() {
    return switch (lexer.spelling()) {
      case "class", "function", "interface", "@" -> true;
      case "abstract" -> lexer.nextIs(next -> grammar.atOnSameLine("class"));
      case "async" -> lexer.nextIs(next -> grammar.atOnSameLine("function"));
      default -> false;
    };
  }

  private List<Statement> declaration(Doc doc, Exposure exposure) {
    if (!lexer.at("declare")) {
      return afterModifiers(doc, exposure);
    }
    contextualKeyword();
    return grammar.implementations.without(() -> afterModifiers(doc, exposure));
  }

  private List<Statement> afterModifiers(Doc doc, Exposure exposure) {
    if (lexer.eat("const")) {
      return lexer.eat("enum")
          ? List.of(grammar.definitions.enumeration(doc, exposure, /* isConst= */ true))
          : grammar.definitions.variables(doc, exposure, Binding.CONST);
    }
    if (lexer.eat("let")) {
      return grammar.definitions.variables(doc, exposure, Binding.LET);
    }
    if (lexer.eat("var")) {
      return grammar.definitions.variables(doc, exposure, Binding.VAR);
    }
    return List.of(singleDeclaration(doc, exposure));
  }

  private Statement singleDeclaration(Doc doc, Exposure exposure) {
    DefinitionParser definitions = grammar.definitions;
    return switch (lexer.spelling()) {
      case "class" -> definitions.classDeclaration(doc, exposure, /* isAbstract= */ false);
      case "abstract" -> {
        contextualKeyword();
        yield definitions.classDeclaration(doc, exposure, /* isAbstract= */ true);
      }
      case "function" -> definitions.function(doc, exposure, /* isAsync= */ false);
      case "async" -> {
        contextualKeyword();
        yield definitions.function(doc, exposure, /* isAsync= */ true);
      }
      case "interface" -> {
        lexer.next();
        yield definitions.interfaceDeclaration(doc, exposure);
      }
      case "type" -> {
        contextualKeyword();
        yield definitions.alias(doc, exposure);
      }
      case "enum" -> {
        lexer.next();
        yield definitions.enumeration(doc, exposure, /* isConst= */ false);
      }
      case "namespace", "module" -> namespaceOrModule(doc, exposure);
      case "global" -> {
        lexer.next();
        yield new Statement.GlobalBlock(block());
      }
      default -> throw notADeclaration();
    };
  }

  /** Steps over a word that is a keyword only if its line goes on. */
  private void contextualKeyword() {
    Position position = lexer.position();
    String keyword = lexer.value();
    lexer.next();
    if (lexer.lineBreakBefore()) {
      throw lexer.error(position, "A line cannot end after '" + keyword + "'.");
    }
  }

  private Statement namespaceOrModule(Doc doc, Exposure exposure) {
    boolean mayBeQuoted = lexer.at("module");
    if (lexer.nextIs(StatementParser::continuesCode)) {
      throw notADeclaration();
    }
    contextualKeyword();
    if (!mayBeQuoted || !lexer.at(Token.STRING)) {
      return namespace(doc, exposure == Exposure.EXPORT, grammar.identifier("a namespace's name"));
    }
    ModuleName module = grammar.modules.bareModuleName();
    if (lexer.at("{")) {
      return new Statement.ModuleBlock(doc, module, block());
    }
    grammar.semicolon();
    return new Statement.ModuleBlock(doc, module, null);
  }

  private Statement namespace(Doc doc, boolean exported, String name) {
    if (!lexer.eat(".")) {
      return new Statement.Namespace(doc, exported, name, block());
    }
    grammar.nesting.enter();
    Doc innerDoc = new Doc(Tags.NONE, "", lexer.position());
    Statement inner = namespace(innerDoc, /* exported= */ true, lexer.take(Token.WORD, "a name"));
    grammar.nesting.leave();
    return new Statement.Namespace(doc, exported, name, List.of(inner));
  }

  private ApiSnapshotException notADeclaration() {
    return switch (lexer.spelling()) {
      case "@" -> grammar.sourceOnly("a decorator");
      case "await",
          "debugger",
          "do",
          "for",
          "if",
          "return",
          "switch",
          "throw",
          "try",
          "using",
          "while",
          "with" ->
          grammar.sourceOnly("a statement that starts with '" + lexer.value() + "'");
      default ->
          lexer.at("(") || (lexer.at(Token.WORD) && lexer.nextIs(StatementParser::continuesCode))
              ? grammar.sourceOnly("code that runs")
              : lexer.expected("a declaration");
    };
  }

  private static boolean continuesCode(Lexer next) {
    return next.at("(") || next.at(".") || next.at("=") || next.at("[");
  }
}
