package dev.apisnapshot.internal.scan;

import java.util.ArrayList;
import java.util.List;

/** Finds what a script imports or requires by a literal name, and cannot do without. */
public final class NeededModules {
  private NeededModules() {}

  /** A specifier, and whether it is required rather than imported. */
  public record Need(String specifier, boolean required) {}

  /** Leaves out what the script is ready to miss: in a {@code try}, or before a {@code catch}. */
  public static List<Need> in(String source) {
    List<ScriptToken> tokens = ScriptTokenizer.tokenize(source);
    List<Need> needs = new ArrayList<>();
    boolean hasOwnRequire = false;
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      if (token.kind() != ScriptToken.Kind.WORD || (i > 0 && tokens.get(i - 1).is("."))) {
        continue;
      }
      TokenCursor cursor = new TokenCursor(tokens, i);
      if (cursor.eat("try {")) {
        i = endOfBlock(tokens, i + 2, token.depth());
      } else if (token.depth() == 0 && cursor.eat("import $string", "from $string")) {
        needs.add(new Need(cursor.captured(), false));
      } else if (cursor.eat("import ( $string )", "require ( $string )")) {
        String specifier = cursor.captured();
        if (!cursor.eat(". catch")) {
          needs.add(new Need(specifier, token.is("require")));
        }
      } else {
        // A bundle hands each module a require of its own, which reads no file.
        hasOwnRequire |=
            cursor.eat("require , module", "require ) {", "require ) = >", "require ) =>");
      }
    }
    return hasOwnRequire ? needs.stream().filter(need -> !need.required()).toList() : needs;
  }

  private static int endOfBlock(List<ScriptToken> tokens, int start, int depth) {
    int at = start;
    while (at < tokens.size() && tokens.get(at).depth() > depth) {
      at++;
    }
    return at - 1;
  }
}
