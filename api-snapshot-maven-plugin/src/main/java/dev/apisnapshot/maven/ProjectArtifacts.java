package dev.apisnapshot.maven;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** The files of a module and its dependencies. */
final class ProjectArtifacts {
  /** groupId:artifactId[:version]. A one-letter group would be a drive on Windows. */
  private static final Pattern COORDINATES =
      Pattern.compile("(?!(?:classpath|git|npm|last-release):)[\\w.-]{2,}:[\\w.-]+(?::[\\w.+-]+)?");

  private static final List<String> ARCHIVES = List.of("zip", "tgz", "tar.gz", "jar");

  private final MavenProject project;

  ProjectArtifacts(MavenProject project) {
    this.project = project;
  }

  /** Returns the module's own output, and then its dependencies of all scopes. */
  List<Path> classPath() {
    return Stream.concat(
            Stream.of(
                project.getBuild().getOutputDirectory(),
                project.getBuild().getTestOutputDirectory()),
            project.getArtifacts().stream().map(Artifact::getFile))
        .filter(Objects::nonNull)
        .map(entry -> Path.of(entry.toString()))
        .toList();
  }

  /** Returns the file for coordinates, and any other package argument as it is. */
  String resolve(String argument) {
    if (!COORDINATES.matcher(argument.strip()).matches()) {
      return argument;
    }
    if (isModuleItself(argument)) {
      return ownOutput();
    }
    return dependency(argument)
        .map(found -> found.getFile().getPath())
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.in(
                        "pom.xml",
                        argument.strip() + " is neither this module nor one of its dependencies",
                        "Add it as a dependency, in any scope, or correct the coordinates.")));
  }

  boolean isModuleItself(String argument) {
    return names(argument, project.getGroupId(), project.getArtifactId(), project.getVersion());
  }

  Optional<Artifact> dependency(String argument) {
    return project.getArtifacts().stream()
        .filter(it -> names(argument, it.getGroupId(), it.getArtifactId(), it.getBaseVersion()))
        .min(Comparator.comparing(Artifact::hasClassifier));
  }

  private static boolean names(String argument, String group, String artifact, String version) {
    String module = group + ":" + artifact;
    return List.of(module, module + ":" + version).contains(argument.strip());
  }

  /**
   * Returns the artifact that ships a package: the attached one that is the package, or else the
   * main one. A pom module's is the archive that it attaches.
   */
  ArtifactCoordinates shipping(Path packageRoot) {
    boolean pom = project.getPackaging().equals("pom");
    List<Artifact> attached = project.getAttachedArtifacts();
    Optional<Artifact> shipped =
        attached.stream()
            .filter(it -> it.getFile() != null && it.getFile().toPath().equals(packageRoot))
            .findFirst()
            .or(
                () ->
                    pom
                        ? attached.stream()
                            .filter(it -> ARCHIVES.contains(it.getType()))
                            .findFirst()
                        : Optional.ofNullable(project.getArtifact()));
    return new ArtifactCoordinates(
        project.getGroupId(),
        project.getArtifactId(),
        shipped.map(it -> it.getArtifactHandler().getExtension()).orElse("jar"),
        shipped.map(Artifact::getClassifier).orElse(""),
        project.getVersion());
  }

  /** Before the package phase, a jar in target is that of an earlier build. */
  private String ownOutput() {
    Artifact own = project.getArtifact();
    return own == null || own.getFile() == null
        ? project.getBuild().getOutputDirectory()
        : own.getFile().getPath();
  }
}
