package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.util.Set;

/**
 * Tells an ES module from a script by its tokens, for files whose name and package.json do not say.
 * It looks for {@code import} and {@code export} declarations and for {@code import.meta}.
 */
public final class ModuleSyntax {
  private static final Set<String> EXPORTABLE =
      Set.of("{", "*", "default", "const", "let", "var", "function", "async", "class");

  private ModuleSyntax() {}

  /** Reads no further than the first sign of a module, and keeps no token. */
  public static boolean isIn(String source) {
    ScriptTokenizer tokens = new ScriptTokenizer(source);
    String keyword = "";
    boolean afterDot = false;
    for (ScriptToken token = tokens.next(); token != null; token = tokens.next()) {
      if ((keyword.equals("export") && EXPORTABLE.contains(token.text()))
          || (keyword.equals("import") && followsImport(token))) {
        return true;
      }
      keyword = afterDot ? "" : token.text();
      afterDot = token.is(".");
    }
    return false;
  }

  private static boolean followsImport(ScriptToken token) {
    boolean startsClause =
        token.is("{") || token.is("*") || token.kind() == Kind.STRING || token.kind() == Kind.WORD;
    return token.is(".") || (token.depth() == 0 && startsClause);
  }
}
