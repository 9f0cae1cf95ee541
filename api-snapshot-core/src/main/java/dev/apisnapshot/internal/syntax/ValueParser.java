package dev.apisnapshot.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a value in a source file, and gives its type where the text alone decides that. */
final class ValueParser {
  /**
   * What is known of a value.
   *
   * @param type that of a variable which may be assigned to
   * @param frozen that under {@code as const}
   * @param constant the value, if a declaration file can hold it
   * @param lookup the asserted type and the keys, if it is {@code (x as T).key}
   */
  record Value(Type type, Type frozen, @Nullable Expression constant, @Nullable Lookup lookup) {
    static Value of(Type type) {
      return new Value(type, type, null, null);
    }
  }

  /** A property of a value of some type. */
  record Lookup(Type owner, List<String> keys) {}

  private final Lexer lexer;
  private final Grammar grammar;

  ValueParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Returns what stands for a type that is not written down. */
  static Type inferred(String subject, Position position) {
    return new Type.Reference(new Name(new Name.Inferred(subject), List.of(), position), List.of());
  }

  Value value() {
    grammar.nesting.enter();
    Value unknown = Value.of(inferred("this value", lexer.position()));
    Value value = operand(unknown);
    while (grammar.atOnSameLine("as")) {
      lexer.next();
      value = Value.of(lexer.eat("const") ? value.frozen() : grammar.types.type());
    }
    grammar.nesting.leave();
    return grammar.skipper.restOfExpression() ? unknown : value;
  }

  private Value operand(Value unknown) {
    if (lexer.at(Token.STRING) || lexer.at(Token.TEMPLATE_END)) {
      return literal(grammar.primaryTypes.literal(), "string");
    }
    if (lexer.at(Token.NUMBER) || lexer.at(Token.BIGINT)) {
      String primitive = lexer.at(Token.NUMBER) ? "number" : "bigint";
      return literal(grammar.primaryTypes.literal(), primitive);
    }
    if (lexer.at("true") || lexer.at("false")) {
      return literal(grammar.primaryTypes.keyword(), "boolean");
    }
    if (lexer.at("-") && lexer.nextIs(next -> next.at(Token.NUMBER))) {
      lexer.next();
      double number = lexer.number();
      Expression negative =
          new Expression.Unary("-", new Expression.Literal(grammar.primaryTypes.literal()));
      return new Value(
          new Type.Keyword("number"), new Type.NumberLiteral(0 - number), negative, null);
    }
    if (lexer.at("function")
        || atArrowFunction()
        || (lexer.at("async") && lexer.nextIs(next -> next.at("function") || atArrowFunction()))) {
      return Value.of(new Type.FunctionType(grammar.implementations.functionValue()));
    }
    if (lexer.at("(")) {
      return parenthesized(unknown);
    }
    if (lexer.at("[")) {
      return array(unknown);
    }
    if (lexer.at("{")) {
      return object(unknown);
    }
    if (!grammar.atIdentifier() || lexer.at("async") || lexer.at("await")) {
      grammar.skipper.expression();
      return unknown;
    }
    // An assertion after a name or a call decides the type, whatever that of its operand.
    lexer.next();
    grammar.path();
    while (lexer.at("(") || lexer.at("[")) {
      grammar.skipper.group();
    }
    return unknown;
  }

  private static Value literal(Type literal, String primitive) {
    return new Value(new Type.Keyword(primitive), literal, new Expression.Literal(literal), null);
  }

  private boolean atArrowFunction() {
    if (lexer.at("<")) {
      return lexer.nextIs(
          first ->
              (first.at("const") && first.nextIs(next -> next.at(Token.WORD)))
                  || (first.at(Token.WORD)
                      && first.nextIs(
                          next ->
                              next.at(",")
                                  || next.at("extends")
                                  || next.at("=")
                                  || (next.eat(">") && next.at("(") && atArrowFunction()))));
    }
    if (!lexer.at("(")) {
      return false;
    }
    Lexer.Mark start = lexer.mark();
    grammar.skipper.group();
    boolean isArrow = lexer.at("=>") || lexer.at(":");
    lexer.reset(start);
    return isArrow;
  }

  private Value parenthesized(Value unknown) {
    lexer.expect("(");
    Value value = value();
    while (lexer.eat(",")) {
      value = value();
    }
    lexer.expect(")");
    List<String> keys = new ArrayList<>();
    while (lexer.at(".") || lexer.at("[")) {
      if (lexer.eat(".")) {
        keys.add(lexer.value());
        lexer.next();
      } else if (lexer.nextIs(key -> key.at(Token.STRING) && key.nextIs(next -> next.at("]")))) {
        lexer.next();
        keys.add(lexer.take(Token.STRING, "a key"));
        lexer.next();
      } else {
        grammar.skipper.group();
        return unknown;
      }
    }
    if (keys.isEmpty()) {
      return value;
    }
    return value.type().equals(value.frozen())
            && keys.stream().allMatch(Identifiers::isIdentifierName)
        ? new Value(unknown.type(), unknown.type(), null, new Lookup(value.type(), keys))
        : unknown;
  }

  private Value array(Value unknown) {
    List<Value> elements = new ArrayList<>();
    lexer.expect("[");
    while (!lexer.eat("]")) {
      elements.add(lexer.at(",") ? unknown : value());
      grammar.expectCommaUnlessAt("]");
    }
    List<Type> kinds = elements.stream().map(Value::type).distinct().toList();
    List<Type.TupleElement> frozen =
        elements.stream()
            .map(it -> new Type.TupleElement(null, false, false, it.frozen()))
            .toList();
    return new Value(
        kinds.size() == 1 && kinds.get(0) instanceof Type.Keyword
            ? new Type.ArrayOf(kinds.get(0))
            : unknown.type(),
        new Type.Readonly(new Type.Tuple(frozen)),
        null,
        null);
  }

  /** Knows an object only if all in it is {@code key: value}. */
  private Value object(Value unknown) {
    Lexer.Mark start = lexer.mark();
    Map<Key, Member> plain = new LinkedHashMap<>();
    Map<Key, Member> frozen = new LinkedHashMap<>();
    lexer.expect("{");
    while (!lexer.eat("}")) {
      boolean atKey = lexer.at(Token.WORD) || lexer.at(Token.STRING) || lexer.at(Token.NUMBER);
      if (!atKey || !lexer.nextIs(next -> next.at(":"))) {
        lexer.reset(start);
        grammar.skipper.group();
        return unknown;
      }
      Doc doc = grammar.doc();
      Key key = grammar.members.key();
      lexer.expect(":");
      Value value = value();
      plain.put(key, new Member.Property(doc, Set.of(), key, false, value.type(), null));
      frozen.put(
          key,
          new Member.Property(doc, Set.of(Modifier.READONLY), key, false, value.frozen(), null));
      grammar.expectCommaUnlessAt("}");
    }
    return new Value(
        new Type.ObjectType(List.copyOf(plain.values())),
        new Type.ObjectType(List.copyOf(frozen.values())),
        null,
        null);
  }
}
