package dev.apisnapshot.internal.scan;

import dev.apisnapshot.internal.scan.ScriptToken.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Matches tokens against patterns. A pattern lists spellings with spaces between them, where {@code
 * $word} and {@code $string} take any token of that kind, and {@code 'text'} takes a string in
 * either kind of quotes.
 */
final class TokenCursor {
  private static final Map<String, List<String>> SPLIT_PATTERNS = new ConcurrentHashMap<>();

  private final List<ScriptToken> tokens;
  private int index;
  private String captured = "";

  TokenCursor(List<ScriptToken> tokens, int index) {
    this.tokens = tokens;
    this.index = index;
  }

  /** Moves past the first of the patterns that matches here, if any does. */
  boolean eat(String... patterns) {
    for (String pattern : patterns) {
      if (eatAll(SPLIT_PATTERNS.computeIfAbsent(pattern, key -> List.of(key.split(" "))))) {
        return true;
      }
    }
    return false;
  }

  /** Moves past a pattern that may be absent. It is always true, so that it fits in a chain. */
  boolean skip(String... patterns) {
    eat(patterns);
    return true;
  }

  /** Returns the value of the last {@code $word} or {@code $string} that was eaten. */
  String captured() {
    return captured;
  }

  /** Returns whether the next token follows the previous one with nothing between them. */
  boolean isAdjacent() {
    return index < tokens.size() && tokens.get(index - 1).end() == tokens.get(index).start();
  }

  private boolean eatAll(List<String> parts) {
    if (index + parts.size() > tokens.size()) {
      return false;
    }
    ScriptToken capture = null;
    for (int i = 0; i < parts.size(); i++) {
      ScriptToken token = tokens.get(index + i);
      if (!matches(parts.get(i), token)) {
        return false;
      }
      capture = parts.get(i).startsWith("$") ? token : capture;
    }
    captured = capture == null ? captured : capture.value();
    index += parts.size();
    return true;
  }

  private static boolean matches(String part, ScriptToken token) {
    return switch (part) {
      case "$word" -> token.kind() == Kind.WORD;
      case "$string" -> token.kind() == Kind.STRING;
      default ->
          part.startsWith("'")
              ? token.kind() == Kind.STRING && part.equals("'" + token.value() + "'")
              : token.is(part);
    };
  }
}
