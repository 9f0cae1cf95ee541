package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Recognises the ways of exporting that Node.js recognises, and no others. Like Node.js it knows
 * nothing of scopes or dead code, which compilers rely on: {@code 0 && (module.exports = {a})}.
 */
final class ExportDetector {
  private static final String[] EXPORTS = {"exports", "module . exports"};

  private final List<ScriptToken> tokens;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> reexports = new LinkedHashSet<>();
  private final Map<String, String> requiredInto = new HashMap<>();

  ExportDetector(List<ScriptToken> tokens) {
    this.tokens = tokens;
  }

  CommonJsExports detect() {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).kind() == Kind.WORD) {
        startAt(i);
      }
    }
    names.removeIf(name -> !StandardCharsets.UTF_8.newEncoder().canEncode(name));
    return new CommonJsExports(names, List.copyOf(reexports));
  }

  private void startAt(int index) {
    ScriptToken word = tokens.get(index);
    boolean atTop = word.depth() == 0;
    TokenCursor rest = new TokenCursor(tokens, index + 1);
    if (atTop && (word.is("__export") || word.is("__exportStar"))) {
      helperCall(rest);
    }
    if (index > 0 && tokens.get(index - 1).is(".") && tokens.get(index - 1).end() == word.start()) {
      return;
    }
    if (word.is("exports")) {
      member(rest);
    } else if (word.is("module") && rest.eat(". exports")) {
      if (eatEquals(rest)) {
        replacement(rest);
      } else {
        member(rest);
      }
    } else if (word.is("Object")) {
      if (rest.eat(". defineProperty (")) {
        definition(rest);
      } else if (atTop && rest.eat(". keys ( $word ) . forEach ( function (")) {
        copyLoop(rest);
      }
    } else if (atTop && (word.is("var") || word.is("let") || word.is("const"))) {
      declaration(rest);
    }
  }

  /** Node.js looks at one character, so a comparison passes for an assignment. */
  private static boolean eatEquals(TokenCursor at) {
    return at.eat("=", "==", "===", "=>");
  }

  private void member(TokenCursor at) {
    if (at.eat(". $word", "[ $string ]") && eatEquals(at)) {
      names.add(at.captured());
    }
  }

  private void replacement(TokenCursor at) {
    reexports.clear();
    if (at.eat("{")) {
      boolean understood;
      do {
        understood = property(at);
      } while (understood && at.eat(","));
    } else {
      reexport(at);
    }
  }

  private boolean property(TokenCursor at) {
    if (at.eat("...")) {
      return at.isAdjacent() && (reexport(at) || at.eat("$word"));
    }
    if (at.eat("get $word (", "get $string (")) {
      return false;
    }
    boolean isWord = at.eat("$word");
    if (!isWord && !at.eat("$string")) {
      return false;
    }
    String name = at.captured();
    if (!at.eat(":")) {
      if (isWord) {
        names.add(name);
      }
      return isWord;
    }
    boolean required = reexport(at);
    if (!required && !at.eat("$word")) {
      return false;
    }
    names.add(name);
    return !required && at.isAdjacent();
  }

  private boolean reexport(TokenCursor at) {
    boolean found = at.eat("require ( $string )");
    if (found) {
      reexports.add(at.captured());
    }
    return found;
  }

  private void helperCall(TokenCursor at) {
    if (at.isAdjacent() && at.eat("(") && at.isAdjacent()) {
      reexport(at);
    }
  }

  private void definition(TokenCursor at) {
    if (at.eat(EXPORTS) && at.eat(", $string , {")) {
      String name = at.captured();
      if (at.skip("enumerable : true ,") && (at.eat("value :") || plainGetter(at))) {
        names.add(name);
      }
    }
  }

  /** Only a getter that merely passes a value on is safe to call on import. */
  private static boolean plainGetter(TokenCursor at) {
    return getterHead(at) && at.eat("$word") && at.skip(". $word", "[ $string ]") && getterTail(at);
  }

  private static boolean getterHead(TokenCursor at) {
    return at.eat("get : function $word", "get : function", "get") && at.eat("( ) { return");
  }

  private static boolean getterTail(TokenCursor at) {
    return at.skip(";") && at.eat("}") && at.skip(",") && at.eat("} )");
  }

  private void declaration(TokenCursor at) {
    if (at.eat("$word =")) {
      String variable = at.captured();
      if (at.skip("_interopRequireWildcard (") && at.eat("require ( $string )")) {
        requiredInto.put(variable, at.captured());
      }
    }
  }

  /** Reads the loop that Babel and Rollup write for {@code export *}. */
  private void copyLoop(TokenCursor at) {
    String specifier = requiredInto.get(at.captured());
    if (specifier != null
        && at.eat("$word ) {")
        && copyGuard(at)
        && copy(at)
        && at.skip(";")
        && at.eat("} )")) {
      reexports.add(specifier);
    }
  }

  private static boolean copyGuard(TokenCursor at) {
    if (at.eat("if ( $word !== 'default'")) {
      return at.eat(")")
          || (at.eat("&& !")
              && (ownKeyTest(at) || at.eat("$word . hasOwnProperty ( $word )"))
              && at.eat(")"));
    }
    if (!at.eat("if ( $word === 'default' || $word === '__esModule' ) return")) {
      return false;
    }
    at.skip(";");
    while (at.eat("if (")) {
      if (!((ownKeyTest(at) || sameValueTest(at)) && at.eat(") return") && at.skip(";"))) {
        return false;
      }
    }
    return true;
  }

  private static boolean ownKeyTest(TokenCursor at) {
    return at.eat("Object . prototype . hasOwnProperty", "Object . hasOwnProperty")
        && at.eat(". call ( $word , $word )");
  }

  private static boolean sameValueTest(TokenCursor at) {
    return at.eat("$word in")
        && at.eat(EXPORTS)
        && at.eat("&&")
        && at.eat(EXPORTS)
        && at.eat("[ $word ] === $word [ $word ]");
  }

  private static boolean copy(TokenCursor at) {
    if (at.eat(EXPORTS)) {
      return at.eat("[ $word ] = $word [ $word ]");
    }
    return at.eat("Object . defineProperty (")
        && at.eat(EXPORTS)
        && at.eat(", $word , { enumerable : true ,")
        && getterHead(at)
        && at.eat("$word [ $word ]")
        && getterTail(at);
  }
}
