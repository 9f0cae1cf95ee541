package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.DiffArtifacts;
import dev.apisnapshot.gradle.bridge.SideArtifact;
import dev.apisnapshot.gradle.bridge.WorkerLoader;
import java.time.Duration;
import java.util.Map;
import org.gradle.api.Project;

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
    ProjectRepositories repositories =
        new ProjectRepositories(project, task.getCacheVersionsFor().getOrElse(Duration.ZERO), own);
    return WorkerLoader.call(
        task.getEngineJars().getFiles(),
        worker ->
            worker.fetch(own.coordinates(), given.get("from"), given.get("to"), repositories));
  }
}
