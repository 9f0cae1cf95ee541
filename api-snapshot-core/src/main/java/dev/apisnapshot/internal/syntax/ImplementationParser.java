package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Declaration.Binding;
import dev.apisnapshot.internal.syntax.Signature.Parameter;
import dev.apisnapshot.internal.syntax.Statement.Declare;
import dev.apisnapshot.internal.syntax.Statement.Exposure;
import dev.apisnapshot.internal.syntax.ValueParser.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the variables, functions and members of a source file into their declarations. */
final class ImplementationParser {
  private static final Type UNDEFINED = new Type.Keyword("undefined");

  private final Lexer lexer;
  private final Grammar grammar;

  /** The parameters of each signature that had a body; members keep the list when they copy one. */
  private final Set<List<Parameter>> withBody = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Member> parameterProperties = new ArrayList<>();
  private boolean ambient;

  ImplementationParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  /** Returns whether this is a source file, and no {@code declare} is in force. */
  boolean expected() {
    return grammar.readsCode && !ambient;
  }

  /** Parses what follows {@code declare}. */
  <T> T without(Supplier<T> parser) {
    boolean outer = ambient;
    ambient = true;
    T parsed = parser.get();
    ambient = outer;
    return parsed;
  }

  /** Reads one variable or pattern, with its value. */
  List<Statement> variable(Doc doc, Exposure exposure, Binding binding) {
    Position position = lexer.position();
    if (grammar.patterns.atPattern()) {
      Set<String> names = grammar.patterns.pattern().names().keySet();
      grammar.types.annotation();
      initialValue();
      return names.stream()
          .map(
              name ->
                  declare(
                      doc,
                      exposure,
                      binding,
                      name,
                      ValueParser.inferred("'" + name + "'", position)))
          .toList();
    }
    String name = grammar.identifier("a variable's name");
    lexer.eat("!");
    Type written = grammar.types.annotation();
    Value value = initialValue();
    return written == null && value != null
        ? variableOf(value, doc, exposure, binding, name)
        : List.of(
            declare(
                doc,
                exposure,
                binding,
                name,
                written != null ? written : ValueParser.inferred("'" + name + "'", position)));
  }

  /**
   * The type of {@code (x as T).key} depends on the consumer's {@code noUncheckedIndexedAccess}.
   * That of {@code typeof owner.key} does so in the same way, and that of {@code T['key']} does
   * not.
   */
  private static List<Statement> variableOf(
      Value value, Doc doc, Exposure exposure, Binding binding, String name) {
    if (binding == Binding.CONST && value.constant() != null) {
      return List.of(
          new Declare(
              exposure, name, new Declaration.Variable(doc, binding, null, value.constant())));
    }
    ValueParser.Lookup lookup = value.lookup();
    if (lookup == null) {
      return List.of(declare(doc, exposure, binding, name, value.type()));
    }
    String owner = name + "$owner";
    Type property = new Type.Query(Name.of(new Name.Identifier(owner), lookup.keys()), List.of());
    return List.of(
        declare(Doc.NONE, Exposure.NONE, Binding.CONST, owner, lookup.owner()),
        declare(doc, exposure, binding, name, property));
  }

  private static Statement declare(
      Doc doc, Exposure exposure, Binding binding, String name, Type type) {
    return new Declare(exposure, name, new Declaration.Variable(doc, binding, type, null));
  }

  private @Nullable Value initialValue() {
    return lexer.eat("=") ? grammar.values.value() : null;
  }

  /** Reads from after {@code export default}. */
  List<Statement> defaultExport(Doc doc) {
    if (grammar.atIdentifier()) {
      Lexer.Mark start = lexer.mark();
      Name name = grammar.name();
      if (!grammar.skipper.restOfExpression()) {
        grammar.semicolon();
        return List.of(new Statement.ExportDefault(doc, new Expression.Named(name)));
      }
      lexer.reset(start);
    }
    Value value = grammar.values.value();
    grammar.semicolon();
    return variableOf(value, doc, Exposure.EXPORT_DEFAULT, Binding.CONST, "default");
  }

  /** Reads a signature, and its body if it has one. */
  Signature function(boolean wrapsResult) {
    Position position = lexer.position();
    List<TypeParameter> typeParameters = grammar.signatures.typeParameters();
    List<Parameter> parameters = parameters();
    Type result = lexer.eat(":") ? grammar.signatures.result() : null;
    boolean hasBody = lexer.at("{");
    boolean returns = hasBody && grammar.skipper.body();
    if (result == null) {
      result =
          !hasBody
              ? Type.ANY
              : returns || wrapsResult
                  ? ValueParser.inferred("this function's result", position)
                  : new Type.Keyword("void");
    }
    Signature read = SignatureParser.signature(typeParameters, parameters, result);
    List<Parameter> own = Collections.unmodifiableList(new ArrayList<>(read.parameters()));
    if (hasBody) {
      withBody.add(own);
    }
    return new Signature(typeParameters, read.thisType(), own, result);
  }

