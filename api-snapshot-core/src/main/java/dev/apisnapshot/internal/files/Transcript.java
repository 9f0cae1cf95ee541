package dev.apisnapshot.internal.files;

import dev.apisnapshot.internal.files.InputLog.Ask;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a run asked of its files, in a form that outlives the process.
 *
 * @param questions each the letter of an {@link Ask}, followed by a name or a path
 * @param answers one hash of all the answers
 */
public record Transcript(List<String> questions, String answers) {
  /** Returns what the files were asked so far, unless some of it could not be asked again. */
  public static Optional<Transcript> of(InputFiles files) {
    InputLog log = files.log();
    Places places = new Places(files);
    List<String> questions = new ArrayList<>();
    Digest answers = new Digest();
    for (Ask ask : Ask.values()) {
      SortedMap<String, Object> sorted = new TreeMap<>();
      log.answersTo(ask).forEach((subject, answer) -> sorted.put(places.spell(subject), answer));
      for (Map.Entry<String, Object> each : sorted.entrySet()) {
        if (ask.isByName()) {
          places.learn(each.getValue());
        }
        questions.add(ask.letter + each.getKey());
        answers.add(places.spell(each.getValue()));
      }
    }
    return log.isWhole() && !places.anyUnknown
        ? Optional.of(new Transcript(questions, answers.finish()))
        : Optional.empty();
  }

  /**
   * Returns whether every question still gets the same answer. If so, the run builds on those
   * answers, and they become part of its own transcript.
   *
   * @param inUse the files of this run, whose answers so far must be among those of the transcript
   * @param spare the same package opened again, so that outdated questions leave no trace
   */
  public boolean holdsFor(InputFiles inUse, InputFiles spare) {
    spare.log().addAll(inUse.log());
    Places places = new Places(spare);
    try {
      for (String question : questions) {
        askAgain(Ask.of(question.charAt(0)), question.substring(1), spare, places);
      }
    } catch (ApiSnapshotException | IllegalArgumentException | IndexOutOfBoundsException gone) {
      // What could be read then cannot be now. The run itself will say so, if it matters.
      return false;
    }
    Transcript now = inUse.log().isWhole() ? of(spare).orElse(null) : null;
    boolean holds = now != null && now.questions.equals(questions) && now.answers.equals(answers);
    if (holds) {
      inUse.log().addAll(spare.log());
    }
    return holds;
  }

  private static void askAgain(Ask ask, String subject, InputFiles files, Places places) {
    if (ask.isByName()) {
      places.learn(ask == Ask.NEIGHBOUR ? files.neighbour(subject) : files.resource(subject));
      return;
    }
    Path path = places.read(subject);
    if (!files.log().answersTo(ask).containsKey(path)) {
      Object unused =
          switch (ask) {
            case RESOURCE_NAME -> files.resourceName(path);
            case WORKSPACE -> files.workspaceOfRun(path);
            case KIND -> files.isFile(path);
            case REAL_PATH -> files.realPath(path);
            case LISTING -> files.list(path);
            case CONTENT -> files.readBytes(path);
            case NEIGHBOUR, RESOURCE -> throw new IllegalStateException(ask + " takes a name");
          };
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
