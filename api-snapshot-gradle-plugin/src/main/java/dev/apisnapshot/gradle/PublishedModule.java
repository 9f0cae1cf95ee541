package dev.apisnapshot.gradle;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gradle.api.Buildable;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;

/**
 * The artifact in which a project publishes its package.
 *
 * @param module group:name
 * @param classifier "" for none
 * @param isPackage whether the task that makes the artifact is named as the package
 */
record PublishedModule(
    String module, String extension, String classifier, String version, boolean isPackage) {
  private static final List<String> ARCHIVES = List.of("jar", "war", "zip", "tgz", "tar.gz");

  /** A publication may have other coordinates than its project. */
  static PublishedModule of(Project project, Buildable packages) {
    List<PublishedModule> published = archivesOf(project, packages);
    return published.stream()
        .filter(PublishedModule::isPackage)
        .findFirst()
        .or(() -> published.stream().filter(it -> it.classifier.isEmpty()).findFirst())
        .or(() -> published.stream().findFirst())
        .orElseGet(
            () ->
                new PublishedModule(
                    project.getGroup() + ":" + project.getName(),
                    "jar",
                    "",
                    project.getVersion().toString(),
                    false));
  }

  private static List<PublishedModule> archivesOf(Project project, Buildable packages) {
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    if (publishing == null) {
      return List.of();
    }
    return publishing.getPublications().withType(MavenPublication.class).stream()
        .flatMap(
            publication ->
                publication.getArtifacts().stream().map(it -> of(publication, it, packages)))
        .filter(it -> ARCHIVES.contains(it.extension) && !it.classifier.matches("sources|javadoc"))
        .toList();
  }

  private static PublishedModule of(
      MavenPublication publication, MavenArtifact artifact, Buildable packages) {
    return new PublishedModule(
        publication.getGroupId() + ":" + publication.getArtifactId(),
        artifact.getExtension(),
        Objects.requireNonNullElse(artifact.getClassifier(), ""),
        publication.getVersion(),
        !Collections.disjoint(makersOf(artifact), makersOf(packages)));
  }

  private static Set<? extends Task> makersOf(Buildable files) {
    return files.getBuildDependencies().getDependencies(null);
  }

  /** Returns the group, name, extension, classifier and version, between colons. */
  String coordinates() {
    return String.join(":", module, extension, classifier, version);
  }
}
