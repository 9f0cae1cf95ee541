package dev.apisnapshot.internal.registry;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The hashes that a tarball may have, by the strongest algorithm that its registry gives.
 *
 * @param digests in hexadecimal digits
 */
record Integrity(String algorithm, List<String> digests) {
  private static final List<String> STRONGEST_FIRST = List.of("512", "384", "256", "1");

  /** Reads a Subresource Integrity text, or else the SHA-1 sum that old packages have. */
  static Optional<Integrity> of(String integrity, String shasum) {
    for (String size : STRONGEST_FIRST) {
      List<String> digests =
          Pattern.compile("(?<!\\S)sha" + size + "-([^\\s?]+)")
              .matcher(integrity)
              .results()
              .map(hash -> inHex(hash.group(1)))
              .toList();
      if (!digests.isEmpty()) {
        return Optional.of(new Integrity("SHA-" + size, digests));
      }
    }
    return shasum.matches("\\p{XDigit}{40}")
        ? Optional.of(new Integrity("SHA-1", List.of(shasum.toLowerCase(Locale.ROOT))))
        : Optional.empty();
  }

  /** A damaged hash matches nothing, and does not let a weaker one decide. */
  private static String inHex(String base64) {
    try {
      return HexFormat.of().formatHex(Base64.getDecoder().decode(base64));
    } catch (IllegalArgumentException damaged) {
      return "damaged";
    }
  }

  boolean matches(byte[] content) {
    try {
      return digests.contains(
          HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(content)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has " + algorithm, e);
    }
  }

  String folderName() {
    String digest = digests.get(0);
    return digest.substring(0, Math.min(digest.length(), 40));
  }
}
