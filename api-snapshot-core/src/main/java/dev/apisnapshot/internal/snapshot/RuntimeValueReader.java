package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeParameters;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.internal.surface.RuntimeValue.PrimitiveType;
import dev.apisnapshot.internal.syntax.Comment;
import dev.apisnapshot.internal.syntax.Lexer;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Nesting;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the expressions that {@link RuntimeValuePrinter} writes, however they are laid out. */
final class RuntimeValueReader {
  private final Lexer lexer;
  private final Nesting nesting;
  private final RuntimeScope scope;
  private final RuntimeNotes notes;

  RuntimeValueReader(Lexer lexer, Nesting nesting, RuntimeScope scope) {
    this.lexer = lexer;
    this.nesting = nesting;
    this.scope = scope;
    notes = new RuntimeNotes(lexer, scope);
  }

  RuntimeValue value() {
    Position position = lexer.position();
    Comment leading = notes.before();
    int parentheses = 0;
    while (lexer.eat("(")) {
      parentheses++;
    }
    nesting.enter();
    RuntimeValue code = code();
    nesting.leave();
    Comment note = leading == null ? notes.after() : leading;
    for (; parentheses > 0; parentheses--) {
      lexer.expect(")");
      note = note == null ? notes.after() : note;
    }
    return described(code, note, position);
  }

  /** Reads what follows a variable's name. */
  RuntimeValue initializer() {
    return lexer.eat("=") ? value() : described(null, notes.after(), lexer.position());
  }

  /** Reads a function up to its name, and returns its kind. */
  FunctionKind functionKeyword() {
    boolean isAsync = lexer.eat("async");
    lexer.expect("function");
    return kind(isAsync, lexer.eat("*"));
  }

  /** Reads parameters and an empty body. */
  Callable functionTail(FunctionKind kind) {
    RuntimeParameters parameters = parameters();
    lexer.expect("{");
    lexer.expect("}");
    return new Callable(kind, parameters, null, Map.of(), Map.of());
  }

  /** Reads what follows a class's name. */
  Callable classTail() {
    RuntimeBase base = lexer.eat("extends") ? scope.base(RuntimeScope.path(lexer)) : null;
    RuntimeParameters parameters = RuntimeParameters.unnamed(0);
    Map<RuntimeKey, RuntimeValue> statics = new HashMap<>();
    Map<RuntimeKey, RuntimeValue> instanceMembers = new HashMap<>();
    lexer.expect("{");
    while (!lexer.eat("}")) {
      if (lexer.value().equals("constructor")) {
        // A formatter may have put it in quotes.
        lexer.next();
        parameters = functionTail(FunctionKind.PLAIN).parameters();
      } else if (!lexer.eat(";")) {
        member(modifier("static") ? statics : instanceMembers, "=");
      }
    }
    return new Callable(FunctionKind.CLASS, parameters, base, statics, instanceMembers);
  }

  /** Reads {@code , Object.getOwnPropertyDescriptors({...}))}, which ends a definition. */
  Map<RuntimeKey, RuntimeValue> descriptors() {
    lexer.expect(",");
    RuntimeScope.Path callee = RuntimeScope.path(lexer);
    if (!callee.is("Object", "getOwnPropertyDescriptors")) {
      throw lexer.error(callee.position(), "Expected Object.getOwnPropertyDescriptors.");
    }
    lexer.expect("(");
    Map<RuntimeKey, RuntimeValue> members = properties();
    endCall();
    endCall();
    return members;
  }

  void endCall() {
    lexer.eat(",");
    lexer.expect(")");
  }

  /** Adds a member. Only a getter and a setter may share a key. */
  void add(
      Map<RuntimeKey, RuntimeValue> members,
      RuntimeKey key,
      RuntimeValue value,
      Position position) {
    RuntimeValue earlier = members.put(key, value);
    if (earlier instanceof Accessor first
        && value instanceof Accessor second
        && first.hasGetter() != second.hasGetter()
        && first.hasSetter() != second.hasSetter()) {
      members.put(key, new Accessor(true, true, (first.hasGetter() ? first : second).value()));
    } else if (earlier != null) {
      throw lexer.error(position, "The member " + Literals.quote(key.name()) + " is listed twice.");
    }
  }

  private RuntimeValue described(
      @Nullable RuntimeValue code, @Nullable Comment note, Position position) {
    if (note != null) {
      return notes.apply(note, code);
    }
    if (code == null) {
      throw lexer.error(position, "Expected a comment such as /* string */ with the value's type.");
    }
    return code;
  }

  /** Returns null for {@code undefined}, which only holds a place. */
  private @Nullable RuntimeValue code() {
    if (lexer.eat("undefined")) {
      return null;
    }
    if (lexer.at("{")) {
      return new Instance(null, null, properties());
    }
    if (lexer.eat("[")) {
      List<Primitive> elements = new ArrayList<>();
      list("]", () -> elements.add(literal()));
      return new Instance(RuntimeBase.ARRAY, elements, Map.of());
    }
    if (lexer.eat("class")) {
      return classTail();
    }
    if (lexer.at("function") || lexer.at("async")) {
      return functionTail(functionKeyword());
    }
    if (!lexer.at(Token.WORD)
        || List.of("null", "true", "false", "NaN", "Infinity").contains(lexer.value())) {
      return literal();
    }
    RuntimeScope.Path path = RuntimeScope.path(lexer);
    return lexer.eat("(") ? call(path) : scope.reference(path, lexer);
  }

