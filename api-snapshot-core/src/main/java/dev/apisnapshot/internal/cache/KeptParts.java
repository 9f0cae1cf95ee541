package dev.apisnapshot.internal.cache;

import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Recheck;
import dev.apisnapshot.internal.files.Trail;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one run's work, each of which is done again only if its arguments, or a script or
 * declaration file that it asked about, have changed. A change of any other input, such as
 * package.json or a listed folder, voids all parts. It is thread-safe.
 */
public final class KeptParts {
  /** Keeps nothing, at no cost. */
  public static final KeptParts NONE = new KeptParts(null, null, Map.of());

  /**
   * Begins the key of a part within another. These sort last, and so are the first to lack room.
   */
  private static final String INNER = "~";

  /** A result of the last run, with the indexes of its questions in the transcript. */
  record Earlier(String result, BitSet trail) {}

  /** A result on which this run builds. */
  record Current(String result, Trail trail) {}

  private final @Nullable InputFiles files;
  private final @Nullable Recheck recheck;
  private final Map<String, Earlier> valid = new HashMap<>();
  private final SortedMap<String, Current> current = new ConcurrentSkipListMap<>();
  private volatile boolean anyUnkept;

  KeptParts(@Nullable InputFiles files, @Nullable Recheck recheck, Map<String, Earlier> earlier) {
    this.files = files;
    this.recheck = recheck;
    if (files != null && recheck != null && recheck.onlyCodeChanged(files)) {
      valid.putAll(earlier);
      valid.values().removeIf(part -> !recheck.holdsFor(part.trail()));
      if (!valid.isEmpty()) {
        recheck.adoptCommon(files);
        // Nobody asks for these while the parts around them hold.
        valid.keySet().stream().filter(key -> key.startsWith(INNER)).forEach(this::adopt);
      }
    }
  }

  /**
   * From now on, what is asked outside any part counts for all parts. What was asked before must
   * reach a part through its arguments.
   */
  public void begin() {
    if (files != null) {
      files.forgetStrayQuestions();
    }
  }

  /**
   * Names a part.
   *
   * @param arguments all on which the result depends beside the options and the files that it reads
   */
  public <T extends Record> Part<T> part(Class<T> result, List<?> arguments) {
    return new Part<>(
        result,
        files == null
            ? null
            : RecordWriter.write(List.of(result.getName(), files.isPacked(), arguments))
                .map(bytes -> new Digest().add(bytes).finish())
                .orElse(null));
  }

  /** Names a part within another, which saves some of that one's work when it is done again. */
  public <T extends Record> Part<T> innerPart(Class<T> result, List<?> arguments) {
    String key = part(result, arguments).key;
    return new Part<>(result, key == null ? null : INNER + key);
  }

  /** Names a part that depends on the results of all parts so far, too. */
  public <T extends Record> Part<T> partAfterAll(Class<T> result, List<?> arguments) {
    Digest results = new Digest();
    current.forEach(
        (key, part) -> {
          if (!key.startsWith(INNER)) {
            results.add(key).add(part.result());
          }
        });
    return anyUnkept
        ? new Part<>(result, null)
        : part(result, List.of(results.finish(), arguments));
  }

  /** Returns whether any result of the last run still holds. */
  public boolean reusesAny() {
    return !valid.isEmpty();
  }

  /** Keeps all results that still hold, for a run that needs none of them. */
  public void keepAll() {
    valid.keySet().forEach(this::adopt);
  }

  private Current adopt(String key) {
    Earlier part = Objects.requireNonNull(valid.get(key));
    return current.computeIfAbsent(
        key,
        unused ->
            new Current(
                part.result(),
                Objects.requireNonNull(recheck)
                    .adopt(part.trail(), Objects.requireNonNull(files))));
  }

  SortedMap<String, Current> current() {
    return current;
  }

  /** One piece of work. */
  public final class Part<T extends Record> {
    private final Class<T> type;
    private final @Nullable String key;

    private Part(Class<T> type, @Nullable String key) {
      this.type = type;
      this.key = key;
    }

    /** Returns whether the last result holds. If so, it counts among those of this run. */
    public boolean holds() {
      if (key == null || !valid.containsKey(key)) {
        return false;
      }
      adopt(key);
      return true;
    }

    /** Returns the last result if it holds, and else does the work. */
    public T get(Supplier<T> work) {
      if (key != null && files != null && valid.containsKey(key)) {
        Current kept = adopt(key);
        Optional<T> result = unpacked(kept.result()).flatMap(it -> RecordReader.read(it, type));
        if (result.isPresent()) {
          files.askAgain(kept.trail());
          return result.get();
        }
      }
      return run(work);
    }

    /** Does the work, and keeps its result. */
    public T run(Supplier<T> work) {
      if (files == null) {
        return work.get();
      }
      Trail trail = new Trail();
      T result = trail.during(work);
      files.addStrayQuestionsTo(trail);
      Optional<String> text = RecordWriter.write(result).flatMap(KeptParts::packed);
      if (key != null && text.isPresent()) {
        current.put(key, new Current(text.get(), trail));
      } else {
        anyUnkept = true;
      }
      return result;
    }
  }

  private static Optional<String> packed(byte[] bytes) {
    return allOf(new DeflaterInputStream(new ByteArrayInputStream(bytes)))
        .map(Base64.getEncoder()::encodeToString);
  }

  private static Optional<byte[]> unpacked(String text) {
    return allOf(
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text))));
  }

  private static Optional<byte[]> allOf(InputStream stream) {
    try (stream) {
      return Optional.of(stream.readAllBytes());
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
