package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stores a document that a command gives, such as a report. */
public final class DocumentFile {
  private DocumentFile() {}

  /** Creates the folder if need be; {@code what} names it in an error. */
  public static void write(String text, Path file, String what, String remedy) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(file.toString(), what + " cannot be written: " + e, remedy), e);
    }
  }
}
