package dev.apisnapshot.maven;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactType;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.MetadataNotFoundException;

/** What has been published, as opposed to what the reactor or {@code mvn install} has made. */
final class ReleaseRepositories implements ArtifactRepositories {
  private final RepositorySystem system;
  private final MavenProject project;
  private final Log log;

  /** The build's session, less the reactor. */
  private final RepositorySystemSession usual;

  /** Has a local repository of its own, in which nothing is ever installed. */
  private final RepositorySystemSession downloadsOnly;

  ReleaseRepositories(
      RepositorySystem system, RepositorySystemSession session, MavenProject project, Log log) {
    this.system = system;
    this.project = project;
    this.log = log;
    // Yesterday's list of versions, or its "not found", would hide today's release.
    this.usual =
        new DefaultRepositorySystemSession(session)
            .setWorkspaceReader(null)
            .setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
    File folder = new File(session.getLocalRepository().getBasedir(), ".cache/api-snapshot");
    this.downloadsOnly =
        new DefaultRepositorySystemSession(usual)
            .setLocalRepositoryManager(
                system.newLocalRepositoryManager(usual, new LocalRepository(folder)));
  }

  @Override
  public List<String> versionsOf(ArtifactCoordinates range) throws IOException {
    List<String> versions =
        new ArrayList<>(listed(range, downloadsOnly, project.getRemoteProjectRepositories()));
    try {
      versions.addAll(listed(range, downloadsOnly, deploymentRepository()));
    } catch (IOException e) {
      if (versions.stream().allMatch(version -> version.endsWith("-SNAPSHOT"))) {
        throw e;
      }
      // Some addresses only take uploads.
      log.warn("Releases that only distributionManagement has are not seen: " + e.getMessage());
    }
    if (!versions.isEmpty()) {
      return versions;
    }
    if (usual.isOffline()) {
      throw new IOException("Maven is offline, and no earlier diff has seen a release");
    }
    // Some teams only ever install. The project's own version is then an earlier run of this build.
    return listed(range, usual, List.of()).stream()
        .filter(version -> !isThisBuilds(range.withVersion(version)))
        .toList();
  }

  private List<String> listed(
      ArtifactCoordinates range, RepositorySystemSession session, List<RemoteRepository> asked)
      throws IOException {
    boolean all = range.version().equals(ArtifactCoordinates.LATEST_RELEASE);
    VersionRangeRequest request =
        new VersionRangeRequest(
            artifactOf(all ? range.withVersion("(,)") : range),
            asked.stream().filter(repository -> repository.getPolicy(false).isEnabled()).toList(),
            null);
    VersionRangeResult result;
    try {
      result = system.resolveVersionRange(session, request);
    } catch (VersionRangeResolutionException e) {
      throw new IOException(e.getMessage(), e);
    }
    // Maven goes on without a repository that fails, but that one may hold the latest release.
    for (Exception failure : result.getExceptions()) {
      if (!(failure instanceof MetadataNotFoundException)) {
        throw new IOException(failure.getMessage(), failure);
      }
    }
    return result.getVersions().stream().map(Object::toString).toList();
  }

  @Override
  public Optional<Path> fetch(ArtifactCoordinates exact) throws IOException {
    Optional<ArtifactResult> found = resolve(exact, usual);
    if (found.isPresent() && found.get().getRepository() instanceof LocalRepository) {
      // `mvn install` overwrites a release of the same version with whatever was built.
      Optional<ArtifactResult> installed = isThisBuilds(exact) ? Optional.empty() : found;
      found = resolve(exact, downloadsOnly).or(() -> installed);
    }
    return found.map(result -> result.getArtifact().getFile().toPath());
  }

  private Optional<ArtifactResult> resolve(
      ArtifactCoordinates exact, RepositorySystemSession session) throws IOException {
    List<RemoteRepository> asked =
        Stream.concat(
                project.getRemoteProjectRepositories().stream(), deploymentRepository().stream())
            .toList();
    try {
      return Optional.of(
          system.resolveArtifact(session, new ArtifactRequest(artifactOf(exact), asked, null)));
    } catch (ArtifactResolutionException e) {
      if (session.isOffline()
          || !e.getResult().getExceptions().stream()
              .allMatch(ArtifactNotFoundException.class::isInstance)) {
        throw new IOException(e.getMessage(), e);
      }
      return Optional.empty();
    }
  }

  /** Many projects deploy to a repository from which they take no dependency. */
  private List<RemoteRepository> deploymentRepository() {
    var management = project.getDistributionManagement();
    if (management == null || management.getRepository() == null) {
      return List.of();
    }
    var declared = management.getRepository();
    RemoteRepository repository =
        new RemoteRepository.Builder(declared.getId(), declared.getLayout(), declared.getUrl())
            .build();
    return List.of(system.newDeploymentRepository(usual, repository));
  }

  private boolean isThisBuilds(ArtifactCoordinates exact) {
    return exact.module().equals(project.getGroupId() + ":" + project.getArtifactId())
        && exact.version().equals(project.getVersion());
  }

  /** A type such as test-jar stands for an extension and a classifier. */
  private Artifact artifactOf(ArtifactCoordinates named) {
    ArtifactType type = usual.getArtifactTypeRegistry().get(named.type());
    return new DefaultArtifact(
        named.group(),
        named.artifact(),
        named.classifier().isEmpty() ? null : named.classifier(),
        type == null ? named.type() : null,
        named.version(),
        type);
  }
}
