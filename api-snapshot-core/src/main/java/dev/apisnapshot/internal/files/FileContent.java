package dev.apisnapshot.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a whole file if its size allows, and words what keeps a file from being used. */
public final class FileContent {
  private static final int MOST_MEBIBYTES = 256;

  /** A file that is past the limit, or does not fit in the heap. */
  public static final class TooLarge extends IOException {
    private final String remedy;

    private TooLarge(String reason, String remedy) {
      super(reason);
      this.remedy = remedy;
    }
  }

  private FileContent() {}

  public static byte[] of(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      long size = channel.size();
      if (size > (long) MOST_MEBIBYTES << 20) {
        throw new TooLarge(
            "it is larger than the limit of " + MOST_MEBIBYTES + " MiB",
            LastResort.after("Split it."));
      }
      // Its bytes, its text and the first copy that a parser makes are held at once.
      if (size > Runtime.getRuntime().maxMemory() / 5) {
        throw new TooLarge(
            "at " + (size >> 20) + " MiB it is too large for this heap",
            LastResort.after("Give Java a larger one with -Xmx."));
      }
      return read(Channels.newInputStream(channel), (int) size);
    }
  }

  private static byte[] read(InputStream in, int size) throws IOException {
    byte[] bytes = new byte[size];
    if (in.readNBytes(bytes, 0, size) < size || in.read() >= 0) {
      throw new IOException("it changed while it was being read");
    }
    return bytes;
  }

  /** Returns the cause of a failure, without the path that Java puts into most messages. */
  public static String reasonOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    return failure instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : String.valueOf(failure.getMessage());
  }

  /** Returns what helps with a file that is too large, and otherwise the usual remedy. */
  public static String remedyFor(IOException failure, String usual) {
    return failure instanceof TooLarge large ? large.remedy : usual;
  }
}
