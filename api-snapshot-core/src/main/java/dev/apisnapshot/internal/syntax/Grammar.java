package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Joins the parsers of one file, and holds the small rules that all of them use. */
final class Grammar {
  final ImportExportParser modules;
  final DefinitionParser definitions;
  final MemberParser members;
  final SignatureParser signatures;
  final PatternParser patterns;
  final TypeParser types;
  final PrimaryTypeParser primaryTypes;
  final ExpressionParser expressions;
  final CodeSkipper skipper;
  final ValueParser values;
  final ImplementationParser implementations;
  final Nesting nesting;
  final boolean readsCode;
  private final boolean keepsComments;

  private final StatementParser statements;
  private final Lexer lexer;

  /**
   * @param keepsComments whether each {@link Doc} has its text, and not just its tags
   * @param readsCode whether bodies, values and statements that run are allowed
   */
  Grammar(Lexer lexer, boolean keepsComments, boolean readsCode) {
    this.lexer = lexer;
    this.keepsComments = keepsComments;
    this.readsCode = readsCode;
    skipper = new CodeSkipper(lexer, this);
    values = new ValueParser(lexer, this);
    implementations = new ImplementationParser(lexer, this);
    nesting = new Nesting(lexer, "Split it into several named declarations.");
    statements = new StatementParser(lexer, this);
    modules = new ImportExportParser(lexer, this);
    definitions = new DefinitionParser(lexer, this);
    members = new MemberParser(lexer, this);
    signatures = new SignatureParser(lexer, this);
    patterns = new PatternParser(lexer, this);
    types = new TypeParser(lexer, this);
    primaryTypes = new PrimaryTypeParser(lexer, this);
    expressions = new ExpressionParser(lexer, this);
  }

  List<Statement> file() {
    try {
      return statements.file();
    } catch (StackOverflowError overflow) {
      throw nesting.outOfStack();
    }
  }

  /** Returns the JSDoc of what starts here. That of a module block may say what kind it is. */
  Doc doc() {
    return JsDoc.before(
        lexer,
        keepsComments
            || lexer.at("module")
            || (lexer.at("declare") && lexer.nextIs(next -> next.at("module"))));
  }

  boolean atIdentifier() {
    return lexer.at(Token.WORD) && !Identifiers.isKeyword(lexer.value());
  }

  /** Reads a word that may be declared. */
  String identifier(String what) {
    if (!atIdentifier()) {
      throw lexer.expected(what);
    }
    return lexer.take(Token.WORD, what);
  }

  /** Reads {@code a.b.c} or {@code import('m').b.c}. */
  Name name() {
    Position position = lexer.position();
    String first = lexer.take(Token.WORD, "a name");
    Name.Root root =
        first.equals("import")
            ? new Name.Imported(modules.importArguments())
            : new Name.Identifier(first);
    return new Name(root, path(), position);
  }

  /** Reads any number of {@code .word}. */
  List<String> path() {
    if (!lexer.at(".")) {
      return List.of();
    }
    List<String> path = new ArrayList<>();
    while (lexer.eat(".")) {
      path.add(lexer.take(Token.WORD, "a name"));
    }
    nesting.endChain(nesting.startChain(), path.size());
    return List.copyOf(path);
  }

  /** Reads a list in brackets, which may be empty or end with a comma. */
  <T> List<T> list(String open, Supplier<T> element, String close) {
    lexer.expect(open);
    List<T> elements = new ArrayList<>();
    while (!lexer.eat(close)) {
      elements.add(element.get());
      expectCommaUnlessAt(close);
    }
    return List.copyOf(elements);
  }

  void expectCommaUnlessAt(String close) {
    if (!lexer.eat(",") && !lexer.at(close)) {
      throw lexer.expected("',' or '" + close + "'");
    }
  }

  /** Reads a semicolon, or accepts a place where JavaScript inserts one. */
  void semicolon() {
    if (!lexer.eat(";") && !lexer.lineBreakBefore() && !lexer.at("}") && !lexer.at(Token.END)) {
      throw lexer.expected("';'");
    }
  }

  /** Whether the token is this word or punctuation, on the line of the token before. */
  boolean atOnSameLine(String text) {
    return lexer.at(text) && !lexer.lineBreakBefore();
  }

  /** Returns the error for something at this token that only source code may hold. */
  ApiSnapshotException sourceOnly(String what) {
    return lexer.error(
        lexer.position(),
        "Found " + what + ", so this is not a declaration file.",
        "Point \"types\" in package.json at the .d.ts files that tsc --declaration writes.");
  }
}