  /** Reads an arrow function or a function expression. */
  Signature functionValue() {
    Position position = lexer.position();
    lexer.eat("async");
    if (lexer.eat("function")) {
      lexer.eat("*");
      if (lexer.at(Token.WORD)) {
        lexer.next();
      }
    }
    List<TypeParameter> typeParameters = grammar.signatures.typeParameters();
    List<Parameter> parameters = parameters();
    Type result =
        lexer.eat(":")
            ? grammar.signatures.result()
            : ValueParser.inferred("this function's result", position);
    lexer.eat("=>");
    if (lexer.at("{")) {
      grammar.skipper.group();
    } else {
      grammar.skipper.expression();
    }
    return SignatureParser.signature(typeParameters, parameters, result);
  }

  boolean endsInBody(Signature signature) {
    return withBody.contains(signature.parameters());
  }

  /** A parameter with a default may be left out only if all after it may. */
  private List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>(grammar.list("(", this::parameter, ")"));
    boolean requiredFollows = false;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Parameter it = parameters.get(i);
      if (it.optional() && requiredFollows) {
        Type type = new Type.Union(List.of(it.type(), UNDEFINED));
        parameters.set(
            i, new Parameter(it.name(), it.destructured(), false, false, type, it.label()));
      }
      requiredFollows |= !it.optional() && !it.rest();
    }
    return List.copyOf(parameters);
  }

  private Parameter parameter() {
    if (lexer.at("@")) {
      throw grammar.sourceOnly("a decorator");
    }
    Doc doc = grammar.doc();
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    boolean isProperty = false;
    while (SignatureParser.PROPERTY_MODIFIERS.contains(lexer.spelling())
        && lexer.nextIs(next -> next.at(Token.WORD))) {
      isProperty = true;
      switch (lexer.take(Token.WORD, "a modifier")) {
        case "private" -> modifiers.add(Modifier.PRIVATE);
        case "protected" -> modifiers.add(Modifier.PROTECTED);
        case "readonly" -> modifiers.add(Modifier.READONLY);
        default -> {}
      }
    }
    String label = grammar.signatures.label();
    boolean rest = lexer.eat("...");
    boolean isPattern = grammar.patterns.atPattern();
    Map<String, List<String>> destructured =
        isPattern ? grammar.patterns.pattern().names() : Map.of();
    String name = isPattern ? "" : lexer.take(Token.WORD, "a parameter");
    boolean optional = lexer.eat("?");
    Type type = grammar.types.annotation();
    Value value = initialValue();
    if (type == null) {
      type =
          value != null && !isPattern
              ? value.type()
              : ValueParser.inferred("this parameter", doc.position());
    }
    if (isProperty) {
      Type held = optional ? new Type.Union(List.of(type, UNDEFINED)) : type;
      parameterProperties.add(
          new Member.Property(
              doc, Set.copyOf(modifiers), new Key.Text(name), optional, held, null));
    }
    return new Parameter(name, destructured, rest, optional || value != null, type, label);
  }

  /** Reads a class's property from after its name. */
  Member property(Doc doc, Set<Modifier> modifiers, Key key, boolean optional) {
    lexer.eat("!");
    Type type = grammar.types.annotation();
    Value value = initialValue();
    if (type == null
        && value != null
        && value.constant() != null
        && modifiers.contains(Modifier.READONLY)) {
      return new Member.Property(doc, modifiers, key, optional, null, value.constant());
    }
    if (type == null) {
      type = value != null ? value.type() : ValueParser.inferred("this property", doc.position());
    }
    return new Member.Property(doc, modifiers, key, optional, type, null);
  }

  /** Reads one member of a class, and adds what consumers see of it. */
  void addMember(Supplier<Member> parser, List<Member> members) {
    if (lexer.at("static") && lexer.nextIs(next -> next.at("{"))) {
      lexer.next();
      grammar.skipper.group();
      return;
    }
    parameterProperties.clear();
    Member member = parser.get();
    members.addAll(parameterProperties);
    Signature signature = signatureOf(member);
    if (signature == null || !endsInBody(signature)) {
      grammar.semicolon();
      members.add(member);
    } else if (members.stream().noneMatch(other -> overloads(other, member))) {
      members.add(member);
    }
  }

  private static @Nullable Signature signatureOf(Member member) {
    if (member instanceof Member.Method it) {
      return it.signature();
    }
    if (member instanceof Member.Accessor it) {
      return it.signature();
    }
    return member instanceof Member.Constructor it ? it.signature() : null;
  }

  private static boolean overloads(Member earlier, Member member) {
    if (earlier instanceof Member.Method one && member instanceof Member.Method other) {
      return one.key().equals(other.key())
          && one.modifiers().contains(Modifier.STATIC)
              == other.modifiers().contains(Modifier.STATIC);
    }
    return earlier instanceof Member.Constructor && member instanceof Member.Constructor;
  }

  /** Returns whether it is the body of the overloads before it, which alone can be called. */
  boolean implementsOverloads(Statement statement, List<Statement> earlier) {
    return statement instanceof Declare it
        && it.declaration() instanceof Declaration.Overload function
        && endsInBody(function.signature())
        && !earlier.isEmpty()
        && earlier.get(earlier.size() - 1) instanceof Declare last
        && last.name().equals(it.name())
        && last.declaration() instanceof Declaration.Overload;
  }
}
