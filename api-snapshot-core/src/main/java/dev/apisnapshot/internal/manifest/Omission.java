package dev.apisnapshot.internal.manifest;

/**
 * Why a file is not in the tarball.
 *
 * @param reason follows "the file exists, but"
 * @param remedy what to change, in whole sentences
 */
public record Omission(String reason, String remedy) {
  /** Returns the omission by a rule, such as {@code "files"}. */
  public static Omission by(String rule, String remedy) {
    return new Omission(rule + " keeps it from being published", remedy);
  }
}
