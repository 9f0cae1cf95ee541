package dev.apisnapshot.internal.snapshot;

import static java.util.stream.Collectors.joining;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import dev.apisnapshot.internal.syntax.Lexer;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Nesting;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads names, keys and paths in a runtime snapshot, and knows what its names stand for. */
final class RuntimeScope {
  private final Map<String, RuntimeBase> meanings = new HashMap<>();
  private boolean isComplete;

  /** A name and the keys that are read from it, without a leading {@code globalThis}. */
  record Path(String root, List<RuntimeKey> keys, boolean isGlobal, Position position) {
    boolean is(String object, String member) {
      return root.equals(object) && keys.equals(List.of(RuntimeKey.named(member)));
    }

    Path withoutLastKey() {
      return new Path(root, keys.subList(0, keys.size() - 1), isGlobal, position);
    }
  }

  void define(String local, RuntimeBase meaning) {
    meanings.putIfAbsent(local, meaning);
  }

  /** Notes that every import and export has been seen, so that an unknown name is an error. */
  void complete() {
    isComplete = true;
  }

  RuntimeBase base(Path path) {
    RuntimeBase meaning =
        path.isGlobal() || !path.keys().isEmpty() ? null : meanings.get(path.root());
    return meaning != null
        ? meaning
        : new RuntimeBase.Global(
            path.root() + path.keys().stream().map(key -> "." + key.name()).collect(joining()));
  }

  Reference reference(Path path, Lexer lexer) {
    if (meanings.get(path.root()) instanceof RuntimeBase.Exported export) {
      return new Reference(export.name(), path.keys());
    }
    if (isComplete) {
      throw lexer.error(
          path.position(), "'" + path.root() + "' is not an export of this snapshot.");
    }
    return new Reference(path.root(), path.keys());
  }

  /** Reads a path, also in parentheses, where it may fall back to another. */
  static Path path(Lexer lexer) {
    return path(lexer, new Nesting(lexer, RuntimeReader.REMEDY));
  }

  private static Path path(Lexer lexer, Nesting nesting) {
    nesting.enter();
    Position position = lexer.position();
    List<RuntimeKey> keys = new ArrayList<>();
    String root;
    boolean isGlobal = false;
    if (lexer.eat("(")) {
      Path inner = path(lexer, nesting);
      if (lexer.eat("?")) {
        lexer.expect("?");
        path(lexer, nesting);
      }
      lexer.expect(")");
      root = inner.root();
      keys.addAll(inner.keys());
      isGlobal = inner.isGlobal();
    } else {
      root = lexer.take(Token.WORD, "a name");
    }
    while (true) {
      if (lexer.at("?") && lexer.nextIs(next -> next.at("."))) {
        lexer.next();
      }
      if (lexer.eat(".") && !lexer.at("[")) {
        keys.add(RuntimeKey.named(lexer.take(Token.WORD, "a name")));
      } else if (lexer.at("[")) {
        keys.add(key(lexer, nesting));
      } else {
        break;
      }
    }
    nesting.leave();
    return root.equals("globalThis") && !isGlobal && !keys.isEmpty()
        ? new Path(keys.get(0).name(), keys.subList(1, keys.size()), true, position)
        : new Path(root, keys, isGlobal, position);
  }

  /** Reads a member's key, with or without quotes or brackets. */
  static RuntimeKey key(Lexer lexer, Nesting nesting) {
    if (!lexer.eat("[")) {
      return RuntimeKey.named(name(lexer));
    }
    RuntimeKey key = lexer.at(Token.WORD) ? symbol(lexer, nesting) : RuntimeKey.named(name(lexer));
    lexer.expect("]");
    return key;
  }

  /** Reads a word, a string, or a number from which a formatter has taken the quotes. */
  static String name(Lexer lexer) {
    if (lexer.at(Token.NUMBER)) {
      String name = Literals.number(lexer.number());
      lexer.next();
      return name;
    }
    return lexer.take(lexer.at(Token.STRING) ? Token.STRING : Token.WORD, "a name");
  }

  private static RuntimeKey symbol(Lexer lexer, Nesting nesting) {
    Path path = path(lexer, nesting);
    if (path.root().equals("Symbol") && path.keys().isEmpty() && lexer.eat("(")) {
      return new RuntimeKey(RuntimeKey.Kind.EXPORTED_SYMBOL, lastArgument(lexer));
    }
    if (!path.root().equals("Symbol") || path.keys().size() != 1) {
      throw lexer.error(path.position(), "Expected a string or a symbol as the key.");
    }
    if (!path.is("Symbol", "for") || !lexer.eat("(")) {
      return new RuntimeKey(RuntimeKey.Kind.WELL_KNOWN_SYMBOL, path.keys().get(0).name());
    }
    return new RuntimeKey(RuntimeKey.Kind.REGISTERED_SYMBOL, lastArgument(lexer));
  }

  private static String lastArgument(Lexer lexer) {
    String text = lexer.take(Token.STRING, "a string");
    lexer.eat(",");
    lexer.expect(")");
    return text;
  }
}
