package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Signature.Parameter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses type parameters, parameters and results. */
final class SignatureParser {
  static final Set<String> PROPERTY_MODIFIERS =
      Set.of("public", "private", "protected", "readonly", "override");

  private final Lexer lexer;
  private final Grammar grammar;

  SignatureParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Reads {@code <T>(a: A): R}, as functions and members have it. */
  Signature declared() {
    List<TypeParameter> typeParameters = typeParameters();
    List<Parameter> parameters = grammar.list("(", this::parameter, ")");
    Type result = lexer.eat(":") ? result() : Type.ANY;
    if (lexer.at("{")) {
      throw grammar.sourceOnly("a function body");
    }
    return signature(typeParameters, parameters, result);
  }

  /**
   * Reads the signature of a function or of a class's member, and in a source its body.
   *
   * @param wrapsResult whether it is async or a generator
   */
  Signature callable(boolean wrapsResult) {
    return grammar.implementations.expected()
        ? grammar.implementations.function(wrapsResult)
        : declared();
  }

  /** Reads {@code <T>(a: A) => R}. */
  Signature arrow() {
    List<TypeParameter> typeParameters = typeParameters();
    List<Parameter> parameters = grammar.list("(", this::parameter, ")");
    lexer.expect("=>");
    return signature(typeParameters, parameters, result());
  }

  /** Tells a function type from a type in parentheses, by what follows the first name. */
  boolean atFunctionType() {
    return lexer.at("<") || (lexer.at("(") && lexer.nextIs(next -> skipsToParameterSign()));
  }

  List<TypeParameter> typeParameters() {
    if (!lexer.at("<")) {
      return List.of();
    }
    Position position = lexer.position();
    List<TypeParameter> parameters = grammar.list("<", this::typeParameter, ">");
    if (parameters.isEmpty()) {
      throw lexer.error(position, "A list of type parameters cannot be empty.");
    }
    return parameters;
  }

  private boolean skipsToParameterSign() {
    if (lexer.at(")") || lexer.at("...")) {
      return true;
    }
    if (lexer.at(Token.WORD)) {
      lexer.next();
    } else if (!grammar.patterns.skipPossiblePattern()) {
      return false;
    }
    return switch (lexer.spelling()) {
      case ":", ",", "?", "=" -> true;
      default -> lexer.eat(")") && lexer.at("=>");
    };
  }

  static Signature signature(
      List<TypeParameter> typeParameters, List<Parameter> parameters, Type result) {
    if (parameters.isEmpty() || !parameters.get(0).name().equals("this")) {
      return new Signature(typeParameters, null, parameters, result);
    }
    List<Parameter> rest = List.copyOf(parameters.subList(1, parameters.size()));
    return new Signature(typeParameters, parameters.get(0).type(), rest, result);
  }

  private Parameter parameter() {
    if (lexer.at("@")) {
      throw grammar.sourceOnly("a decorator");
    }
    if (PROPERTY_MODIFIERS.contains(lexer.spelling())
        && lexer.nextIs(next -> next.at(Token.WORD))) {
      throw grammar.sourceOnly("a parameter property");
    }
    String label = label();
    boolean rest = lexer.eat("...");
    String name = "";
    Map<String, List<String>> destructured = Map.of();
    if (grammar.patterns.atPattern()) {
      destructured = grammar.patterns.pattern().names();
    } else {
      name = lexer.eat("this") ? "this" : grammar.identifier("a parameter");
    }
    boolean optional = lexer.eat("?");
    Type type = grammar.types.annotation();
    if (lexer.at("=")) {
      throw grammar.sourceOnly("a parameter's default value");
    }
    if (type == null) {
      type = rest ? new Type.ArrayOf(Type.ANY) : Type.ANY;
    }
    return new Parameter(name, destructured, rest, optional, type, label);
  }

  /** Returns the name here, or the one in the comment that a snapshot puts before {@code _0}. */
  String label() {
    if (!lexer.at(Token.WORD)) {
      return "";
    }
    if (!Parameter.NAMED_BY_PLACE.matcher(lexer.value()).matches()) {
      return lexer.value();
    }
    List<Comment> comments = lexer.commentsBefore();
    String text = comments.isEmpty() ? "" : comments.get(comments.size() - 1).content();
    return Identifiers.isIdentifierName(text) ? text : "";
  }

  Type result() {
    if (!lexer.at(Token.WORD)) {
      return grammar.types.type();
    }
    if (lexer.nextIs(next -> grammar.atOnSameLine("is"))) {
      return predicate(/* asserts= */ false);
    }
    if (lexer.at("asserts")
        && lexer.nextIs(next -> next.at(Token.WORD) && !next.lineBreakBefore())) {
      lexer.next();
      return predicate(/* asserts= */ true);
    }
    return grammar.types.type();
  }

  private Type predicate(boolean asserts) {
    String subject = lexer.take(Token.WORD, "a parameter's name");
    return new Type.Predicate(asserts, subject, typeAfter("is"));
  }

  private TypeParameter typeParameter() {
    Position position = lexer.position();
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    while (lexer.at("const")
        || lexer.at("in")
        || (lexer.at("out") && lexer.nextIs(next -> next.at(Token.WORD) && !next.at("extends")))) {
      modifiers.add(Modifier.valueOf(lexer.value().toUpperCase(Locale.ROOT)));
      lexer.next();
    }
    String name = grammar.identifier("a type parameter");
    Type constraint = typeAfter("extends");
    return new TypeParameter(
        modifiers.isEmpty() ? Set.of() : Collections.unmodifiableSet(modifiers),
        name,
        constraint,
        typeAfter("="),
        position);
  }

  private @Nullable Type typeAfter(String sign) {
    return lexer.eat(sign) ? grammar.types.type() : null;
  }
}
