package dev.apisnapshot.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Fetches a jar as Maven would: through its mirrors, or offline from the local repository. */
record RepositoryJars(
    RepositorySystem system, RepositorySystemSession session, MavenProject project) {

  /** Returns the file of groupId:artifactId:version, without its dependencies. */
  Path fetch(String coordinates) {
    // The jar is a tool of the plugin, but a company may serve WebJars only as dependencies.
    List<RemoteRepository> repositories =
        Stream.concat(
                project.getRemotePluginRepositories().stream(),
                project.getRemoteProjectRepositories().stream())
            .distinct()
            .toList();
    ArtifactRequest request =
        new ArtifactRequest(new DefaultArtifact(coordinates), repositories, null);
    try {
      return system.resolveArtifact(session, request).getArtifact().getFile().toPath();
    } catch (ArtifactResolutionException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
