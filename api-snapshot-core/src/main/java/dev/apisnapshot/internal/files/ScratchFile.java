package dev.apisnapshot.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** A file that only saves time. Where it cannot be read or written, the work is done again. */
public record ScratchFile(Path path) {
  /** Returns the text, if there is any. */
  public Optional<String> read() {
    try {
      return Optional.of(Files.readString(path));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** Stores the text, whole or not at all, and returns whether it could. */
  public boolean write(String text) {
    return store(file -> Files.writeString(file, text));
  }

  /** Stores the bytes, whole or not at all, and returns whether it could. */
  public boolean write(byte[] content) {
    return store(file -> Files.write(file, content));
  }

  private interface Filling {
    void into(Path file) throws IOException;
  }

  private boolean store(Filling filling) {
    try {
      Path temporary =
          Files.createTempFile(Files.createDirectories(SlashPaths.parent(path)), "new", ".tmp");
      try {
        filling.into(temporary);
        Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
      return true;
    } catch (IOException | UnsupportedOperationException notWritable) {
      return false;
    }
  }
}
