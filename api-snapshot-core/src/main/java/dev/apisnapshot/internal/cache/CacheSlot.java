package dev.apisnapshot.internal.cache;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Recheck;
import dev.apisnapshot.internal.files.Transcript;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * The place in the cache of one package under one set of options. What is put there comes back only
 * to the same build of api-snapshot, and only while the files give all the answers they gave then.
 */
public final class CacheSlot {
  /** The build, the questions, the answers and the parts. */
  private static final int HEAD_ROWS = 4;

  /** A part's key, result and trail. */
  private static final int PART_CELLS = 3;

  /** One package's parts may take this share of the folder, and so do not push out all others. */
  private static final int PARTS_SHARE = 4;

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

  /** Returns what tells this slot from others. */
  public String key() {
    return key;
  }

  /** Returns parts of which none is reused. */
  public KeptParts newParts() {
    return new KeptParts(files, null, Map.of());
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
  public static final class Content {
    private final List<List<String>> all;
    private boolean rechecked;
    private Optional<Recheck> recheck = Optional.empty();

    private Content(List<List<String>> all) {
      this.all = all;
    }

    /** Returns the rows, which hold only if {@link #recheck} says so. */
    public List<List<String>> rows() {
      return all.subList(HEAD_ROWS, all.size());
    }

    /** Asks the questions again, the first time; {@code reopen} opens the files once more. */
    public Optional<Recheck> recheck(Supplier<InputFiles> reopen) {
      if (!rechecked) {
        rechecked = true;
        recheck = new Transcript(all.get(1), all.get(2), List.of()).recheck(reopen.get());
      }
      return recheck;
    }

    /** Returns the parts for a run on these files. Those that still hold are reused. */
    public KeptParts parts(InputFiles inUse, Supplier<InputFiles> reopen) {
      Map<String, KeptParts.Earlier> earlier = new HashMap<>();
      List<String> cells = all.get(3);
      for (int at = 0; at + PART_CELLS <= cells.size(); at += PART_CELLS) {
        BitSet trail = trailOf(cells.get(at + 2));
        earlier.put(cells.get(at), new KeptParts.Earlier(cells.get(at + 1), trail));
      }
      return new KeptParts(inUse, recheck(reopen).orElse(null), earlier);
    }
  }

  /** Keeps rows that follow from the options and from what the files have been asked so far. */
  public void put(List<List<String>> result, KeptParts parts) {
    SortedMap<String, KeptParts.Current> current = parts.current();
    Transcript.of(files, current.values().stream().map(KeptParts.Current::trail).toList())
        .ifPresent(
            inputs -> {
              List<List<String>> rows = new ArrayList<>();
              rows.add(List.of(build, key));
              rows.add(inputs.questions());
              rows.add(inputs.answers());
              rows.add(cellsOf(current, inputs.trails()));
              rows.addAll(result);
              folder.write(key, Rows.print(rows));
            });
  }

  /** Spells the lengths of the runs of clear and set bits, as a folder's files stand together. */
  private static String textOf(BitSet trail) {
    StringBuilder text = new StringBuilder();
    for (int end = 0, start = trail.nextSetBit(0); start >= 0; start = trail.nextSetBit(end)) {
      text.append(start - end).append(' ');
      end = trail.nextClearBit(start);
      text.append(end - start).append(' ');
    }
    return text.toString();
  }

  private static BitSet trailOf(String text) {
    BitSet trail = new BitSet();
    StringTokenizer runs = new StringTokenizer(text);
    for (int end = 0; runs.hasMoreTokens(); ) {
      int start = end + Integer.parseInt(runs.nextToken());
      end = start + Integer.parseInt(runs.nextToken());
      trail.set(start, end);
    }
    return trail;
  }

  /** Leaves out the parts for which there is no room. They are done again. */
  private List<String> cellsOf(SortedMap<String, KeptParts.Current> parts, List<BitSet> trails) {
    List<String> cells = new ArrayList<>();
    long room = folder.maxBytes() / PARTS_SHARE;
    Iterator<BitSet> trail = trails.iterator();
    for (Map.Entry<String, KeptParts.Current> part : parts.entrySet()) {
      List<String> own = List.of(part.getKey(), part.getValue().result(), textOf(trail.next()));
      int size = own.stream().mapToInt(String::length).sum();
      if (size <= room) {
        room -= size;
        cells.addAll(own);
      }
    }
    return cells;
  }
}
