package dev.apisnapshot.internal.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One question about recursive types. While a pair is being looked at it is assumed to hold, and
 * all that was concluded from that is dropped if it turns out not to.
 */
final class Assumptions<V> {
  /** Two terms, in order. */
  record Question(Term first, Term second) {}

  private final Map<Question, V> settled;
  private final V holds;
  private final Set<Question> assumed = new HashSet<>();
  private final Deque<Question> inOrder = new ArrayDeque<>();

  /** Takes the answers that depend on no assumption, and adds to them. */
  Assumptions(Map<Question, V> settled, V holds) {
    this.settled = settled;
    this.holds = holds;
  }

  V answer(Term first, Term second, Supplier<V> work) {
    Question question = new Question(first, second);
    V known = settled.get(question);
    if (known != null || !assumed.add(question)) {
      return known != null ? known : holds;
    }
    int mark = inOrder.size();
    inOrder.push(question);
    V answer = work.get();
    boolean held = answer.equals(holds);
    while ((!held || mark == 0) && inOrder.size() > mark) {
      Question concluded = inOrder.pop();
      assumed.remove(concluded);
      if (held) {
        settled.put(concluded, holds);
      }
    }
    if (!held) {
      // What fails although others were assumed to hold fails in any case.
      settled.put(question, answer);
    }
    return answer;
  }
}
