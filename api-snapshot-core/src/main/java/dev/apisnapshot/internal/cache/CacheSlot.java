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
        options.cache() ? CacheFolder.of(options, files.root()).orElse(null) : null;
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
    return folder
        .read(key)
        .flatMap(Rows::read)
        .filter(rows -> rows.size() >= HEAD_ROWS && rows.get(0).equals(List.of(build, key)))
        .filter(
            rows ->
                new Transcript(rows.get(1), String.join("", rows.get(2)))
                    .holdsFor(files, reopen.get()))
        .map(rows -> rows.subList(HEAD_ROWS, rows.size()));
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
