package dev.apisnapshot.internal.syntax;

import java.util.Set;

/** Which texts JavaScript accepts as names. */
public final class Identifiers {
  private static final Set<String> KEYWORDS =
      words(
          "break case catch class const continue debugger default delete do else enum export"
              + " extends false finally for function if import in instanceof new null return super"
              + " switch this throw true try typeof var void while with");
  private static final Set<String> RESERVED_IN_MODULES =
      words(
          "arguments await eval implements interface let package private protected public static"
              + " yield");
  private static final Set<String> TYPE_OPERATORS = words("infer keyof readonly unique");
  private static final Set<String> PRIMITIVE_TYPES =
      words("any bigint boolean intrinsic never number object string symbol undefined unknown");
  private static final int ZERO_WIDTH_NON_JOINER = 0x200c;
  private static final int ZERO_WIDTH_JOINER = 0x200d;
  // Java takes it for a letter; Unicode's rules for identifiers do not.
  private static final int VERTICAL_TILDE = 0x2e2f;

  private Identifiers() {}

  /** Whether the text may follow a dot. Reserved words may. */
  public static boolean isIdentifierName(String text) {
    return !text.isEmpty()
        && isStart(text.codePointAt(0))
        && text.codePoints().allMatch(Identifiers::isPart);
  }

  /** Whether the lexer reads the text as one word, under which a declaration file may declare. */
  public static boolean isIdentifier(String text) {
    return !text.isEmpty()
        && !isKeyword(text)
        && (isStart(text.codePointAt(0)) || isNewerThanThisJdk(text.codePointAt(0)))
        && text.codePoints().allMatch(c -> isPart(c) || isNewerThanThisJdk(c));
  }

  /** Whether a module cannot declare this name; {@code eval} and {@code arguments} count. */
  public static boolean isReservedWord(String text) {
    return KEYWORDS.contains(text) || RESERVED_IN_MODULES.contains(text);
  }

  /** Whether the word is reserved even outside strict mode, and so in a declaration file. */
  public static boolean isKeyword(String text) {
    return KEYWORDS.contains(text);
  }

  /** Whether the word, which is not reserved, is still no name where a type starts. */
  public static boolean startsOtherType(String word, boolean qualifies) {
    return TYPE_OPERATORS.contains(word) || (!qualifies && PRIMITIVE_TYPES.contains(word));
  }

  static boolean isStart(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
    }
    return c != VERTICAL_TILDE && Character.isUnicodeIdentifierStart(c);
  }

  static boolean isPart(int c) {
    if (c < 0x80) {
      return isStart(c) || (c >= '0' && c <= '9');
    }
    if (Character.isIdentifierIgnorable(c)) {
      return c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER;
    }
    return c != VERTICAL_TILDE && Character.isUnicodeIdentifierPart(c);
  }

  // TypeScript knows letters that JDK 17 does not, and outside strings nothing else would be valid.
  static boolean isNewerThanThisJdk(int c) {
    return c >= 0x80 && !Character.isDefined(c);
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
