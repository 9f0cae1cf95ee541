package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.config.Surface;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that api-snapshot wrote.
 *
 * @param name its path from the output folder, with {@code /}
 * @param text its content, with LF line ends
 * @param surface null for the package snapshot
 * @param header null for the package snapshot, and where the header is damaged
 */
public record StoredFile(
    String name,
    String text,
    int format,
    @Nullable Surface surface,
    @Nullable SnapshotHeader header) {
  private static final Pattern CONFLICT = Pattern.compile("^(<{7}|>{7})( |$)", Pattern.MULTILINE);
  // Patterns, because a file that a merge has broken is still ours to mend.
  private static final Pattern JSON_MARK =
      Pattern.compile("\"api-snapshot\"(\\s*,\\s*\"format\"\\s*:\\s*(\\d{1,9}))?");

  /** Returns null if the text does not carry our header. */
  static @Nullable StoredFile ofEntry(String name, String text, Surface surface) {
    OptionalInt format = SnapshotHeader.formatOf(text);
    return format.isEmpty()
        ? null
        : new StoredFile(name, text, format.getAsInt(), surface, SnapshotHeader.read(text));
  }

  /** Returns null if the text does not say that we wrote it. */
  static @Nullable StoredFile ofPackage(String text) {
    Matcher mark = JSON_MARK.matcher(text);
    if (!mark.find()) {
      return null;
    }
    int format = mark.group(2) == null ? SnapshotHeader.FORMAT : Integer.parseInt(mark.group(2));
    return new StoredFile(PackageSnapshot.FILE_NAME, text, format, null, null);
  }

  /** Returns what follows the header. */
  public String body() {
    return SnapshotHeader.bodyOf(text);
  }

  /** Returns the line of the first merge conflict marker, if there is one. */
  public OptionalInt conflictLine() {
    Matcher marker = CONFLICT.matcher(text);
    return marker.find()
        ? OptionalInt.of((int) text.substring(0, marker.end()).lines().count())
        : OptionalInt.empty();
  }
}
