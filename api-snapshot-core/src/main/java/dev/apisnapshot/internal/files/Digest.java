package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash in the making. Each part goes in with its length, so no two run together. */
public final class Digest {
  private final MessageDigest hash;

  public Digest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  public Digest add(String part) {
    return add(part.getBytes(UTF_8));
  }

  public Digest add(byte[] part) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      hash.update((byte) (part.length >>> shift));
    }
    hash.update(part);
    return this;
  }

  /** Returns the hash in hexadecimal digits. */
  public String finish() {
    return HexFormat.of().formatHex(hash.digest());
  }
}
