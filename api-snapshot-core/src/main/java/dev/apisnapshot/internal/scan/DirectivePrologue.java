package dev.apisnapshot.internal.scan;

import java.util.HashSet;
import java.util.Set;

/** The strings that stand alone at the top of a script, such as {@code "use client"}. */
public final class DirectivePrologue {
  private DirectivePrologue() {}

  /** Returns them as written, without their quotes. */
  public static Set<String> of(String script) {
    Set<String> found = new HashSet<>();
    ScriptTokenizer tokens = new ScriptTokenizer(script);
    ScriptToken token = tokens.next();
    while (token != null && token.kind() == ScriptToken.Kind.STRING && token.text().length() > 1) {
      ScriptToken next = tokens.next();
      if (next != null && continuesExpression(next)) {
        break;
      }
      found.add(token.text().substring(1, token.text().length() - 1));
      token = next != null && next.is(";") ? tokens.next() : next;
    }
    return found;
  }

  private static boolean continuesExpression(ScriptToken token) {
    return token.kind() == ScriptToken.Kind.PUNCTUATION
        && !Set.of(";", "{", "!", "~", "++", "--", "@").contains(token.text());
  }
}
