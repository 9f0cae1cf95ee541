package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses a declaration file by recursive descent, with one class for each area of the grammar.
 *
 * <p>Nothing that has been parsed is parsed again. Choices are made by looking a few tokens ahead;
 * only {@link SignatureParser#atFunctionType} looks further, over one destructuring pattern.
 */
public final class DeclarationParser {
  private static final String REMEDY =
      "Correct the declaration, or build the package again. tsc reports syntax errors in detail.";

  private static final Pattern SOURCE_NAME = Pattern.compile("\\.[cm]?ts$");
  private static final Pattern DECLARATIONS_NAME = Pattern.compile("\\.d\\.(?:[^./]+\\.)?[cm]?ts$");

  private DeclarationParser() {}

  /**
   * Returns the file's tree, or throws an {@link dev.apisnapshot.result.ApiSnapshotException} that
   * gives the line and column of the first thing that is not declaration syntax.
   */
  public static SourceFile parse(String text, String displayName) {
    return parse(text, displayName, /* keepsComments= */ true, /* readsCode= */ false);
  }

  /**
   * Parses a file of a package. A TypeScript source that holds code gives the declarations that tsc
   * would write for it, with {@link Name.Inferred} where only the compiler knows a type.
   *
   * @param keepsComments whether each {@link Doc} has its text, which may be most of the file
   */
  public static SourceFile parseFile(String text, String displayName, boolean keepsComments) {
    try {
      return parse(text, displayName, keepsComments, /* readsCode= */ false);
    } catch (ApiSnapshotException notDeclarations) {
      if (!SOURCE_NAME.matcher(displayName).find()
          || DECLARATIONS_NAME.matcher(displayName).find()) {
        throw notDeclarations;
      }
      return AssignedProperties.marked(
          parse(text, displayName, keepsComments, /* readsCode= */ true), text);
    }
  }

  private static SourceFile parse(
      String text, String displayName, boolean keepsComments, boolean readsCode) {
    Lexer lexer = new Lexer(text, displayName, REMEDY);
    List<SourceFile.Directive> directives = Directives.before(lexer);
    return new SourceFile(directives, new Grammar(lexer, keepsComments, readsCode).file());
  }
}
