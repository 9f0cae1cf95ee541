package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Reads JavaScript's tokens, but for regular expressions, one at a time as a parser asks for them.
 * A new lexer stands on the first token. Keywords are words like any other.
 */
public final class Lexer {
  private static final String PUNCTUATION_CHARACTERS = "{}()[]<>.,;:?!~+-*/%&|^=@";
  private static final String[] PUNCTUATION = new String[0x80];
  private static final int LONGEST_QUOTED_TOKEN = 40;

  static {
    PUNCTUATION_CHARACTERS.chars().forEach(c -> PUNCTUATION[c] = Character.toString(c).intern());
  }

  private final Cursor cursor;
  private final TextScanner texts;
  private final NumberScanner numbers;
  private final Suppressions suppressions;

  /** A tree holds one string for each word, however often it stands in the text. */
  private final Map<String, String> words = new HashMap<>();

  private Token token = Token.END;
  private String value = "";
  // The value of punctuation or of a word without escapes, and otherwise empty.
  private String spelling = "";
  private int start;
  private int line;
  private int lineStart;
  // Where the previous token ends. Scanning from there gives this token again.
  private int gapStart;
  private int gapLine;
  private int gapLineStart;

  /** A token to come back to; not the continuation of a template. */
  public record Mark(int offset, int line, int lineStart) {}

  /** Creates a lexer whose errors name the file and end with the remedy. */
  public Lexer(String text, String displayName, String remedy) {
    cursor = new Cursor(text, displayName, remedy);
    texts = new TextScanner(cursor);
    numbers = new NumberScanner(cursor);
    suppressions = new Suppressions(text);
    next();
  }

  public Token token() {
    return token;
  }

  /** Returns the token's text, with escapes resolved and without quotes. */
  public String value() {
    return value;
  }

  /** Returns what {@link #at(String)} compares with; it is empty for literals. */
  public String spelling() {
    return spelling;
  }

  public double number() {
    return Double.parseDouble(value);
  }

  public BigInteger bigInt() {
    return new BigInteger(value);
  }

  public Position position() {
    return new Position(line, start - lineStart + 1, suppressions.at(line));
  }

  public boolean lineBreakBefore() {
    return line != gapLine;
  }

  /** Returns the comments between the previous token and this one. */
  public List<Comment> commentsBefore() {
    if (start - gapStart < 2) {
      return List.of();
    }
    int end = cursor.offset;
    int endLine = cursor.line;
    int endLineStart = cursor.lineStart;
    List<Comment> comments = new ArrayList<>(1);
    cursor.moveTo(gapStart, gapLine, gapLineStart);
    cursor.skipTrivia(comments);
    cursor.moveTo(end, endLine, endLineStart);
    return comments;
  }

  /** Whether the comment, one of {@link #commentsBefore}, starts on the previous token's line. */
  boolean trailsPreviousToken(Comment comment) {
    return comment.position().line() == gapLine && (gapLine > 1 || gapStart > gapLineStart);
  }

  public boolean at(Token kind) {
    return token == kind;
  }

  /** Whether the token is this word or punctuation. */
  public boolean at(String text) {
    return spelling.equals(text);
  }

  /** Steps over the token if it is this word or punctuation. */
  public boolean eat(String text) {
    if (!at(text)) {
      return false;
    }
    next();
    return true;
  }

  /** Steps over this word or punctuation, or throws. */
  public void expect(String text) {
    if (!eat(text)) {
      throw expected("'" + text + "'");
    }
  }

  /** Returns the value of a token of this kind and steps over it, or throws "Expected what". */
  public String take(Token kind, String what) {
    if (token != kind) {
      throw expected(what);
    }
    String taken = value;
    next();
    return taken;
  }

  /** Whether the character follows the token at once, as in an operator of several. */
  boolean touches(char c) {
    return cursor.peek() == c;
  }

  /** Runs the test from the next token on, and comes back to this one. */
  public boolean nextIs(Predicate<Lexer> test) {
    Mark here = mark();
    next();
    boolean result = test.test(this);
    reset(here);
    return result;
  }

  public Mark mark() {
    return new Mark(gapStart, gapLine, gapLineStart);
  }

  public void reset(Mark mark) {
    cursor.moveTo(mark.offset(), mark.line(), mark.lineStart());
    next();
  }

