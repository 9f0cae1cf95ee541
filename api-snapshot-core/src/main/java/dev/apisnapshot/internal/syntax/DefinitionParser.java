package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Declaration.Binding;
import dev.apisnapshot.internal.syntax.Declaration.EnumMember;
import dev.apisnapshot.internal.syntax.Statement.Declare;
import dev.apisnapshot.internal.syntax.Statement.Exposure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses variables, functions, classes, interfaces, aliases and enums. */
final class DefinitionParser {
  private final Lexer lexer;
  private final Grammar grammar;

  DefinitionParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Reads from after {@code const}, {@code let} or {@code var}. */
  List<Statement> variables(Doc statementDoc, Exposure exposure, Binding binding) {
    List<Statement> variables = new ArrayList<>(1);
    do {
      Doc doc = JsDoc.within(statementDoc, grammar.doc());
      if (grammar.implementations.expected()) {
        variables.addAll(grammar.implementations.variable(doc, exposure, binding));
      } else if (grammar.patterns.atPattern()) {
        variables.addAll(destructuredVariables(doc, exposure, binding));
      } else {
        String name = grammar.identifier("a variable's name");
        Type type = grammar.types.annotation();
        Expression value = grammar.expressions.initializer();
        variables.add(
            new Declare(exposure, name, new Declaration.Variable(doc, binding, type, value)));
      }
    } while (lexer.eat(","));
    grammar.semicolon();
    return variables;
  }

  /** Reads <code>{ a }: T</code> as {@code a: T['a']}. */
  private List<Statement> destructuredVariables(Doc doc, Exposure exposure, Binding binding) {
    PatternParser.Pattern pattern = grammar.patterns.pattern();
    Type whole = grammar.types.annotationOrAny();
    if (lexer.at("=")) {
      throw grammar.sourceOnly("a value to destructure");
    }
    if (!pattern.exact()) {
      throw lexer.error(
          doc.position(),
          "The types of variables in a pattern with a rest, a default or a computed key are unknown.",
          "Declare each variable with its own type.");
    }
    List<Statement> variables = new ArrayList<>();
    for (Map.Entry<String, List<String>> bound : pattern.names().entrySet()) {
      Type type = whole;
      for (String key : bound.getValue()) {
        type = new Type.IndexedAccess(type, new Type.StringLiteral(key));
      }
      variables.add(
          new Declare(
              exposure, bound.getKey(), new Declaration.Variable(doc, binding, type, null)));
    }
    return variables;
  }

  Statement function(Doc doc, Exposure exposure, boolean isAsync) {
    lexer.expect("function");
    boolean wrapsResult = lexer.eat("*") || isAsync;
    String name = nameOrDefault(exposure, "a function's name");
    Signature signature = grammar.signatures.callable(wrapsResult);
    if (!grammar.implementations.endsInBody(signature)) {
      grammar.semicolon();
    }
    return new Declare(exposure, name, new Declaration.Overload(doc, signature));
  }

  Statement classDeclaration(Doc doc, Exposure exposure, boolean isAbstract) {
    lexer.expect("class");
    String name = nameOrDefault(exposure, "a class's name");
    List<TypeParameter> typeParameters = grammar.signatures.typeParameters();
    Type base = lexer.eat("extends") ? baseClass() : null;
    List<Type.Reference> implemented = basesAfter("implements");
    List<Member> members = grammar.members.classBody();
    return new Declare(
        exposure,
        name,
        new Declaration.ClassDeclaration(
            doc, isAbstract, typeParameters, base, implemented, members));
  }

  /** Reads from after {@code interface}. */
  Statement interfaceDeclaration(Doc doc, Exposure exposure) {
    String name = grammar.identifier("an interface's name");
    List<TypeParameter> typeParameters = grammar.signatures.typeParameters();
    List<Type.Reference> bases = basesAfter("extends");
    List<Member> members = grammar.members.typeBody();
    return new Declare(
        exposure, name, new Declaration.Interface(doc, typeParameters, bases, members));
  }

  /** Reads from after {@code type}. */
  Statement alias(Doc doc, Exposure exposure) {
    String name = grammar.identifier("a type's name");
    List<TypeParameter> typeParameters = grammar.signatures.typeParameters();
    lexer.expect("=");
    Type type =
        lexer.at("intrinsic") && !lexer.nextIs(next -> next.at("."))
            ? grammar.primaryTypes.keyword()
            : grammar.types.type();
    grammar.semicolon();
    return new Declare(exposure, name, new Declaration.Alias(doc, typeParameters, type));
  }

  /** Reads from after {@code enum}. */
  Statement enumeration(Doc doc, Exposure exposure, boolean isConst) {
    String name = grammar.identifier("an enum's name");
    List<EnumMember> members = grammar.list("{", this::enumMember, "}");
    return new Declare(exposure, name, new Declaration.Enumeration(doc, isConst, members));
  }

  private EnumMember enumMember() {
    Doc doc = grammar.doc();
    if (!(grammar.members.key() instanceof Key.Text name)) {
      throw lexer.error(doc.position(), "An enum member's name must be a word or a string.");
    }
    return new EnumMember(doc, name.value(), grammar.expressions.initializer());
  }

  private String nameOrDefault(Exposure exposure, String what) {
    boolean nameless =
        !grammar.atIdentifier()
            || (lexer.at("implements") && lexer.nextIs(next -> grammar.atIdentifier()));
    return exposure == Exposure.EXPORT_DEFAULT && nameless ? "default" : grammar.identifier(what);
  }

  private List<Type.Reference> basesAfter(String keyword) {
    if (!lexer.eat(keyword)) {
      return List.of();
    }
    List<Type.Reference> bases = new ArrayList<>();
    do {
      bases.add(base());
    } while (lexer.eat(","));
    return List.copyOf(bases);
  }

  private Type.Reference base() {
    return new Type.Reference(grammar.name(), grammar.types.arguments());
  }

  /** Hand-written declarations apply mixins, as in {@code extends Queryable(Emitter)}. */
  private Type baseClass() {
    grammar.nesting.enter();
    int chain = grammar.nesting.startChain();
    Type base;
    if (lexer.eat("(")) {
      base = baseClass();
      lexer.expect(")");
    } else if (lexer.at(Token.WORD) && !lexer.at("class")) {
      base = base();
    } else {
      throw grammar.sourceOnly("a base class that is computed");
    }
    int calls = 0;
    for (; lexer.eat("("); calls++) {
      List<Type> arguments = new ArrayList<>();
      while (!lexer.eat(")")) {
        boolean literal =
            lexer.at(Token.STRING)
                || lexer.at(Token.NUMBER)
                || lexer.at("true")
                || lexer.at("false");
        arguments.add(literal ? grammar.types.type() : baseClass());
        grammar.expectCommaUnlessAt(")");
      }
      base = new Type.Mixin(base, List.copyOf(arguments), grammar.types.arguments());
    }
    grammar.nesting.endChain(chain, calls);
    grammar.nesting.leave();
    return base;
  }
}
