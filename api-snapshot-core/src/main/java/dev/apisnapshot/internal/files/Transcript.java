package dev.apisnapshot.internal.files;

import dev.apisnapshot.internal.files.InputLog.Ask;
import dev.apisnapshot.internal.files.InputLog.Question;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a run asked of its files, in a form that outlives the process.
 *
 * @param questions each the letter of an {@link Ask}, followed by a name or a path
 * @param answers the answer to each question, or a hash of it
 * @param trails for each {@link Trail} that was given, the indexes of its questions
 */
public record Transcript(List<String> questions, List<String> answers, List<BitSet> trails) {
  private static final String DIRECTORY = InputFiles.Kind.DIRECTORY.toString();

  /** Returns what the files were asked so far, unless some of it could not be asked again. */
  public static Optional<Transcript> of(InputFiles files, List<Trail> trails) {
    InputLog log = files.log();
    Places places = new Places(files);
    List<String> questions = new ArrayList<>();
    List<String> answers = new ArrayList<>();
    Map<Integer, Integer> indexByNumber = new HashMap<>();
    for (Ask ask : Ask.values()) {
      SortedMap<String, Object> subjects = new TreeMap<>();
      log.answersTo(ask).keySet().forEach(subject -> subjects.put(places.spell(subject), subject));
      subjects.forEach(
          (spelt, subject) -> {
            Question question = new Question(ask, subject);
            indexByNumber.put(log.numberOf(question), questions.size());
            questions.add(ask.letter + spelt);
            answers.add(answerTo(question, log, places));
          });
    }
    List<BitSet> indexes = new ArrayList<>();
    for (Trail trail : trails) {
      BitSet numbers = trail.questions();
      BitSet own = new BitSet();
      for (int number = numbers.nextSetBit(0);
          number >= 0;
          number = numbers.nextSetBit(number + 1)) {
        Integer index = indexByNumber.get(number);
        if (index == null) {
          return Optional.empty();
        }
        own.set(index);
      }
      indexes.add(own);
    }
    return log.isWhole() && !places.anyUnknown
        ? Optional.of(new Transcript(questions, answers, indexes))
        : Optional.empty();
  }

  private static String answerTo(Question question, InputLog log, Places places) {
    Object answer = log.answersTo(question.ask()).get(question.subject());
    if (answer == null) {
      return "unanswered";
    }
    if (question.ask().isByName()) {
      places.learn(answer);
    }
    if (question.ask() == Ask.LISTING) {
      return new Digest().add(places.spell(answer)).finish();
    }
    return answer.equals(question.subject()) ? "same" : places.spell(answer);
  }

  /**
   * Asks every question again, unless one can no longer be asked.
   *
   * @param spare the same package opened again, so that outdated questions leave no trace
   */
  public Optional<Recheck> recheck(InputFiles spare) {
    Places places = new Places(spare);
    List<Question> asked = new ArrayList<>();
    BitSet changed = new BitSet();
    BitSet ofCode = new BitSet();
    try {
      for (int at = 0; at < questions.size(); at++) {
        Ask ask = Ask.of(questions.get(at).charAt(0));
        String subject = questions.get(at).substring(1);
        Question question = new Question(ask, ask.isByName() ? subject : places.read(subject));
        asked.add(question);
        askAgain(question, spare);
        String then = answers.get(at);
        String now = answerTo(question, spare.log(), places);
        changed.set(at, !now.equals(then));
        ofCode.set(
            at,
            InputLog.isAboutCode(question) && !then.equals(DIRECTORY) && !now.equals(DIRECTORY));
      }
    } catch (ApiSnapshotException | IllegalArgumentException | IndexOutOfBoundsException gone) {
      // What could be read then cannot be now. The run itself will say so, if it matters.
      return Optional.empty();
    }
    return spare.log().isWhole() && !places.anyUnknown
        ? Optional.of(new Recheck(asked, spare.log(), changed, ofCode))
        : Optional.empty();
  }

  private static void askAgain(Question question, InputFiles files) {
    if (question.subject() instanceof Path path) {
      Object unused =
          switch (question.ask()) {
            case RESOURCE_NAME -> files.resourceName(path);
            case WORKSPACE -> files.workspaceOfRun(path);
            case KIND -> files.isFile(path);
            case REAL_PATH -> files.realPath(path);
            case LISTING -> files.list(path);
            case CONTENT -> files.isFile(path) ? files.readBytes(path) : path;
            case NEIGHBOUR, RESOURCE -> throw new IllegalStateException(question + " takes a name");
          };
    } else {
      String name = question.subject().toString();
      Object unused =
          question.ask() == Ask.NEIGHBOUR ? files.neighbour(name) : files.resource(name);
    }
  }

  /** Spells paths as text. An archive's file system is known by the question that led to it. */
  private static final class Places {
    private final List<FileSystem> known = new ArrayList<>();
    private boolean anyUnknown;

    Places(InputFiles files) {
      known.add(FileSystems.getDefault());
      learn(Optional.of(files.root()));
    }

    void learn(Object answer) {
      if (answer instanceof Optional<?> found
          && found.orElse(null) instanceof Path path
          && !known.contains(path.getFileSystem())) {
        known.add(path.getFileSystem());
      }
    }

    String spell(Object value) {
      if (value instanceof Path path) {
        int index = known.indexOf(path.getFileSystem());
        String text = path.toString();
        // The JVM gives this character for bytes of a name that it cannot decode.
        anyUnknown |= index < 0 || text.indexOf('\uFFFD') >= 0;
        return (char) ('0' + index) + text;
      }
      if (value instanceof Optional<?> optional) {
        return optional.isPresent() ? "+" + spell(optional.get()) : "";
      }
      if (value instanceof List<?> list) {
        StringBuilder all = new StringBuilder();
        list.forEach(item -> all.append(spell(item)).append('\0'));
        return all.toString();
      }
      return value.toString();
    }

    Path read(String spelt) {
      return known.get(spelt.charAt(0) - '0').getPath(spelt.substring(1));
    }
  }
}
