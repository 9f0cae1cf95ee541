package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.SnapshotWorker;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Accepts the current API: rewrites the snapshots that differ and deletes obsolete ones. */
@UntrackedTask(because = "It writes files that are committed")
public abstract class ApiSnapshotUpdateTask extends ApiSnapshotTask {
  @TaskAction
  final void update() {
    perform(SnapshotWorker::update);
  }
}
