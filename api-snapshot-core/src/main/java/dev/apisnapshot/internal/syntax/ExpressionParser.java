package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the constant expressions of initializers, enum members and computed keys. */
final class ExpressionParser {
  private static final int NO_OPERATOR = 0;
  private static final int POWER = 7;

  private final Lexer lexer;
  private final Grammar grammar;

  ExpressionParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Reads {@code = value} if it is there. */
  @Nullable Expression initializer() {
    return lexer.eat("=") ? expression() : null;
  }

  Expression expression() {
    Expression expression = tighterThan(NO_OPERATOR);
    boolean continuesAsCode =
        switch (lexer.spelling()) {
          case "(", "=>", "?", ":", "!", "<", ">", "as", "satisfies" -> !lexer.lineBreakBefore();
          default -> false;
        };
    if (continuesAsCode) {
      throw notConstant();
    }
    return expression;
  }

  private Expression tighterThan(int floor) {
    grammar.nesting.enter();
    int chain = grammar.nesting.startChain();
    Expression left = operand();
    int links = 0;
    for (; precedence() > floor; links++) {
      int precedence = precedence();
      String operator = operator();
      // Only a power groups to the right.
      Expression right = tighterThan(precedence == POWER ? precedence - 1 : precedence);
      left = new Expression.Binary(left, operator, right);
    }
    grammar.nesting.endChain(chain, links);
    grammar.nesting.leave();
    return left;
  }

  private int precedence() {
    return switch (lexer.spelling()) {
      case "|" -> 1;
      case "^" -> 2;
      case "&" -> 3;
      case "<", ">" -> lexer.touches(lexer.value().charAt(0)) ? 4 : NO_OPERATOR;
      case "+", "-" -> 5;
      case "*" -> lexer.touches('*') ? POWER : 6;
      case "/", "%" -> 6;
      default -> NO_OPERATOR;
    };
  }

  /**
   * Joins the characters of an operator, which the lexer gives one by one for the sake of types.
   */
  private String operator() {
    String sign = lexer.value();
    int longest =
        switch (sign) {
          case ">" -> 3;
          case "<", "*" -> 2;
          default -> 1;
        };
    int length = 1;
    for (; length < longest && lexer.touches(sign.charAt(0)); length++) {
      lexer.next();
    }
    lexer.next();
    return sign.repeat(length);
  }

  private Expression operand() {
    return switch (lexer.token()) {
      case STRING, TEMPLATE_END, NUMBER, BIGINT ->
          new Expression.Literal(grammar.primaryTypes.literal());
      case TEMPLATE_PART -> template();
      case WORD -> named();
      default -> punctuated();
    };
  }

  private Expression punctuated() {
    return switch (lexer.spelling()) {
      case "+", "-", "~" ->
          new Expression.Unary(lexer.take(Token.PUNCTUATION, "a sign"), tighterThan(POWER));
      case "(" -> {
        lexer.next();
        if (lexer.at(")") || lexer.at("...")) {
          throw notConstant();
        }
        Expression inner = expression();
        if (!lexer.eat(")")) {
          throw lexer.at(",") ? notConstant() : lexer.expected("')'");
        }
        yield inner;
      }
      case "{", "[", "<", "/", "!", "|", "&" -> throw notConstant();
      default -> throw lexer.expected("a value");
    };
  }

  private Expression named() {
    if (lexer.at("true") || lexer.at("false") || lexer.at("null")) {
      return new Expression.Literal(grammar.primaryTypes.keyword());
    }
    if (!grammar.atIdentifier() && !lexer.at("import")) {
      throw notConstant();
    }
    Name name = grammar.name();
    List<String> path = new ArrayList<>(name.path());
    while (lexer.eat("[")) {
      if (!lexer.at(Token.STRING) && !lexer.at(Token.TEMPLATE_END)) {
        throw notConstant();
      }
      path.add(lexer.value());
      lexer.next();
      lexer.expect("]");
      path.addAll(grammar.path());
    }
    grammar.nesting.endChain(grammar.nesting.startChain(), path.size());
    return new Expression.Named(new Name(name.root(), List.copyOf(path), name.position()));
  }

  private Expression template() {
    Expression joined = new Expression.Literal(new Type.StringLiteral(lexer.value()));
    int chain = grammar.nesting.startChain();
    int links = 0;
    for (; lexer.at(Token.TEMPLATE_PART); links += 2) {
      lexer.next();
      joined = new Expression.Binary(joined, "+", expression());
      lexer.continueTemplate();
      Expression text = new Expression.Literal(new Type.StringLiteral(lexer.value()));
      joined = new Expression.Binary(joined, "+", text);
    }
    grammar.nesting.endChain(chain, links);
    lexer.next();
    return joined;
  }

  private ApiSnapshotException notConstant() {
    return grammar.sourceOnly("a value that is not a constant");
  }
}
