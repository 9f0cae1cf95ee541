package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a file imports, as far as its text says.
 *
 * @param isCommonJs whether it has no import or export declaration, and uses CommonJS instead
 * @param needsProcessEnv whether it reads {@code process.env} and never asks if there is one
 */
public record ModuleRequests(List<Site> sites, boolean isCommonJs, boolean needsProcessEnv) {
  /**
   * A specifier in a declaration or, if dynamic, in {@code import()} or {@code
   * import.meta.resolve()}.
   */
  public record Site(String specifier, int offset, boolean dynamic) {}

  /** Scans a file's text. */
  public static ModuleRequests in(String source) {
    List<ScriptToken> tokens = ScriptTokenizer.tokenize(source);
    List<Site> sites = new ArrayList<>();
    boolean declares = false;
    boolean readsEnv = false;
    boolean asksForProcess = false;
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      if (token.kind() != Kind.WORD || (i > 0 && tokens.get(i - 1).is("."))) {
        continue;
      }
      TokenCursor cursor = new TokenCursor(tokens, i);
      if (token.depth() == 0 && cursor.eat("import $string", "from $string")) {
        sites.add(new Site(cursor.captured(), tokens.get(i + 1).start(), false));
        declares = true;
      } else if (cursor.eat("import (", "import . meta . resolve (")) {
        ScriptToken argument =
            tokens.get(Math.min(i + (tokens.get(i + 1).is("(") ? 2 : 6), tokens.size() - 1));
        if (cursor.eat("$string )", "$string ,")) {
          sites.add(new Site(cursor.captured(), argument.start(), true));
        } else if (argument.text().matches("`[^`$\\\\]*`")) {
          sites.add(new Site(argument.text().replace("`", ""), argument.start(), true));
        }
      }
      readsEnv |= cursor.eat("process . env");
      asksForProcess |= cursor.eat("typeof process", "globalThis . process", "import process");
      declares |= token.depth() == 0 && token.is("export");
    }
    return new ModuleRequests(
        sites,
        !declares && FreeWords.anyIn(source, Set.of("module", "exports", "require")),
        readsEnv && !asksForProcess);
  }
}
