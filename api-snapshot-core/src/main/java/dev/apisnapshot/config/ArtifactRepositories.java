package dev.apisnapshot.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Gives access to a build's Maven repositories. Neither method may return what the build itself has
 * produced.
 */
public interface ArtifactRepositories {
  /**
   * Returns the published versions in the range of the coordinates, or all for {@link
   * ArtifactCoordinates#LATEST_RELEASE}, in any order.
   *
   * @throws IOException if a repository gave no answer, which is not the same as having none
   */
  List<String> versionsOf(ArtifactCoordinates range) throws IOException;

  /**
   * Returns the file of one version, or nothing if the repositories say that they have none.
   *
   * @throws IOException if a repository gave no answer
   */
  Optional<Path> fetch(ArtifactCoordinates exact) throws IOException;
}
