package dev.apisnapshot.internal.registry;

import dev.apisnapshot.internal.files.ScratchFile;
import dev.apisnapshot.internal.loader.UserCache;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps tarballs by their hash. Runs share it without a lock, since each file appears whole. */
final class TarballCache {
  private final Optional<Path> folder;

  TarballCache(RegistrySettings settings) {
    folder =
        new UserCache(settings.environment(), settings::path)
            .folder()
            .map(cache -> cache.resolve("npm"));
  }

  /** Returns the file, which is downloaded unless a copy still has the right hash. */
  Path get(String fileName, Integrity integrity, Supplier<byte[]> download) {
    Optional<Path> kept =
        folder.map(cache -> cache.resolve(integrity.folderName()).resolve(fileName));
    if (kept.isPresent() && isSound(kept.get(), integrity)) {
      return kept.get();
    }
    byte[] content = download.get();
    // On Windows the move fails while another run reads the copy that it has just made.
    return kept.filter(file -> new ScratchFile(file).write(content) || isSound(file, integrity))
        .orElseGet(() -> forThisRun(fileName, content));
  }

  private static boolean isSound(Path file, Integrity integrity) {
    try {
      return integrity.matches(Files.readAllBytes(file));
    } catch (IOException absent) {
      return false;
    }
  }

  private static Path forThisRun(String fileName, byte[] content) {
    try {
      Path temporary = Files.createTempDirectory("api-snapshot-npm");
      temporary.toFile().deleteOnExit();
      Path file = temporary.resolve(fileName);
      file.toFile().deleteOnExit();
      return Files.write(file, content);
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "the tarball can be stored neither in the cache nor in the temporary folder",
              "Set API_SNAPSHOT_CACHE to a folder that can be written."),
          e);
    }
  }
}
