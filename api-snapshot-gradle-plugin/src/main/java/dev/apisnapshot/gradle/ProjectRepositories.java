package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.dsl.DependencyHandler;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.UnresolvedDependencyResult;

/** Asks Gradle for published modules, which no project of the build stands in for. */
final class ProjectRepositories implements ModuleRepositories {
  private final ConfigurationContainer configurations;
  private final DependencyHandler dependencies;
  private final Duration listAge;
  private final PublishedModule own;

  ProjectRepositories(
      ConfigurationContainer configurations,
      DependencyHandler dependencies,
      Duration listAge,
      PublishedModule own) {
    this.configurations = configurations;
    this.dependencies = dependencies;
    this.listAge = listAge;
    this.own = own;
  }

  /**
   * Gradle has no call that lists versions, but shows each to a rule. Only when all are rejected
   * does it also tell of a repository that failed.
   */
  @Override
  public List<String> versionsOf(String module, String selector) throws IOException {
    List<String> versions = new ArrayList<>();
    Configuration configuration = detached(module + ":" + selector);
    configuration
        .getResolutionStrategy()
        .getComponentSelection()
        .all(
            selection -> {
              versions.add(selection.getCandidate().getVersion());
              selection.reject("api-snapshot only lists the versions");
            });
    for (DependencyResult result :
        configuration.getIncoming().getResolutionResult().getRoot().getDependencies()) {
      if (!(result instanceof UnresolvedDependencyResult unresolved)) {
        throw new IOException("Gradle takes " + module + " for a project of this build");
      }
      requireAnswer(unresolved.getFailure());
    }
    return versions;
  }

  @Override
  public Optional<Path> fetch(String notation) throws IOException {
    ArtifactCollection artifacts =
        detached(notation).getIncoming().artifactView(view -> view.lenient(true)).getArtifacts();
    Optional<File> file = artifacts.getArtifactFiles().getFiles().stream().findFirst();
    for (Throwable failure : artifacts.getFailures()) {
      requireAnswer(failure);
    }
    if (file.isPresent() && isFromThisBuild(notation, file.get())) {
      throw new IOException(
          "mavenLocal() answers with what publishToMavenLocal wrote for the project's own version."
              + " Give mavenLocal() a content filter, or delete "
              + file.get().getParent());
    }
    return file.map(File::toPath);
  }

  /** Comparing with that would pass whatever has changed. */
  private boolean isFromThisBuild(String notation, File file) throws IOException {
    Path installed =
        new File(file.getParentFile().getParent(), "maven-metadata-local.xml").toPath();
    return notation.matches(Pattern.quote(own.module() + ":" + own.version()) + "[:@].*")
        && Files.isRegularFile(installed)
        && Files.readString(installed).contains("<version>" + own.version() + "</version>");
  }

  /** A detached configuration is free of the build's locks, forced versions and substitutions. */
  private Configuration detached(String notation) {
    Configuration configuration =
        configurations.detachedConfiguration(dependencies.create(notation));
    configuration.setTransitive(false);
    configuration.resolutionStrategy(
        strategy -> {
          strategy.getUseGlobalDependencySubstitutionRules().set(false);
          strategy.cacheDynamicVersionsFor(Math.toIntExact(listAge.toSeconds()), TimeUnit.SECONDS);
        });
    return configuration;
  }

  /** The exceptions that mean "there is none" are internal, so they go by their names. */
  private static void requireAnswer(Throwable failure) throws IOException {
    if (!failure.getClass().getSimpleName().matches("(ModuleVersion|Artifact)NotFoundException")) {
      throw new IOException(
          Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
              .map(Throwable::getMessage)
              .filter(Objects::nonNull)
              .distinct()
              .collect(Collectors.joining(" ")),
          failure);
    }
  }
}
