package dev.apisnapshot.internal.files;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Every answer that one {@link InputFiles} has given. It is thread-safe. */
final class InputLog {
  /** What can be asked. Those that lead to other file systems come first. */
  enum Ask {
    NEIGHBOUR('n'),
    RESOURCE('r'),
    RESOURCE_NAME('m'),
    WORKSPACE('w'),
    KIND('k'),
    REAL_PATH('p'),
    LISTING('l'),
    CONTENT('c');

    final char letter;

    Ask(char letter) {
      this.letter = letter;
    }

    static Ask of(char letter) {
      for (Ask ask : values()) {
        if (ask.letter == letter) {
          return ask;
        }
      }
      throw new IllegalArgumentException("No question has the letter " + letter);
    }

    /** Returns whether the subject is a name, and the answer an optional path. */
    boolean isByName() {
      return this == NEIGHBOUR || this == RESOURCE;
    }
  }

  private final Map<Ask, Map<Object, Object>> answers = new EnumMap<>(Ask.class);
  private volatile boolean whole;

  /** Creates a log; one that is not to be kept notes nothing. */
  InputLog(boolean kept) {
    whole = kept;
    for (Ask ask : Ask.values()) {
      answers.put(ask, new ConcurrentHashMap<>());
    }
  }

  <T> T note(Ask ask, Object subject, T answer) {
    if (whole) {
      Object earlier = answersTo(ask).putIfAbsent(subject, answer);
      if (earlier != null && !earlier.equals(answer)) {
        spoil();
      }
    }
    return answer;
  }

  byte[] noteContent(Object file, byte[] content) {
    if (whole) {
      note(Ask.CONTENT, file, new Digest().add(content).finish());
    }
    return content;
  }

  void addAll(InputLog other) {
    other.answers.forEach(
        (ask, given) -> given.forEach((subject, answer) -> note(ask, subject, answer)));
  }

  /** Gives up, because a question failed or an answer changed during the run. */
  void spoil() {
    whole = false;
  }

  boolean isWhole() {
    return whole;
  }

  Map<Object, Object> answersTo(Ask ask) {
    return answers.getOrDefault(ask, Map.of());
  }
}
