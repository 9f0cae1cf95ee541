package dev.apisnapshot.internal.syntax;

/** The kinds of token. */
public enum Token {
  /** An identifier or a keyword. */
  WORD,
  /** {@code #name}; the value lacks the sign. */
  PRIVATE_NAME,
  /** One character, {@code ...} or {@code =>}. So {@code >>} is two tokens. */
  PUNCTUATION,
  STRING,
  NUMBER,
  /** The value is its decimal digits. */
  BIGINT,
  /** The text of a template up to a substitution. */
  TEMPLATE_PART,
  /** The text of a template up to its closing backtick. */
  TEMPLATE_END,
  END
}
