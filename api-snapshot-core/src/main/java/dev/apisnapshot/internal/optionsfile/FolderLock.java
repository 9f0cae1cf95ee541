package dev.apisnapshot.internal.optionsfile;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Lets one run at a time edit a folder's options. The system holds the lock, so a killed run leaves
 * at most an empty file, which blocks nobody.
 */
final class FolderLock {
  /**
   * Also the monitor: a literal is one object for all class loaders, and each module has its own.
   */
  private static final String NAME = ".api-snapshot.lock";

  private FolderLock() {}

  /** What is done under the lock. */
  interface Edit<T> {
    T run() throws IOException;
  }

  static <T> T holding(Path folder, Edit<T> edit) throws IOException {
    Path path = folder.resolve(NAME);
    synchronized (NAME) {
      while (true) {
        try (FileChannel channel = FileChannel.open(path, CREATE, WRITE)) {
          channel.lock();
          if (channel.size() == 0) {
            return runAndRetire(edit, path, channel);
          }
        }
        if (Files.isRegularFile(path) && path.toFile().length() > 0) {
          throw new IOException(path + " is in the way");
        }
      }
    }
  }

  /** The byte tells those who wait for this file that it is gone, and that they need a new one. */
  private static <T> T runAndRetire(Edit<T> edit, Path path, FileChannel channel)
      throws IOException {
    try {
      return edit.run();
    } finally {
      Files.deleteIfExists(path);
      channel.write(ByteBuffer.allocate(1));
    }
  }
}