  /** Steps to the next token. */
  public void next() {
    gapStart = cursor.offset;
    gapLine = cursor.line;
    gapLineStart = cursor.lineStart;
    cursor.skipTrivia(null);
    start = cursor.offset;
    line = cursor.line;
    lineStart = cursor.lineStart;
    if (suppressions.possible() && lineBreakBefore()) {
      suppressions.note(commentsBefore(), line, gapStart == 0);
    }
    spelling = "";
    int c = cursor.peek();
    if (texts.atWord()) {
      set(Token.WORD, words.computeIfAbsent(texts.word(), word -> word));
      spelling = value.length() == cursor.offset - start ? value : "";
    } else if (numbers.atNumber()) {
      scanNumber();
    } else if (c == '\'' || c == '"') {
      set(Token.STRING, texts.string());
    } else if (c == '`') {
      scanTemplate();
    } else if (c == Cursor.END) {
      set(Token.END, "");
    } else if (cursor.eat('#') && texts.atWord()) {
      set(Token.PRIVATE_NAME, texts.word());
    } else {
      scanPunctuation(c);
    }
  }

  /** Reads the brace that ends a substitution again, as the template's next text. */
  public void continueTemplate() {
    if (!at("}")) {
      throw expected("'}'");
    }
    cursor.offset = start;
    spelling = "";
    scanTemplate();
  }

  /** Reads a slash again, as the start of a regular expression, and steps over all of that. */
  void skipRegularExpression() {
    boolean inClass = false;
    for (int c = cursor.peek(); c != '/' || inClass; c = cursor.peek()) {
      if (c == Cursor.END || Cursor.isLineBreak(c)) {
        throw error("This regular expression is never closed.");
      }
      inClass = c == '[' || (inClass && c != ']');
      cursor.offset += c == '\\' && cursor.peek(1) != Cursor.END ? 2 : 1;
    }
    do {
      cursor.offset++;
    } while (cursor.peek() >= 'a' && cursor.peek() <= 'z');
    next();
  }

  /** Returns the error "Expected what, but found this token". */
  public ApiSnapshotException expected(String what) {
    return error("Expected " + what + ", but found " + describeToken() + ".");
  }

  /** Returns an error at this token. */
  public ApiSnapshotException error(String cause) {
    return cursor.error(position(), cause);
  }

  public ApiSnapshotException error(Position position, String cause) {
    return cursor.error(position, cause);
  }

  public ApiSnapshotException error(Position position, String cause, String remedy) {
    return cursor.error(position, cause, remedy);
  }

  private void set(Token kind, String text) {
    token = kind;
    value = text;
  }

  private void scanNumber() {
    String number = numbers.number();
    if (number.endsWith("n")) {
      set(Token.BIGINT, number.substring(0, number.length() - 1));
    } else {
      set(Token.NUMBER, number);
    }
  }

  private void scanTemplate() {
    String text = texts.templateText();
    if (cursor.eat('`')) {
      set(Token.TEMPLATE_END, text);
    } else {
      cursor.offset += "${".length();
      set(Token.TEMPLATE_PART, text);
    }
  }

  private void scanPunctuation(int c) {
    if (c >= PUNCTUATION.length || PUNCTUATION[c] == null) {
      int codePoint = cursor.text.codePointAt(start);
      throw error(
          codePoint > ' ' && codePoint < 0x7f
              ? "Unexpected character '" + (char) c + "'."
              : String.format(Locale.ROOT, "Unexpected character U+%04X.", codePoint));
    }
    if (cursor.peek(1) == c) {
      cursor.rejectConflictMarker();
    }
    if (c == '=' && cursor.peek(1) == '>') {
      spelling = "=>";
    } else if (c == '.' && cursor.text.startsWith("...", start)) {
      spelling = "...";
    } else {
      spelling = PUNCTUATION[c];
    }
    cursor.offset += spelling.length();
    set(Token.PUNCTUATION, spelling);
  }

  private String describeToken() {
    return switch (token) {
      case END -> "the end of the file";
      case STRING -> "a string";
      case TEMPLATE_PART, TEMPLATE_END -> "a template";
      default -> {
        int end = Math.min(cursor.offset, start + LONGEST_QUOTED_TOKEN);
        yield "'" + cursor.text.substring(start, end) + "'";
      }
    };
  }
}
