package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.snapshot.RuntimeScope.Path;
import dev.apisnapshot.internal.surface.Compilation;
import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.syntax.Lexer;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Nesting;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.Token;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a stored runtime snapshot back into its surface, without running it. */
public final class RuntimeReader {
  static final String REMEDY =
      "Restore this snapshot from version control, or update the snapshots to write it anew.";

  private static final Pattern COMPILER =
      Pattern.compile("^" + RuntimePrinter.COMPILED_BY + "(\\S+)", Pattern.MULTILINE);

  private final Lexer lexer;
  private final Nesting nesting;
  private final RuntimeScope scope;
  private final RuntimeValueReader values;
  private final Map<String, Declared> declarations = new HashMap<>();
  private final Map<String, Export> exports = new LinkedHashMap<>();

  private record Export(String local, Position position) {}

  /** A declaration, with what later statements add to a function. */
  private static final class Declared {
    final RuntimeValue value;
    final Map<RuntimeKey, RuntimeValue> members = new HashMap<>();
    final Map<RuntimeKey, RuntimeValue> instanceMembers = new HashMap<>();
    @Nullable RuntimeBase base;

    Declared(RuntimeValue value) {
      this.value = value;
    }

    boolean takesMembers() {
      return value instanceof Callable function
          && function.equals(
              new Callable(function.kind(), function.parameters(), null, Map.of(), Map.of()));
    }

    RuntimeValue finished() {
      return value instanceof Callable function && takesMembers()
          ? new Callable(function.kind(), function.parameters(), base, members, instanceMembers)
          : value;
    }
  }

  private RuntimeReader(String text, String displayName, RuntimeScope scope) {
    this.scope = scope;
    lexer = new Lexer(text, displayName, REMEDY);
    nesting = new Nesting(lexer, REMEDY);
    values = new RuntimeValueReader(lexer, nesting, scope);
  }

  /**
   * Returns the surface of a whole stored file, or throws an error that says where it is broken.
   */
  public static RuntimeSurface read(String text, String displayName) {
    // A name may be used before the statement that exports it, so the first pass learns the names.
    RuntimeScope scope = new RuntimeScope();
    new RuntimeReader(text, displayName, scope).module();
    scope.complete();
    Matcher compiler = COMPILER.matcher(text);
    return new RuntimeSurface(
        new RuntimeReader(text, displayName, scope).module(),
        compiler.find() ? Compilation.by(compiler.group(1)) : Compilation.NONE);
  }

  private Map<String, RuntimeValue> module() {
    try {
      while (!lexer.at(Token.END)) {
        statement();
      }
    } catch (StackOverflowError e) {
      throw nesting.outOfStack();
    }
    Map<String, RuntimeValue> surface = new HashMap<>();
    exports.forEach(
        (name, export) ->
            surface.put(name, declared(export.local(), export.position()).finished()));
    return surface;
  }

  private void statement() {
    if (lexer.eat("import")) {
      importStatement();
    } else if (lexer.eat("export")) {
      exportStatement();
    } else if (lexer.eat("void")) {
      unexportableName();
    } else if (atDeclaration()) {
      declaration();
    } else if (!lexer.eat(";")) {
      addition();
    }
  }

  private void importStatement() {
    Map<String, String> names = new HashMap<>();
    lexer.expect("{");
    values.list(
        "}",
        () -> {
          String name = RuntimeScope.name(lexer);
          names.put(lexer.eat("as") ? lexer.take(Token.WORD, "a name") : name, name);
        });
    lexer.expect("from");
    if (!lexer.value().startsWith("node:")) {
      throw lexer.expected("a module of Node.js");
    }
    String module = lexer.take(Token.STRING, "a module of Node.js").substring("node:".length());
    names.forEach((local, name) -> scope.define(local, new RuntimeBase.NodeModule(module, name)));
  }

  private void exportStatement() {
    Position position = lexer.position();
    if (lexer.eat("{")) {
      values.list("}", this::exportSpecifier);
    } else if (lexer.eat("default")) {
      export(RuntimeSurface.DEFAULT, lexer.take(Token.WORD, "a name"), position);
    } else if (atDeclaration()) {
      String name = declaration();
      export(name, name, position);
    } else {
      throw lexer.expected("a declaration");
    }
  }

