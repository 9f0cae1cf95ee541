package dev.apisnapshot.internal.syntax;

import java.util.Set;

/** Steps over the code of a source file, of which it needs to know only where it ends. */
final class CodeSkipper {
  /** After these words an operand is still to come. */
  private static final Set<String> PREFIXES =
      Set.of(
          "await",
          "case",
          "delete",
          "do",
          "else",
          "extends",
          "in",
          "instanceof",
          "new",
          "of",
          "return",
          "throw",
          "typeof",
          "void",
          "yield");

  private static final Set<String> WITH_CONDITION = Set.of("if", "for", "while", "with", "switch");

  /** These go on with the expression of the line before. */
  private static final Set<String> CONTINUATIONS =
      Set.of(
          ".",
          "(",
          "[",
          "?",
          ":",
          "=",
          "=>",
          "+",
          "-",
          "*",
          "/",
          "%",
          "&",
          "|",
          "^",
          "<",
          ">",
          "in",
          "instanceof");

  private final Lexer lexer;
  private final Grammar grammar;
  private boolean afterOperand;
  private int returns;

  CodeSkipper(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Returns whether a statement starts here that declares nothing. */
  boolean atRunningStatement() {
    return switch (lexer.spelling()) {
      case "export", "const", "let", "var", "class", "function", "enum", "interface", "@" -> false;
      case "import" -> lexer.nextIs(next -> next.at("(") || next.at("."));
      case "global" -> !lexer.nextIs(next -> next.at("{"));
      case "abstract", "async", "declare", "module", "namespace", "type" ->
          !lexer.nextIs(next -> next.at(Token.WORD) || next.at(Token.STRING));
      default -> true;
    };
  }

  /** Steps over one statement, or over the head of one that holds another. */
  void statement() {
    if (lexer.at("{")) {
      group();
    } else if (WITH_CONDITION.contains(lexer.spelling()) || lexer.at("catch")) {
      lexer.next();
      lexer.eat("await");
      if (lexer.at("(")) {
        group();
      }
    } else if (!lexer.eat("else")
        && !lexer.eat("do")
        && !lexer.eat("try")
        && !lexer.eat("finally")) {
      do {
        expression();
      } while (lexer.eat(","));
      grammar.semicolon();
    }
  }

  /** Steps over a function's body, and returns whether the word {@code return} is in it. */
  boolean body() {
    int before = returns;
    group();
    return returns > before;
  }

  /** Steps over an expression, up to a comma, a closing bracket or the end of its statement. */
  void expression() {
    if (atEnd()) {
      throw lexer.expected("a value");
    }
    afterOperand = false;
    skipToEnd();
  }

  /** Steps over what follows an operand in its expression, and returns whether anything does. */
  boolean restOfExpression() {
    afterOperand = true;
    boolean goesOn = !atEnd() && !atNextStatement();
    skipToEnd();
    return goesOn;
  }

  /** Steps over a pair of brackets. */
  void group() {
    grammar.nesting.enter();
    String close = lexer.at("(") ? ")" : lexer.at("[") ? "]" : "}";
    lexer.next();
    skipUpTo(close);
    lexer.next();
    afterOperand = true;
    grammar.nesting.leave();
  }

  private void skipUpTo(String close) {
    afterOperand = false;
    while (!lexer.at(close)) {
      if (atClosing()) {
        throw lexer.expected("'" + close + "'");
      }
      step();
    }
  }

  /** Outside brackets, a comma may also stand between type arguments. */
  private void skipToEnd() {
    while (!atEnd() && !atNextStatement()) {
      if (afterOperand && (lexer.eat("as") || lexer.eat("satisfies"))) {
        if (!lexer.eat("const")) {
          grammar.types.type();
        }
      } else if (!lexer.at("<") || !skipTypeArguments()) {
        step();
      }
    }
  }

  private boolean skipTypeArguments() {
    Lexer.Mark start = lexer.mark();
    boolean wasAfterOperand = afterOperand;
    int open = 0;
    do {
      open += lexer.at("<") ? 1 : lexer.at(">") ? -1 : 0;
      step();
    } while (open > 0
        && !atClosing()
        && !lexer.at(";")
        && (lexer.at(">") || lexer.at(",") || !atNextStatement()));
    boolean operandFollows =
        (lexer.at(Token.WORD) || lexer.at(Token.NUMBER)) && !lexer.lineBreakBefore();
    if (open > 0 || (wasAfterOperand && operandFollows)) {
      lexer.reset(start);
      afterOperand = wasAfterOperand;
      return false;
    }
    afterOperand = wasAfterOperand;
    return true;
  }

  private boolean atClosing() {
    return lexer.at(")") || lexer.at("]") || lexer.at("}") || lexer.at(Token.END);
  }

  private boolean atEnd() {
    return atClosing() || lexer.at(",") || lexer.at(";");
  }

  private boolean atNextStatement() {
    return afterOperand
        && lexer.lineBreakBefore()
        && !CONTINUATIONS.contains(lexer.spelling())
        && !(lexer.at("!") && lexer.touches('='));
  }

  /** Steps over one token, or over all that it opens. */
  private void step() {
    String spelling = lexer.spelling();
    if (lexer.at("(") || lexer.at("[") || lexer.at("{")) {
      group();
    } else if (lexer.at(Token.TEMPLATE_PART)) {
      template();
    } else if (lexer.at("/") && !afterOperand) {
      lexer.skipRegularExpression();
      afterOperand = true;
    } else if (lexer.eat(".")) {
      // A property may be called as any keyword is.
      afterOperand = lexer.at(Token.WORD);
      if (afterOperand) {
        lexer.next();
      }
    } else if ((lexer.at("+") || lexer.at("-")) && lexer.touches(spelling.charAt(0))) {
      lexer.next();
      lexer.next();
    } else {
      returns += lexer.at("return") ? 1 : 0;
      afterOperand =
          lexer.at("!")
              ? afterOperand
              : !lexer.at(Token.PUNCTUATION) && !PREFIXES.contains(spelling);
      lexer.next();
      if (WITH_CONDITION.contains(spelling) && lexer.at("(")) {
        group();
        afterOperand = false;
      }
    }
  }

  private void template() {
    grammar.nesting.enter();
    while (lexer.at(Token.TEMPLATE_PART)) {
      lexer.next();
      skipUpTo("}");
      lexer.continueTemplate();
    }
    lexer.next();
    afterOperand = true;
    grammar.nesting.leave();
  }
}
