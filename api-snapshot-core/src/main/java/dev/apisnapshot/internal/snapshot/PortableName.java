package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Spells any text as one file name that every system accepts. Different texts get different names,
 * and all are ASCII, so that neither Unicode folding nor the default charset matters.
 */
final class PortableName {
  private static final int LONGEST = 80;
  private static final int HASH_DIGITS = 24;
  // Windows' devices, and what git and the store's own scan pass over.
  private static final Pattern RESERVED =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|node_modules|\\..*");

  private PortableName() {}

  /** Returns the name for a text, in which {@code alsoEscaped} picks further characters to hide. */
  static String of(String text, IntPredicate alsoEscaped) {
    if (text.isEmpty()) {
      return "%";
    }
    boolean reserved = RESERVED.matcher(text).matches();
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean badPlace = (i == 0 && reserved) || (i == text.length() - 1 && c == '.');
      if (isPlain(c) && !badPlace && !alsoEscaped.test(c)) {
        name.append(c);
      } else {
        name.append(String.format(Locale.ROOT, c < 0x80 ? "%%%02X" : "%%u%04X", (int) c));
      }
    }
    return name.length() <= LONGEST ? name.toString() : shortened(name.toString());
  }

  static String of(String text) {
    return of(text, c -> false);
  }

  /** Returns what a file system that ignores case makes of a name. */
  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static boolean isPlain(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.');
  }

  private static String shortened(String name) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(name.getBytes(US_ASCII));
      return name.substring(0, LONGEST - HASH_DIGITS - 1)
          + "="
          + HexFormat.of().formatHex(hash).substring(0, HASH_DIGITS);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
