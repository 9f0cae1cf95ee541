package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.internal.files.SlashPaths;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Replaces a file so that a reader sees all of the old text or all of the new. There is no lock,
 * which a killed run could leave behind, and which two containers would not share.
 */
final class AtomicFile {
  private static final Pattern TEMPORARY = Pattern.compile("\\.api-snapshot-[0-9a-f]{1,16}\\.tmp");
  private static final int ATTEMPTS = 10;

  private AtomicFile() {}

  /** Returns whether a name is that of a write which is under way, or was killed. */
  static boolean isTemporary(String fileName) {
    return TEMPORARY.matcher(fileName).matches();
  }

  static void write(Path target, String text) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        writeOnce(target, text);
        return;
      } catch (NoSuchFileException | FileAlreadyExistsException e) {
        // Another update has cleared away the temporary file, or the folder while it was empty.
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static void writeOnce(Path target, String text) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong();
    Path temporary = target.resolveSibling(".api-snapshot-" + Long.toHexString(unique) + ".tmp");
    Path folder = SlashPaths.parent(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.write(temporary, text.getBytes(UTF_8), StandardOpenOption.CREATE_NEW);
      move(temporary, target);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
