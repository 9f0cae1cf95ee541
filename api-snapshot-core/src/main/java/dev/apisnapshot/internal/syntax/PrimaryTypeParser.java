package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Type.Toggle;
import java.util.ArrayList;
import java.util.List;

/** Parses the types that operators apply to: names, literals and all that is in brackets. */
final class PrimaryTypeParser {
  private final Lexer lexer;
  private final Grammar grammar;

  PrimaryTypeParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  Type primary() {
    return switch (lexer.token()) {
      case WORD -> named();
      case STRING, TEMPLATE_END, NUMBER, BIGINT -> literal();
      case TEMPLATE_PART -> template();
      default -> punctuated();
    };
  }

  Type keyword() {
    return new Type.Keyword(lexer.take(Token.WORD, "a type"));
  }

  /** Reads a string, a template without substitutions, a number or a bigint. */
  Type literal() {
    Type literal =
        switch (lexer.token()) {
          case NUMBER -> new Type.NumberLiteral(lexer.number());
          case BIGINT -> new Type.BigIntLiteral(lexer.bigInt());
          default -> new Type.StringLiteral(lexer.value());
        };
    lexer.next();
    return literal;
  }

  private Type named() {
    return switch (lexer.value()) {
      case "false", "null", "this", "true", "void" -> keyword();
      case "any",
          "bigint",
          "boolean",
          "never",
          "number",
          "object",
          "string",
          "symbol",
          "undefined",
          "unknown" ->
          keywordOrNamespace();
      // An operator gets here only if it is written with an escape.
      case "infer", "keyof", "readonly", "unique" -> throw lexer.expected("a type");
      case "typeof" -> {
        lexer.next();
        yield new Type.Query(grammar.name(), argumentsOnSameLine());
      }
      default -> {
        // TypeScript takes even "function" for a name, and skipLibCheck lets it be published. On a
        // new line, such a word more likely starts the statement after a missing type.
        if (lexer.lineBreakBefore() && !grammar.atIdentifier() && !lexer.at("import")) {
          throw lexer.expected("a type");
        }
        yield new Type.Reference(grammar.name(), argumentsOnSameLine());
      }
    };
  }

  private Type keywordOrNamespace() {
    Position position = lexer.position();
    String word = lexer.take(Token.WORD, "a type");
    if (!lexer.at(".")) {
      return new Type.Keyword(word);
    }
    Name name = new Name(new Name.Identifier(word), grammar.path(), position);
    return new Type.Reference(name, argumentsOnSameLine());
  }

  // On a new line, the bracket starts a call signature.
  private List<Type> argumentsOnSameLine() {
    return lexer.lineBreakBefore() ? List.of() : grammar.types.arguments();
  }

  private Type punctuated() {
    return switch (lexer.spelling()) {
      case "{" ->
          lexer.nextIs(PrimaryTypeParser::startsMapping)
              ? mapped()
              : new Type.ObjectType(grammar.members.typeBody());
      case "[" -> new Type.Tuple(grammar.list("[", this::tupleElement, "]"));
      case "-" -> negative();
      case "(" -> {
        lexer.next();
        Type inner = grammar.types.type();
        lexer.expect(")");
        yield inner;
      }
      default -> throw lexer.expected("a type");
    };
  }

  private Type negative() {
    lexer.expect("-");
    Type literal =
        switch (lexer.token()) {
          // Subtracting keeps zero positive: -0 and 0 are one type.
          case NUMBER -> new Type.NumberLiteral(0 - lexer.number());
          case BIGINT -> new Type.BigIntLiteral(lexer.bigInt().negate());
          default -> throw lexer.expected("a number");
        };
    lexer.next();
    return literal;
  }

  private Type template() {
    List<String> texts = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    while (lexer.at(Token.TEMPLATE_PART)) {
      texts.add(lexer.value());
      lexer.next();
      types.add(grammar.types.type());
      lexer.continueTemplate();
    }
    texts.add(lexer.take(Token.TEMPLATE_END, "the end of the template"));
    return new Type.Template(List.copyOf(texts), List.copyOf(types));
  }

  private Type.TupleElement tupleElement() {
    boolean rest = lexer.eat("...");
    if (lexer.at(Token.WORD) && lexer.nextIs(PrimaryTypeParser::skipsLabelEnd)) {
      String label = lexer.take(Token.WORD, "a label");
      boolean optional = !rest && lexer.eat("?");
      lexer.expect(":");
      return new Type.TupleElement(label, rest, optional, grammar.types.type());
    }
    Type type = grammar.types.type();
    return new Type.TupleElement(null, rest, !rest && lexer.eat("?"), type);
  }

  private static boolean skipsLabelEnd(Lexer ahead) {
    ahead.eat("?");
    return ahead.at(":");
  }

  private static boolean startsMapping(Lexer ahead) {
    if (ahead.at("+") || ahead.at("-")) {
      return true;
    }
    ahead.eat("readonly");
    return ahead.eat("[") && ahead.at(Token.WORD) && ahead.nextIs(next -> next.at("in"));
  }

  private Type mapped() {
    lexer.expect("{");
    Toggle readonly = toggle("readonly");
    lexer.expect("[");
    String key = grammar.identifier("a name for the key");
    lexer.expect("in");
    Type keys = grammar.types.type();
    Type renamed = lexer.eat("as") ? grammar.types.type() : null;
    lexer.expect("]");
    Toggle optional = toggle("?");
    Type value = grammar.types.annotationOrAny();
    lexer.eat(";");
    lexer.expect("}");
    return new Type.Mapped(readonly, key, keys, renamed, optional, value);
  }

  private Toggle toggle(String modifier) {
    boolean removes = lexer.eat("-");
    if (removes || lexer.eat("+")) {
      lexer.expect(modifier);
      return removes ? Toggle.REMOVE : Toggle.ADD;
    }
    return lexer.eat(modifier) ? Toggle.ADD : Toggle.KEEP;
  }
}
