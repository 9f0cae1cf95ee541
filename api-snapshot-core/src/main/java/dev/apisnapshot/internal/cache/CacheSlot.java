package dev.apisnapshot.internal.cache;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Transcript;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * The place in the cache of one package under one set of options. What is put there comes back only
 * to the same build of api-snapshot, and only while the files give all the answers they gave then.
 */
public final class CacheSlot {
  /** The build, the questions and the hash of the answers. */
  private static final int HEAD_ROWS = 3;

  private static final AtomicBoolean PREPARED = new AtomicBoolean();

  private final CacheFolder folder;
  private final String key;
  private final String build;
  private final InputFiles files;

  CacheSlot(CacheFolder folder, String key, String build, InputFiles files) {
    this.folder = folder;
    this.key = key;
    this.build = build;
    this.files = files;
  }

  /** Starts to identify this build on another core, once, since every slot will need that. */
  public static void prepare() {
    if (!PREPARED.getAndSet(true)) {
      Thread thread = new Thread(BuildIdentity::current, "api-snapshot-cache");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns nothing where the cache is off, has no folder, or cannot know all of the inputs. */
  public static Optional<CacheSlot> of(InputFiles files, Options options) {
    CacheFolder folder =
        options.cache()
            ? CacheFolder.of(options.cwd(), options.hostEnvironment(), files.root()).orElse(null)
            : null;
    String settings = folder == null ? null : OptionsKey.of(options).orElse(null);
    if (folder == null || settings == null) {
      return Optional.empty();
    }
    String key =
        new Digest()
            .add(files.root().toString())
            .add(String.valueOf(files.isFromArchive()))
            .add(settings)
            .finish();
    return BuildIdentity.current().map(build -> new CacheSlot(folder, key, build, files));
  }

  /**
   * Returns the rows that were put here, if they still hold.
   *
   * @param reopen opens the package's files once more
   */
  public Optional<List<List<String>>> get(Supplier<InputFiles> reopen) {
    return content().flatMap(content -> content.rows(reopen));
  }

  /** Returns what this build has put here, whether or not it still holds. */
  public Optional<Content> content() {
    return folder
        .read(key)
        .flatMap(Rows::read)
        .filter(rows -> rows.size() >= HEAD_ROWS && rows.get(0).equals(List.of(build, key)))
        .map(Content::new);
  }

  /** The rows of a slot, with the transcript on which they depend. */
  public final class Content {
    private final List<List<String>> all;

    private Content(List<List<String>> all) {
      this.all = all;
    }

    /** Returns the rows to judge whether they are worth verifying, and for nothing else. */
    public List<List<String>> unverifiedRows() {
      return all.subList(HEAD_ROWS, all.size());
    }

    /** Returns the rows if they still hold; {@code reopen} opens the package's files once more. */
    public Optional<List<List<String>>> rows(Supplier<InputFiles> reopen) {
      Transcript inputs = new Transcript(all.get(1), String.join("", all.get(2)));
      return inputs.holdsFor(files, reopen.get())
          ? Optional.of(unverifiedRows())
          : Optional.empty();
    }
  }

  /** Keeps rows that follow from the options and from what the files have been asked so far. */
  public void put(List<List<String>> result) {
    Transcript.of(files)
        .ifPresent(
            inputs -> {
              List<List<String>> rows = new ArrayList<>();
              rows.add(List.of(build, key));
              rows.add(inputs.questions());
              rows.add(List.of(inputs.answers()));
              rows.addAll(result);
              folder.write(key, Rows.print(rows));
            });
  }
}
