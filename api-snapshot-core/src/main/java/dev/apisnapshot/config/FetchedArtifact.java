package dev.apisnapshot.config;

import java.nio.file.Path;

/** A file from a Maven repository. */
public final class FetchedArtifact {
  private final String coordinates;
  private final String version;
  private final Path file;

  /** Takes the parts that the methods of the same names describe. */
  public FetchedArtifact(String coordinates, String version, Path file) {
    this.coordinates = coordinates;
    this.version = version;
    this.file = file;
  }

  /** Returns the coordinates, with the version that was chosen. */
  public String coordinates() {
    return coordinates;
  }

  /** Returns that version. */
  public String version() {
    return version;
  }

  /** Returns where the file lies on this machine. */
  public Path file() {
    return file;
  }
}