  private void exportSpecifier() {
    Position position = lexer.position();
    String local = lexer.take(Token.WORD, "a name");
    export(lexer.eat("as") ? RuntimeScope.name(lexer) : local, local, position);
  }

  private void unexportableName() {
    boolean isWrapped = lexer.eat("(");
    lexer.expect("{");
    values.list(
        "}",
        () -> {
          Position position = lexer.position();
          String name = RuntimeScope.name(lexer);
          lexer.expect(":");
          export(name, lexer.take(Token.WORD, "a name"), position);
        });
    if (isWrapped) {
      lexer.expect(")");
    }
  }

  private void export(String name, String local, Position position) {
    if (exports.put(name, new Export(local, position)) != null) {
      throw lexer.error(position, Literals.quote(name) + " is exported twice.");
    }
    scope.define(local, new RuntimeBase.Exported(name));
  }

  private boolean atDeclaration() {
    return List.of("var", "let", "const", "class", "function").contains(lexer.spelling())
        || (lexer.at("async") && lexer.nextIs(next -> next.at("function")));
  }

  private String declaration() {
    Position position = lexer.position();
    boolean isVariable = lexer.eat("var") || lexer.eat("let") || lexer.eat("const");
    boolean isClass = !isVariable && lexer.eat("class");
    FunctionKind kind = isVariable || isClass ? FunctionKind.CLASS : values.functionKeyword();
    String name = lexer.take(Token.WORD, "a name");
    RuntimeValue value =
        isVariable
            ? values.initializer()
            : isClass ? values.classTail() : values.functionTail(kind);
    if (declarations.put(name, new Declared(value)) != null) {
      throw lexer.error(position, Literals.quote(name) + " is declared twice.");
    }
    return name;
  }

  /** Reads a statement that gives a function a member or a base. */
  private void addition() {
    if (!lexer.at(Token.WORD)) {
      throw lexer.expected("a declaration");
    }
    Path path = RuntimeScope.path(lexer);
    if (!path.keys().isEmpty() && lexer.eat("=")) {
      RuntimeKey key = path.keys().get(path.keys().size() - 1);
      values.add(membersAt(path.withoutLastKey()), key, values.value(), path.position());
    } else if (path.is("Object", "defineProperties") && lexer.eat("(")) {
      Map<RuntimeKey, RuntimeValue> members = membersAt(RuntimeScope.path(lexer));
      values
          .descriptors()
          .forEach((key, value) -> values.add(members, key, value, path.position()));
    } else if (path.is("Object", "setPrototypeOf") && lexer.eat("(")) {
      Declared function = function(prototypeOwner());
      lexer.expect(",");
      function.base = scope.base(prototypeOwner());
      values.endCall();
    } else {
      throw lexer.error(path.position(), "Expected a declaration, or a member of a function.");
    }
  }

  private Path prototypeOwner() {
    Path path = RuntimeScope.path(lexer);
    if (path.keys().isEmpty() || !path.keys().get(path.keys().size() - 1).isNamed("prototype")) {
      throw lexer.expected(".prototype");
    }
    return path.withoutLastKey();
  }

  private Map<RuntimeKey, RuntimeValue> membersAt(Path path) {
    return path.keys().equals(List.of(RuntimeKey.PROTOTYPE))
        ? function(path.withoutLastKey()).instanceMembers
        : function(path).members;
  }

  private Declared function(Path path) {
    Declared declared = declared(path.root(), path.position());
    if (!path.keys().isEmpty() || !declared.takesMembers()) {
      throw lexer.error(path.position(), "Only a function and its prototype are given members.");
    }
    return declared;
  }

  private Declared declared(String local, Position position) {
    Declared declared = declarations.get(local);
    if (declared == null) {
      throw lexer.error(position, Literals.quote(local) + " is not declared.");
    }
    return declared;
  }
}
