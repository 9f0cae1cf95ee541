package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;

/** Finds where a module names what it imports, which GraalJS does not keep. */
public final class ImportSites {
  private ImportSites() {}

  /** Returns the offset of the specifier in the first import or re-export of it, or -1. */
  public static int offsetOf(String specifier, String source) {
    boolean expected = false;
    for (ScriptToken token : ScriptTokenizer.tokenize(source)) {
      if (expected && token.kind() == Kind.STRING && token.value().equals(specifier)) {
        return token.start();
      }
      expected = token.is("from") || token.is("import") || (expected && token.is("("));
    }
    return -1;
  }
}
