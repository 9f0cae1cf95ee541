package dev.apisnapshot.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses destructuring patterns. */
final class PatternParser {
  /**
   * The names that a pattern binds, each with the keys that lead to it.
   *
   * @param exact false if there is a rest, a default or a computed key. For a rest or a computed
   *     key, the keys lead only to the value that it is taken from.
   */
  record Pattern(Map<String, List<String>> names, boolean exact) {}

  private final Lexer lexer;
  private final Grammar grammar;
  private Map<String, List<String>> names = new LinkedHashMap<>();
  private boolean exact;

  PatternParser(Lexer lexer, Grammar grammar) {
    this.lexer = lexer;
    this.grammar = grammar;
  }

  boolean atPattern() {
    return lexer.at("{") || lexer.at("[");
  }

  Pattern pattern() {
    names = new LinkedHashMap<>();
    exact = true;
    target(List.of());
    return new Pattern(Collections.unmodifiableMap(names), exact);
  }

  /**
   * Steps over brackets that could be a pattern, or up to a default value in them. It gives up at
   * the first token that only a type can hold, so no two calls step over the same text.
   */
  boolean skipPossiblePattern() {
    if (!atPattern()) {
      return false;
    }
    int open = 0;
    do {
      switch (lexer.spelling()) {
        case "{", "[" -> open++;
        case "}", "]" -> open--;
        case "=" -> {
          return true;
        }
        case ",", ":", ".", "..." -> {}
        default -> {
          if (!lexer.at(Token.WORD) && !lexer.at(Token.STRING) && !lexer.at(Token.NUMBER)) {
            return false;
          }
        }
      }
      lexer.next();
    } while (open > 0);
    return true;
  }

  private void target(List<String> keys) {
    grammar.nesting.enter();
    if (lexer.eat("{")) {
      while (!lexer.eat("}")) {
        property(keys);
        grammar.expectCommaUnlessAt("}");
      }
    } else if (lexer.eat("[")) {
      for (int index = 0; !lexer.eat("]"); index++) {
        if (!lexer.at(",") && !rest(keys)) {
          targetWithDefault(with(keys, Integer.toString(index)));
        }
        grammar.expectCommaUnlessAt("]");
      }
    } else {
      names.put(grammar.identifier("a name"), keys);
    }
    grammar.nesting.leave();
  }

  private void property(List<String> keys) {
    if (rest(keys)) {
      return;
    }
    if (lexer.at(Token.WORD) && !lexer.nextIs(next -> next.at(":"))) {
      targetWithDefault(with(keys, lexer.value()));
      return;
    }
    Key key = grammar.members.key();
    lexer.expect(":");
    if (key instanceof Key.Text text) {
      targetWithDefault(with(keys, text.value()));
    } else if (key instanceof Key.Numeric number) {
      targetWithDefault(with(keys, Literals.number(number.value())));
    } else {
      exact = false;
      targetWithDefault(keys);
    }
  }

  private boolean rest(List<String> keys) {
    if (!lexer.eat("...")) {
      return false;
    }
    exact = false;
    target(keys);
    return true;
  }

  // Some declaration emitters leave a constant default in a pattern. No caller can see it.
  private void targetWithDefault(List<String> keys) {
    target(keys);
    if (grammar.readsCode && lexer.eat("=")) {
      exact = false;
      grammar.skipper.expression();
    }
    exact &= grammar.expressions.initializer() == null;
  }

  private static List<String> with(List<String> keys, String key) {
    List<String> longer = new ArrayList<>(keys);
    longer.add(key);
    return List.copyOf(longer);
  }
}
