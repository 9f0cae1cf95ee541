package dev.apisnapshot.maven;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** The files of a module and its dependencies. */
final class ProjectArtifacts {
  /** groupId:artifactId[:version]. A one-letter group would be a drive on Windows. */
  private static final Pattern COORDINATES =
      Pattern.compile("(?!classpath:)([\\w.-]{2,}:[\\w.-]+)(?::([\\w.+-]+))?");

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
    Matcher coordinates = COORDINATES.matcher(argument.strip());
    if (!coordinates.matches()) {
      return argument;
    }
    String version = coordinates.group(2);
    if (coordinates.group(1).equals(project.getGroupId() + ":" + project.getArtifactId())
        && (version == null || version.equals(project.getVersion()))) {
      return ownOutput();
    }
    return project.getArtifacts().stream()
        .filter(it -> coordinates.group(1).equals(it.getGroupId() + ":" + it.getArtifactId()))
        .filter(it -> version == null || version.equals(it.getBaseVersion()))
        .min(Comparator.comparing(Artifact::hasClassifier))
        .map(found -> found.getFile().getPath())
        .orElseThrow(
            () ->
                new ApiSnapshotException(
                    Diagnostic.in(
                        "pom.xml",
                        argument.strip() + " is neither this module nor one of its dependencies",
                        "Add it as a dependency, in any scope, or correct the coordinates.")));
  }

  /** Before the package phase, a jar in target is that of an earlier build. */
  private String ownOutput() {
    Artifact own = project.getArtifact();
    return own == null || own.getFile() == null
        ? project.getBuild().getOutputDirectory()
        : own.getFile().getPath();
  }
}
