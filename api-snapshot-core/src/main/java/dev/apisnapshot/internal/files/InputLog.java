package dev.apisnapshot.internal.files;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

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

  record Question(Ask ask, Object subject) {}

  /** A name with a dot in front is that of a tool's settings. */
  private static final Pattern CODE = Pattern.compile("(?s)[^.].*\\.([cm]?js|[cm]?ts|tsx)");

  private static final int ON_NO_TRAIL = -1;

  private final Map<Question, Integer> numbers = new ConcurrentHashMap<>();
  private final AtomicInteger nextNumber = new AtomicInteger();
  private volatile Trail strays = new Trail();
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

  /** Adds a question to the thread's trail, whether a memo or the disk answers it. */
  void trace(Ask ask, Path path) {
    int number = whole ? numberOf(new Question(ask, path)) : ON_NO_TRAIL;
    if (number != ON_NO_TRAIL) {
      Trail.currentOr(strays).add(number);
    }
  }

  int numberOf(Question question) {
    return numbers.computeIfAbsent(
        question, it -> isAboutCode(it) ? nextNumber.getAndIncrement() : ON_NO_TRAIL);
  }

  /** Returns whether it asks for a script or declaration file, or whether there is one. */
  static boolean isAboutCode(Question question) {
    return (question.ask() == Ask.CONTENT || question.ask() == Ask.KIND)
        && question.subject() instanceof Path path
        && CODE.matcher(SlashPaths.name(path)).matches();
  }

  /** Returns what was asked by threads that were on no trail. */
  Trail strays() {
    return strays;
  }

  void forgetStrays() {
    strays = new Trail();
  }

  /** Returns whether this has all answers of the other. */
  boolean includes(InputLog other) {
    return other.answers.entrySet().stream()
        .allMatch(it -> answersTo(it.getKey()).entrySet().containsAll(it.getValue().entrySet()));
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
