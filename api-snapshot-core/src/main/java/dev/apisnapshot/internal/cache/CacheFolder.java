package dev.apisnapshot.internal.cache;

import dev.apisnapshot.internal.files.ScratchFile;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.loader.UserCache;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A folder of bounded size that any number of processes share. No failure here fails a run. */
public record CacheFolder(Path path, long maxBytes) {
  private static final long MAX_BYTES = 64L << 20;

  /** Counting small files as this large bounds their number too. */
  static final long LEAST_BYTES = 64L << 10;

  private static final String EXTENSION = ".extraction";

  /** The second kind is left by a process that was killed while it wrote. */
  private static final String OUR_NAMES = "[0-9a-f]{64}\\.extraction|new\\d+\\.tmp";

  /** For so long a count of the free room is trusted, though other processes may write too. */
  private static final Duration COUNT_HOLDS = Duration.ofSeconds(2);

  /** Spares a run of many packages from listing the folder after each of them. */
  private static final Map<CacheFolder, Room> ROOM = new ConcurrentHashMap<>();

  private record Room(long bytes, long countedAt) {
    /** Returns null if the folder must be counted again. */
    @Nullable Room less(long used) {
      boolean holds = used <= bytes && System.nanoTime() - countedAt < COUNT_HOLDS.toNanos();
      return holds ? new Room(bytes - used, countedAt) : null;
    }
  }

  private record Stored(Path file, BasicFileAttributes attributes) {}

  /** Returns our folder in the place where the tools in a node_modules folder keep theirs. */
  public static CacheFolder in(Path nodeModules) {
    return new CacheFolder(nodeModules.resolve(".cache").resolve("api-snapshot"), MAX_BYTES);
  }

  /** Returns the folder for a package. It is never inside, where its files could be published. */
  public static Optional<CacheFolder> of(
      Path cwd, Map<String, String> environment, Path packageRoot) {
    UserCache user =
        new UserCache(environment, value -> Optional.ofNullable(SlashPaths.resolve(cwd, value)));
    List<Path> candidates = new ArrayList<>();
    if (!user.isChosen() && Files.isRegularFile(cwd.resolve("pom.xml"))) {
      candidates.add(cwd.resolve("target").resolve("api-snapshot-cache"));
    }
    user.folder().ifPresent(candidates::add);
    return candidates.stream()
        .filter(folder -> !Surroundings.withoutLinks(folder).startsWith(packageRoot))
        .findFirst()
        .map(folder -> new CacheFolder(folder, MAX_BYTES));
  }

  /** Returns what was written under a key, which is a digest. */
  public Optional<String> read(String key) {
    Path file = path.resolve(key + EXTENSION);
    Optional<String> text = new ScratchFile(file).read();
    try {
      if (text.isPresent()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
      }
    } catch (IOException readOnly) {
      // It is only dropped sooner than it deserves.
    }
    return text;
  }

  /** Keeps a text, and makes room for it. */
  public void write(String key, String text) {
    Path file = path.resolve(key + EXTENSION);
    if (text.length() <= maxBytes && new ScratchFile(file).write(text)) {
      try {
        long used = Math.max(Files.size(file), LEAST_BYTES);
        if (ROOM.computeIfPresent(this, (folder, room) -> room.less(used)) == null) {
          ROOM.put(this, new Room(dropLeastRecentlyUsed(), System.nanoTime()));
        }
      } catch (IOException | DirectoryIteratorException changedMeanwhile) {
        // Another run is doing the same, and the next write tries again.
      }
    }
  }

  /** Returns how many bytes were free, which is negative if any entry had to go. */
  private long dropLeastRecentlyUsed() throws IOException {
    Pattern ours = Pattern.compile(OUR_NAMES);
    List<Stored> all = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
      for (Path file : files) {
        if (ours.matcher(SlashPaths.name(file)).matches()) {
          all.add(new Stored(file, Files.readAttributes(file, BasicFileAttributes.class)));
        }
      }
    }
    all.sort(Comparator.comparing((Stored one) -> one.attributes().lastModifiedTime()).reversed());
    long bytes = 0;
    for (Stored one : all) {
      bytes += Math.max(one.attributes().size(), LEAST_BYTES);
      if (bytes > maxBytes) {
        Files.deleteIfExists(one.file());
      }
    }
    return maxBytes - bytes;
  }
}
