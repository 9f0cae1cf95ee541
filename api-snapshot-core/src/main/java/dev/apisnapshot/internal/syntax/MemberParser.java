package dev.apisnapshot.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Parses the members of classes, interfaces and object types. */
final class MemberParser {
  private static final Set<String> MEANINGFUL_MODIFIERS =
      Set.of("private", "protected", "static", "abstract", "readonly", "accessor");
  private static final Set<String> IDLE_MODIFIERS =
      Set.of("public", "declare", "override", "async");

  private final Lexer lexer;
  private final Grammar grammar;
  private boolean sawAsync;

  MemberParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  List<Member> classBody() {
    lexer.expect("{");
    List<Member> members = new ArrayList<>();
    while (!lexer.eat("}")) {
      if (!lexer.eat(";")) {
        if (grammar.implementations.expected()) {
          grammar.implementations.addMember(this::classMember, members);
        } else {
          members.add(classMember());
          grammar.semicolon();
        }
      }
    }
    return List.copyOf(members);
  }

  /** Reads the braces of an interface or an object type. */
  List<Member> typeBody() {
    lexer.expect("{");
    List<Member> members = new ArrayList<>();
    while (!lexer.eat("}")) {
      members.add(typeMember());
      if (!lexer.eat(",")) {
        grammar.semicolon();
      }
    }
    return List.copyOf(members);
  }

  Key key() {
    if (lexer.eat("[")) {
      Key key = computedKey();
      lexer.expect("]");
      return key;
    }
    Key key =
        switch (lexer.token()) {
          case WORD, STRING -> new Key.Text(lexer.value());
          case NUMBER -> new Key.Numeric(lexer.number());
          case PRIVATE_NAME -> new Key.Private(lexer.value());
          default -> throw lexer.expected("a member or '}'");
        };
    lexer.next();
    return key;
  }

  private Key computedKey() {
    Position position = lexer.position();
    if (lexer.at("-") || lexer.at("+")) {
      boolean negative = lexer.at("-");
      lexer.next();
      double value = Double.parseDouble(lexer.take(Token.NUMBER, "a number"));
      return new Key.Numeric(negative ? 0 - value : value);
    }
    Expression expression = grammar.expressions.expression();
    if (expression instanceof Expression.Named named) {
      return new Key.Computed(named.name());
    }
    if (expression instanceof Expression.Literal literal) {
      if (literal.value() instanceof Type.StringLiteral text) {
        return new Key.Text(text.value());
      }
      if (literal.value() instanceof Type.NumberLiteral number) {
        return new Key.Numeric(number.value());
      }
    }
    throw lexer.error(position, "A computed key must be a name, a string or a number.");
  }

  private Member classMember() {
    Doc doc = grammar.doc();
    sawAsync = false;
    Set<Modifier> modifiers = modifiers(/* inClass= */ true);
    if (lexer.at("@")) {
      throw grammar.sourceOnly("a decorator");
    }
    if (lexer.at("{") && modifiers.contains(Modifier.STATIC)) {
      throw grammar.sourceOnly("a static block");
    }
    boolean namedConstructor =
        (lexer.at(Token.WORD) || lexer.at(Token.STRING)) && lexer.value().equals("constructor");
    if (namedConstructor && lexer.nextIs(MemberParser::startsSignature)) {
      lexer.next();
      return new Member.Constructor(
          doc, modifiers, withoutResult(grammar.signatures.callable(false)));
    }
    // A generator's return type says all that its star does.
    boolean wrapsResult = lexer.eat("*") || sawAsync;
    return keyedOrIndex(
        doc,
        modifiers,
        () -> grammar.signatures.callable(wrapsResult),
        grammar.implementations.expected());
  }

  private Member typeMember() {
    Doc doc = grammar.doc();
    if (startsSignature(lexer)) {
      return new Member.Call(doc, grammar.signatures.declared());
    }
    if (lexer.at("new") && lexer.nextIs(MemberParser::startsSignature)) {
      lexer.next();
      return new Member.Construct(doc, grammar.signatures.declared());
    }
    return keyedOrIndex(
        doc,
        modifiers(/* inClass= */ false),
        grammar.signatures::declared,
        /* implemented= */ false);
  }

  private Member keyedOrIndex(
      Doc doc, Set<Modifier> modifiers, Supplier<Signature> signatures, boolean implemented) {
    if (lexer.at("[") && lexer.nextIs(MemberParser::startsIndexParameter)) {
      return index(doc, modifiers);
    }
    boolean setter = lexer.at("set");
    if ((setter || lexer.at("get")) && lexer.nextIs(MemberParser::startsKey)) {
      lexer.next();
      Key key = key();
      Signature signature = signatures.get();
      return new Member.Accessor(
          doc, modifiers, key, setter, setter ? withoutResult(signature) : signature);
    }
    Key key = key();
    boolean optional = lexer.eat("?");
    if (startsSignature(lexer)) {
      return new Member.Method(doc, modifiers, key, optional, signatures.get());
    }
    if (implemented) {
      return grammar.implementations.property(doc, modifiers, key, optional);
    }
    if (grammar.atOnSameLine("!")) {
      throw grammar.sourceOnly("a definite assignment assertion");
    }
    Type type = grammar.types.annotation();
    return new Member.Property(
        doc, modifiers, key, optional, type, grammar.expressions.initializer());
  }

  /** A result on a setter or a constructor means nothing, but skipLibCheck lets it be published. */
  private static Signature withoutResult(Signature it) {
    return new Signature(it.typeParameters(), it.thisType(), it.parameters(), Type.ANY);
  }

  private Member index(Doc doc, Set<Modifier> modifiers) {
    lexer.expect("[");
    lexer.next();
    lexer.expect(":");
    Type keyType = grammar.types.type();
    lexer.eat(",");
    lexer.expect("]");
    return new Member.Index(doc, modifiers, keyType, grammar.types.annotationOrAny());
  }

  private Set<Modifier> modifiers(boolean inClass) {
    if (!atModifier()) {
      return Set.of();
    }
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    do {
      if (!inClass && !lexer.at("readonly")) {
        throw lexer.error("Only a member of a class can be '" + lexer.value() + "'.");
      }
      sawAsync |= lexer.at("async");
      if (MEANINGFUL_MODIFIERS.contains(lexer.value())) {
        modifiers.add(Modifier.valueOf(lexer.value().toUpperCase(Locale.ROOT)));
      }
      lexer.next();
    } while (atModifier());
    return Collections.unmodifiableSet(modifiers);
  }

  /** A modifier is a member's name unless one follows; only {@code static} may end its line. */
  private boolean atModifier() {
    String word = lexer.spelling();
    if (!MEANINGFUL_MODIFIERS.contains(word) && !IDLE_MODIFIERS.contains(word)) {
      return false;
    }
    return lexer.nextIs(
        next ->
            (word.equals("static") || !next.lineBreakBefore())
                && (startsKey(next) || next.at("*") || next.at("{")));
  }

  private static boolean startsKey(Lexer lexer) {
    return switch (lexer.token()) {
      case WORD, STRING, NUMBER, PRIVATE_NAME -> true;
      default -> lexer.at("[");
    };
  }

  private static boolean startsSignature(Lexer lexer) {
    return lexer.at("(") || lexer.at("<");
  }

  private static boolean startsIndexParameter(Lexer lexer) {
    return lexer.at(Token.WORD) && lexer.nextIs(next -> next.at(":"));
  }
}