  private RuntimeValue call(RuntimeScope.Path callee) {
    boolean assigns = callee.is("Object", "assign");
    if (!assigns && !callee.is("Object", "defineProperties")) {
      throw lexer.error(callee.position(), "Expected Object.assign or Object.defineProperties.");
    }
    RuntimeValue target = value();
    Map<RuntimeKey, RuntimeValue> added;
    if (assigns) {
      lexer.expect(",");
      added = properties();
      endCall();
    } else {
      added = descriptors();
    }
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>(target.members());
    added.forEach((key, value) -> add(members, key, value, callee.position()));
    if (target instanceof Instance array) {
      return new Instance(array.base(), array.elements(), members);
    }
    if (!(target instanceof Callable function)) {
      throw lexer.error(callee.position(), "Only a function or an array is given members.");
    }
    RuntimeValue prototype = members.remove(RuntimeKey.PROTOTYPE);
    return new Callable(
        function.kind(),
        function.parameters(),
        function.base(),
        members,
        prototype == null ? function.instanceMembers() : prototype.members());
  }

  private Primitive literal() {
    String sign = lexer.eat("-") ? "-" : "";
    Primitive literal;
    if (lexer.at(Token.NUMBER)) {
      literal = new Primitive(PrimitiveType.NUMBER, sign + Literals.number(lexer.number()));
    } else if (lexer.at(Token.BIGINT)) {
      literal = new Primitive(PrimitiveType.BIGINT, sign + lexer.value());
    } else if (lexer.at("Infinity") || lexer.at("NaN")) {
      literal = new Primitive(PrimitiveType.NUMBER, sign + lexer.value());
    } else if (!sign.isEmpty()) {
      throw lexer.expected("a number");
    } else if (lexer.at(Token.STRING)) {
      literal = new Primitive(PrimitiveType.STRING, lexer.value());
    } else if (lexer.at("true") || lexer.at("false")) {
      literal = new Primitive(PrimitiveType.BOOLEAN, lexer.value());
    } else if (lexer.at("null")) {
      literal = new Primitive(PrimitiveType.NULL, lexer.value());
    } else {
      throw lexer.expected("a value");
    }
    lexer.next();
    return literal;
  }

  private Map<RuntimeKey, RuntimeValue> properties() {
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>();
    lexer.expect("{");
    list("}", () -> member(members, ":"));
    return members;
  }

  private void member(Map<RuntimeKey, RuntimeValue> members, String assignment) {
    Position position = lexer.position();
    boolean isGetter = modifier("get");
    boolean isSetter = !isGetter && modifier("set");
    FunctionKind kind = kind(modifier("async"), lexer.eat("*"));
    RuntimeKey key = RuntimeScope.key(lexer, nesting);
    RuntimeValue value;
    if (isGetter || isSetter) {
      value = accessorTail(isGetter);
    } else if (lexer.at("(") || kind != FunctionKind.PLAIN) {
      value = functionTail(kind);
    } else if (lexer.at(",") || lexer.at("}")) {
      value = scope.reference(new RuntimeScope.Path(key.name(), List.of(), false, position), lexer);
    } else {
      lexer.expect(assignment);
      value = value();
    }
    add(members, key, value, position);
  }

  private Accessor accessorTail(boolean isGetter) {
    parameters();
    lexer.expect("{");
    RuntimeValue value = isGetter && lexer.eat("return") ? value() : null;
    lexer.eat(";");
    lexer.expect("}");
    return new Accessor(isGetter, !isGetter, value);
  }

  /** Steps over the word unless it is the member's own name. */
  private boolean modifier(String word) {
    return lexer.at(word)
        && lexer.nextIs(next -> !next.at(Token.PUNCTUATION) || next.at("[") || next.at("*"))
        && lexer.eat(word);
  }

  private RuntimeParameters parameters() {
    List<String> names = new ArrayList<>();
    lexer.expect("(");
    list(")", () -> names.add(lexer.take(Token.WORD, "a parameter")));
    return new RuntimeParameters(names);
  }

  /** Reads items between commas, and the closing bracket. */
  void list(String close, Runnable item) {
    while (!lexer.eat(close)) {
      item.run();
      if (!lexer.at(close)) {
        lexer.expect(",");
      }
    }
  }

  private static FunctionKind kind(boolean isAsync, boolean isGenerator) {
    if (isAsync) {
      return isGenerator ? FunctionKind.ASYNC_GENERATOR : FunctionKind.ASYNC;
    }
    return isGenerator ? FunctionKind.GENERATOR : FunctionKind.PLAIN;
  }
}
