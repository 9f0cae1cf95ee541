package dev.apisnapshot.internal.files;

import dev.apisnapshot.internal.files.InputLog.Ask;
import dev.apisnapshot.internal.files.InputLog.Question;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How the files answer the questions of a {@link Transcript} today. */
public final class Recheck {
  private final List<Question> questions;
  private final InputLog today;
  private final BitSet changed;
  private final BitSet ofCode;

  /** By index, the numbers that each log has given to the questions which it adopted. */
  private final Map<InputLog, Map<Integer, Integer>> numbers = new HashMap<>();

  /**
   * Creates the result.
   *
   * @param changed the indexes of the questions that get another answer
   * @param ofCode those of the questions that were, and are, about a script or declaration file
   */
  Recheck(List<Question> questions, InputLog today, BitSet changed, BitSet ofCode) {
    this.questions = questions;
    this.today = today;
    this.changed = changed;
    this.ofCode = ofCode;
  }

  /** Returns whether no answer has changed, and this run has so far asked nothing else. */
  public boolean holdsFor(InputFiles inUse) {
    return changed.isEmpty() && inUse.log().isWhole() && today.includes(inUse.log());
  }

  /** Returns whether none of these questions gets another answer. */
  public boolean holdsFor(BitSet trail) {
    return !changed.intersects(trail);
  }

  /** Returns whether the answers on which all work depends, whatever its trail, are the same. */
  public boolean onlyCodeChanged(InputFiles inUse) {
    // What an overlay shows may depend on which other files there are.
    return changed.stream()
        .allMatch(
            at ->
                ofCode.get(at) && (questions.get(at).ask() == Ask.CONTENT || !inUse.hasOverlay()));
  }

  /** Returns whether a question about a script gets another answer. */
  public boolean anyScriptChanged() {
    return changed.stream()
        .anyMatch(at -> ofCode.get(at) && questions.get(at).subject().toString().endsWith("js"));
  }

  /** Makes all answers part of this run's own transcript, since it builds on them. */
  public void adoptAll(InputFiles inUse) {
    inUse.log().addAll(today);
  }

  /** Likewise for the answers that count for all work. */
  public void adoptCommon(InputFiles inUse) {
    for (int at = ofCode.nextClearBit(0); at < questions.size(); at = ofCode.nextClearBit(at + 1)) {
      adopt(questions.get(at), inUse.log());
    }
  }

  /** Likewise for the answers of one trail, which is returned as one of this run. */
  public synchronized Trail adopt(BitSet trail, InputFiles inUse) {
    Trail adopted = new Trail();
    InputLog log = inUse.log();
    Map<Integer, Integer> known = numbers.computeIfAbsent(log, unused -> new HashMap<>());
    for (int at = trail.nextSetBit(0); at >= 0; at = trail.nextSetBit(at + 1)) {
      Integer number = known.get(at);
      if (number == null) {
        adopt(questions.get(at), log);
        number = log.numberOf(questions.get(at));
        known.put(at, number);
      }
      adopted.add(number);
    }
    return adopted;
  }

  private void adopt(Question question, InputLog log) {
    Object answer = today.answersTo(question.ask()).get(question.subject());
    log.note(question.ask(), question.subject(), Objects.requireNonNull(answer));
  }
}
