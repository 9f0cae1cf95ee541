package dev.apisnapshot.internal.syntax;

import java.util.List;

/**
 * Parses a declaration file by recursive descent, with one class for each area of the grammar.
 *
 * <p>Nothing that has been parsed is parsed again. Choices are made by looking a few tokens ahead;
 * only {@link SignatureParser#atFunctionType} looks further, over one destructuring pattern.
 */
public final class DeclarationParser {
  private static final String REMEDY =
      "Correct the declaration, or build the package again. tsc reports syntax errors in detail.";

  private DeclarationParser() {}

  /**
   * Returns the file's tree, or throws an {@link dev.apisnapshot.result.ApiSnapshotException} that
   * gives the line and column of the first thing that is not declaration syntax.
   */
  public static SourceFile parse(String text, String displayName) {
    Lexer lexer = new Lexer(text, displayName, REMEDY);
    List<SourceFile.Directive> directives = Directives.before(lexer);
    return new SourceFile(directives, new Grammar(lexer).file());
  }
}
