package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactRepositoryContainer;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.repositories.UrlArtifactRepository;
import org.gradle.api.internal.project.ProjectInternal;
import org.gradle.api.publish.PublishingExtension;

/** A repository of {@code publishing}, asked without becoming one of the project's own. */
record PublishingRepository(
    Project project, ArtifactRepository repository, Duration listAge, PublishedModule own)
    implements ModuleRepositories {

  static List<PublishingRepository> allOf(Project project, Duration listAge, PublishedModule own) {
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    if (publishing == null) {
      return List.of();
    }
    return publishing.getRepositories().stream()
        .filter(it -> !holdsLocalBuilds(it, project))
        .map(it -> new PublishingRepository(project, it, listAge, own))
        .toList();
  }

  /** What was only staged or installed is no release, and comparing with it would hide a break. */
  private static boolean holdsLocalBuilds(ArtifactRepository repository, Project project) {
    Stream<File> buildFolders =
        Stream.of(
            project.getLayout().getBuildDirectory().get().getAsFile(),
            new File(project.getRootDir(), Project.DEFAULT_BUILD_DIR_NAME));
    String address = addressOf(repository).map(URI::toString).orElse("");
    return repository.getName().equals(ArtifactRepositoryContainer.DEFAULT_MAVEN_LOCAL_REPO_NAME)
        || buildFolders.anyMatch(it -> address.startsWith(asFolder(it.toURI()).toString()));
  }

  private static Optional<URI> addressOf(ArtifactRepository repository) {
    return repository instanceof UrlArtifactRepository located
        ? Optional.ofNullable(located.getUrl()).map(PublishingRepository::asFolder)
        : Optional.empty();
  }

  /** Gives one spelling to {@code file:///a} and {@code file:/a/}. */
  private static URI asFolder(URI address) {
    return URI.create(address.toString().replaceFirst("^file:///", "file:/") + "/").normalize();
  }

  @Override
  public List<String> versionsOf(String module, String selector) throws IOException {
    return ask(alone -> alone.versionsOf(module, selector), List.of());
  }

  @Override
  public Optional<Path> fetch(String notation) throws IOException {
    return ask(alone -> alone.fetch(notation), Optional.empty());
  }

  private interface Question<T> {
    T to(ModuleRepositories alone) throws IOException;
  }

  /** Gradle has no public way to resolve from other repositories than the project's. */
  private <T> T ask(Question<T> question, T nothing) throws IOException {
    String name = "the publishing repository `" + repository.getName() + "`";
    try {
      ProjectInternal.DetachedResolver resolver = ((ProjectInternal) project).newDetachedResolver();
      resolver.getRepositories().add(repository);
      return question.to(
          new ProjectRepositories(
              resolver.getConfigurations(), resolver.getDependencies(), listAge, own));
    } catch (IOException | RuntimeException | LinkageError failure) {
      // Missing credentials are thrown, where other failures are part of the result.
      if (isAmongTheProjects()) {
        return nothing;
      }
      throw new IOException(
          failure instanceof LinkageError
              ? "this version of Gradle cannot ask " + name + "; list it under `repositories` too"
              : name + " gave no answer: " + failure.getMessage(),
          failure);
    }
  }

  /** Then it has answered there, perhaps to other credentials. */
  private boolean isAmongTheProjects() {
    Optional<URI> address = addressOf(repository);
    return address.isPresent()
        && project.getRepositories().stream().anyMatch(it -> addressOf(it).equals(address));
  }
}
