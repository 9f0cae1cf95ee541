package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.util.List;
import java.util.Set;

/**
 * Rewrites {@code using} declarations, which Node.js 24 parses and GraalJS does not. Nothing is
 * disposed then, but nearly all of them are in functions that do not run while a package loads.
 */
public final class UsingDeclarations {
  private static final Set<String> OPERATORS =
      Set.of("in", "instanceof", "of", "as", "from", "extends");

  private UsingDeclarations() {}

  /** Returns the source with {@code const} in their place, and all else where it was. */
  public static String asConstants(String source) {
    if (!source.contains("using")) {
      return source;
    }
    List<ScriptToken> tokens = ScriptTokenizer.tokenize(source);
    StringBuilder rewritten = new StringBuilder(source);
    for (int i = 0; i + 1 < tokens.size(); i++) {
      ScriptToken word = tokens.get(i);
      ScriptToken name = tokens.get(i + 1);
      if (word.is("using")
          && name.kind() == Kind.WORD
          && !OPERATORS.contains(name.text())
          && !source.substring(word.end(), name.start()).contains("\n")) {
        rewritten.replace(word.start(), word.end(), "const");
        if (i > 0 && tokens.get(i - 1).is("await")) {
          rewritten.replace(tokens.get(i - 1).start(), tokens.get(i - 1).end(), "     ");
        }
      }
    }
    return rewritten.toString();
  }
}
