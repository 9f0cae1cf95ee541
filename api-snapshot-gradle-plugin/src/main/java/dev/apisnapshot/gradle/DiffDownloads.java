package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.DiffArtifacts;
import dev.apisnapshot.gradle.bridge.SideArtifact;
import dev.apisnapshot.gradle.bridge.WorkerLoader;
import java.io.File;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.util.GradleVersion;

/** Fetches the sides of a diff. The configuration cache calls for that before any task runs. */
final class DiffDownloads {
  private DiffDownloads() {}

  static DiffArtifacts of(ApiSnapshotDiffTask task, Project project) {
    Map<String, String> given = task.givenProperties();
    PublishedModule own = PublishedModule.of(project, task.getScriptedPackages());
    // Most such projects publish only to npm, and would pass for ever as never published.
    if (!given.containsKey("from")
        && !own.isPackage()
        && !KotlinLibraries.tasksOf(project).isEmpty()) {
      SideArtifact refused =
          new SideArtifact.Refused(
              own.module(),
              "Kotlin/JS publishes a klib, which holds no JavaScript to compare with",
              "Set the task's `from` to last-release, to npm:NAME@latest, or to the coordinates of an archive of the library.");
      return new DiffArtifacts(own.coordinates(), refused, null);
    }
    Duration listAge = task.getCacheVersionsFor().getOrElse(Duration.ZERO);
    CombinedRepositories repositories =
        new CombinedRepositories(
            new ProjectRepositories(
                project.getConfigurations(), project.getDependencies(), listAge, own),
            PublishingRepository.allOf(project, listAge, own));
    Set<File> engine = task.getEngineJars().getFiles();
    DiffArtifacts artifacts =
        asAnotherModule(
            project,
            () ->
                WorkerLoader.call(
                    engine,
                    worker ->
                        worker.fetch(
                            own.coordinates(), given.get("from"), given.get("to"), repositories)));
    repositories.warnings().forEach(task.getLogger()::warn);
    if (!repositories.warnings().isEmpty()
        || Stream.of(artifacts.from(), artifacts.to())
            .anyMatch(side -> side != null && !(side instanceof SideArtifact.Fetched))) {
      project.getProviders().of(NeverTheSame.class, spec -> {}).get();
    }
    return artifacts;
  }

  /** Keeps the configuration cache from repeating "no release" or "no answer" to later builds. */
  public abstract static class NeverTheSame
      implements ValueSource<String, ValueSourceParameters.None> {
    @Override
    public String obtain() {
      return UUID.randomUUID().toString();
    }
  }

  /** Gradle 8 answers any request for the project's own group and name with the project. */
  private static DiffArtifacts asAnotherModule(Project project, Supplier<DiffArtifacts> fetch) {
    if (GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version("9.0")) >= 0) {
      return fetch.get();
    }
    Object group = project.getGroup();
    project.setGroup(group + ".unreleased");
    try {
      return fetch.get();
    } finally {
      project.setGroup(group);
    }
  }
}
