package dev.apisnapshot.internal.types;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whether one type is assignable to another. */
public sealed interface Answer {

  /** It is. */
  enum Yes implements Answer {
    YES
  }

  /**
   * It is not, since {@code source} does not fit {@code target}.
   *
   * @param path the keys of the members that lead there, outermost first
   */
  record No(List<Term> path, Term source, Term target) implements Answer {}

  /** It cannot be told. */
  record Unknown(Obstacle obstacle) implements Answer {}

  static Answer yes() {
    return Yes.YES;
  }

  static Answer of(boolean holds, Term source, Term target) {
    return holds ? yes() : no(source, target);
  }

  static Answer no(Term source, Term target) {
    return new No(List.of(), source, target);
  }

  /** Returns the first no, or else the first unknown, or else yes. */
  static <T> Answer all(Iterable<T> items, Function<T, Answer> ask) {
    Answer answer = yes();
    for (T item : items) {
      answer = answer.and(() -> ask.apply(item));
      if (answer.isNo()) {
        break;
      }
    }
    return answer;
  }

  /** Returns the first yes, or else the first unknown, or else {@code otherwise}. */
  static <T> Answer any(Iterable<T> items, Function<T, Answer> ask, Answer otherwise) {
    Answer answer = otherwise;
    for (T item : items) {
      answer = answer.or(() -> ask.apply(item));
      if (answer.isYes()) {
        break;
      }
    }
    return answer;
  }

  default boolean isYes() {
    return this instanceof Yes;
  }

  default boolean isNo() {
    return this instanceof No;
  }

  default Answer and(Supplier<Answer> next) {
    if (isNo()) {
      return this;
    }
    Answer other = next.get();
    return isYes() || other.isNo() ? other : this;
  }

  default Answer or(Supplier<Answer> next) {
    if (isYes()) {
      return this;
    }
    Answer other = next.get();
    return other.isYes() || (isNo() && !other.isNo()) ? other : this;
  }

  /** Returns this as the answer for the object that has the member. */
  default Answer below(Term key) {
    return this instanceof No it
        ? new No(Stream.concat(Stream.of(key), it.path.stream()).toList(), it.source, it.target)
        : this;
  }
}
