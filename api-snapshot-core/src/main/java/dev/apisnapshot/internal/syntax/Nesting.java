package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;

/** Keeps the tree of one text within the large stack on which it is read, bound and printed. */
public final class Nesting {
  private static final int MOST_LEVELS = 1000;

  /** A chain, such as {@code A[][]}, is read in a loop but gives a tree as deep as it is long. */
  private static final int MOST_LINKS = 5000;

  private final Lexer lexer;
  private final String remedy;
  private int levels;

  /** The most links that lie on one way down through the open chain. */
  private int links;

  public Nesting(Lexer lexer, String remedy) {
    this.lexer = lexer;
    this.remedy = remedy;
  }

  /** Starts a rule that can contain itself; {@link #leave} ends it. */
  public void enter() {
    if (++levels > MOST_LEVELS) {
      throw tooLarge("This is nested too deeply: more than " + MOST_LEVELS + " levels.");
    }
  }

  public void leave() {
    levels--;
  }

  /**
   * Returns the error for a thread with the JVM's default stack, which may end before the limit.
   */
  public ApiSnapshotException outOfStack() {
    return tooLarge("This is nested too deeply.");
  }

  /** Call this before a chain's first operand, and give the result to {@link #endChain}. */
  int startChain() {
    int beside = links;
    links = 0;
    return beside;
  }

  /** Chains within the operands count too, or their lengths would multiply with the levels. */
  void endChain(int beside, int length) {
    if (links + length > MOST_LINKS) {
      throw tooLarge("This chain has more than " + MOST_LINKS + " links.");
    }
    links = Math.max(beside, links + length);
  }

  private ApiSnapshotException tooLarge(String cause) {
    return lexer.error(lexer.position(), cause, remedy);
  }
}
