package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Joins the parsers of one file, and holds the small rules that all of them use. */
final class Grammar {
  /** Keeps a tree within the large stack on which it is bound and printed. */
  private static final int DEEPEST_NESTING = 1000;

  /** A chain is read in a loop, but gives a tree that others walk by recursion. */
  private static final int LONGEST_CHAIN = 5000;

  final ImportExportParser modules;
  final DefinitionParser definitions;
  final MemberParser members;
  final SignatureParser signatures;
  final PatternParser patterns;
  final TypeParser types;
  final PrimaryTypeParser primaryTypes;
  final ExpressionParser expressions;

  private final StatementParser statements;
  private final Lexer lexer;
  private int depth;

  Grammar(Lexer lexer) {
    this.lexer = lexer;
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
      // A thread with the JVM's default stack may run out before the limit.
      throw tooLarge("This is nested too deeply.");
    }
  }

  /** Starts a rule that can contain itself; {@link #leave} ends it. */
  void enter() {
    if (++depth > DEEPEST_NESTING) {
      throw tooLarge("This is nested too deeply: more than " + DEEPEST_NESTING + " levels.");
    }
  }

  void leave() {
    depth--;
  }

  void checkChain(int links) {
    if (links > LONGEST_CHAIN) {
      throw tooLarge("This chain has more than " + LONGEST_CHAIN + " links.");
    }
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

  private ApiSnapshotException tooLarge(String cause) {
    return lexer.error(lexer.position(), cause, "Split it into several named declarations.");
  }
}
