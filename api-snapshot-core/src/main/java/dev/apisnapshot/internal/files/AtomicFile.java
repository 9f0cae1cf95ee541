package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Replaces a file so that a reader sees all of the old text or all of the new. There is no lock,
 * which a killed run could leave behind, and which two containers would not share.
 */
public final class AtomicFile {
  private static final Pattern TEMPORARY = Pattern.compile("\\.api-snapshot-[0-9a-f]{1,16}\\.tmp");
  private static final int ATTEMPTS = 10;

  private AtomicFile() {}

  /** Returns whether a name is that of a write which is under way, or was killed. */
  public static boolean isTemporary(String fileName) {
    return TEMPORARY.matcher(fileName).matches();
  }

  /** Stores the text in UTF-8. */
  public static void write(Path target, String text) throws IOException {
    write(target, text.getBytes(UTF_8), Set.of());
  }

  /** Stores the bytes in a file of the user's own, which keeps its permissions. */
  public static void rewrite(Path target, byte[] bytes) throws IOException {
    boolean posix = target.getFileSystem().supportedFileAttributeViews().contains("posix");
    write(
        target,
        bytes,
        posix && Files.exists(target) ? Files.getPosixFilePermissions(target) : Set.of());
  }

  private static void write(Path target, byte[] bytes, Set<PosixFilePermission> permissions)
      throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        writeOnce(target, bytes, permissions);
        return;
      } catch (NoSuchFileException | FileAlreadyExistsException e) {
        // Another update has cleared away the temporary file, or the folder while it was empty.
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static void writeOnce(Path target, byte[] bytes, Set<PosixFilePermission> permissions)
      throws IOException {
    long unique = ThreadLocalRandom.current().nextLong();
    Path temporary = target.resolveSibling(".api-snapshot-" + Long.toHexString(unique) + ".tmp");
    Path folder = SlashPaths.parent(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
      if (!permissions.isEmpty()) {
        Files.setPosixFilePermissions(temporary, permissions);
      }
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
