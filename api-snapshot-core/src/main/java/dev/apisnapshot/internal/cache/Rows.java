package dev.apisnapshot.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** Rows of strings as one text: a checksum, then each string behind its length. */
final class Rows {
  private Rows() {}

  static String print(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      row.forEach(cell -> text.append(cell.length()).append(':').append(cell));
      text.append('\n');
    }
    return checksumOf(text.toString()) + "\n" + text;
  }

  /** Returns nothing if the text is not as it was printed. */
  static Optional<List<List<String>>> read(String stored) {
    String text = stored.substring(stored.indexOf('\n') + 1);
    if (!stored.startsWith(checksumOf(text) + "\n")) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    try {
      for (int at = 0; at < text.length(); at++) {
        List<String> row = new ArrayList<>();
        while (text.charAt(at) != '\n') {
          int colon = text.indexOf(':', at);
          at = colon + 1 + Integer.parseInt(text, at, colon, 10);
          row.add(text.substring(colon + 1, at));
        }
        rows.add(row);
      }
    } catch (NumberFormatException | IndexOutOfBoundsException anotherFormat) {
      return Optional.empty();
    }
    return Optional.of(rows);
  }

  private static String checksumOf(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    return Long.toHexString(checksum.getValue());
  }
}
