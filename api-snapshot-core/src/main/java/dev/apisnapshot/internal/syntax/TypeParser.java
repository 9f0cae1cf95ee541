package dev.apisnapshot.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the operators of types, from the loosest to the tightest. */
final class TypeParser {
  /** A conditional type up to its colon. */
  private record Branch(Type checked, Type pattern, Type whenTrue) {}

  private final Lexer lexer;
  private final Grammar grammar;
  // In "infer X extends Y ?", Y turns out to be the pattern of a conditional type. It waits here
  // for that type, because parsing it again would take exponential time where such types nest.
  private @Nullable Type patternAfterInfer;

  TypeParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  Type type() {
    int chain = grammar.nesting.startChain();
    Type type = unconditional(/* inPattern= */ false);
    if (atPattern()) {
      return conditional(type, chain);
    }
    grammar.nesting.endChain(chain, 0);
    return type;
  }

  /** Reads {@code : T} if it is there. */
  @Nullable Type annotation() {
    return lexer.eat(":") ? type() : null;
  }

  Type annotationOrAny() {
    return lexer.eat(":") ? type() : Type.ANY;
  }

  /** Reads {@code <A, B>} if it is there. */
  List<Type> arguments() {
    if (!lexer.at("<")) {
      return List.of();
    }
    Position position = lexer.position();
    List<Type> arguments = grammar.list("<", this::type, ">");
    if (arguments.isEmpty()) {
      throw lexer.error(position, "A list of type arguments cannot be empty.");
    }
    return arguments;
  }

  private boolean atPattern() {
    return patternAfterInfer != null || grammar.atOnSameLine("extends");
  }

  // Generated code chains hundreds of conditions through their false branches, hence the loop.
  private Type conditional(Type firstChecked, int chain) {
    grammar.nesting.enter();
    Deque<Branch> branches = new ArrayDeque<>();
    Type type = firstChecked;
    do {
      Type pattern = patternAfterInfer;
      patternAfterInfer = null;
      if (pattern == null) {
        lexer.expect("extends");
        pattern = unconditional(/* inPattern= */ true);
      }
      lexer.expect("?");
      branches.push(new Branch(type, pattern, type()));

      lexer.expect(":");
      type = unconditional(/* inPattern= */ false);
    } while (atPattern());
    grammar.nesting.endChain(chain, branches.size());
    for (Branch branch : branches) {
      type = new Type.Conditional(branch.checked(), branch.pattern(), branch.whenTrue(), type);
    }
    grammar.nesting.leave();
    return type;
  }

  private Type unconditional(boolean inPattern) {
    grammar.nesting.enter();
    Type type;
    if (grammar.signatures.atFunctionType()) {
      type = new Type.FunctionType(grammar.signatures.arrow());
    } else if (lexer.at("new") || (lexer.at("abstract") && lexer.nextIs(next -> next.at("new")))) {
      boolean isAbstract = lexer.eat("abstract");
      lexer.expect("new");
      type = new Type.ConstructorType(isAbstract, grammar.signatures.arrow());
    } else {
      type = union(inPattern);
    }
    grammar.nesting.leave();
    return type;
  }

  private Type union(boolean inPattern) {
    lexer.eat("|");
    Type first = intersection(inPattern);
    if (!lexer.at("|")) {
      return first;
    }
    List<Type> arms = new ArrayList<>();
    arms.add(first);
    while (lexer.eat("|")) {
      arms.add(intersection(inPattern));
    }
    return new Type.Union(List.copyOf(arms));
  }

  private Type intersection(boolean inPattern) {
    lexer.eat("&");
    Type first = prefixed(inPattern);
    if (!lexer.at("&")) {
      return first;
    }
    List<Type> parts = new ArrayList<>();
    parts.add(first);
    while (lexer.eat("&")) {
      parts.add(prefixed(inPattern));
    }
    return new Type.Intersection(List.copyOf(parts));
  }

  private Type prefixed(boolean inPattern) {
    return switch (lexer.spelling()) {
      case "keyof" -> new Type.KeyOf(operand(inPattern));
      case "readonly" -> new Type.Readonly(operand(inPattern));
      case "infer" -> infer(inPattern);
      case "unique" -> {
        lexer.next();
        lexer.expect("symbol");
        yield Type.UNIQUE_SYMBOL;
      }
      default -> indexed();
    };
  }

  private Type operand(boolean inPattern) {
    grammar.nesting.enter();
    lexer.next();
    Type operand = prefixed(inPattern);
    grammar.nesting.leave();
    return operand;
  }

  private Type infer(boolean inPattern) {
    lexer.expect("infer");
    String name = grammar.identifier("a name to infer");
    if (!lexer.eat("extends")) {
      return new Type.Infer(name, null);
    }
    Type bound = unconditional(/* inPattern= */ true);
    if (inPattern || !lexer.at("?")) {
      return new Type.Infer(name, bound);
    }
    patternAfterInfer = bound;
    return new Type.Infer(name, null);
  }

  private Type indexed() {
    int chain = grammar.nesting.startChain();
    Type type = grammar.primaryTypes.primary();
    int links = 0;
    for (; grammar.atOnSameLine("["); links++) {
      lexer.next();
      type = lexer.at("]") ? new Type.ArrayOf(type) : new Type.IndexedAccess(type, type());
      lexer.expect("]");
    }
    grammar.nesting.endChain(chain, links);
    return type;
  }
}
