package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.SnapshotWorker;
import java.util.HashMap;
import java.util.Map;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Says what changed between two versions of a package, and which bump that needs. */
@UntrackedTask(because = "It only prints")
public abstract class ApiSnapshotDiffTask extends ApiSnapshotTask {
  /** The old version: a package folder, an archive, a snapshot folder or git:REF[:FOLDER]. */
  @Internal
  @Option(option = "from", description = "The old version: a folder, an archive or git:REF.")
  public abstract Property<String> getFrom();

  /** The new version, in the same forms; by default the project's package. */
  @Internal
  @Option(option = "to", description = "The new version; by default the project's package.")
  public abstract Property<String> getTo();

  /** Whether the build fails if the version in package.json did not rise enough. */
  @Internal
  @Option(option = "check-version", description = "Fails if the version did not rise enough.")
  public abstract Property<Boolean> getCheckVersion();

  /** A file for the HTML report, or "true" for build/reports/api-snapshot/diff.html. */
  @Internal
  @Option(option = "report", description = "A file for the HTML report, or true for the usual one.")
  public abstract Property<String> getReport();

  @Override
  final Map<String, String> flags() {
    Map<String, String> flags = new HashMap<>();
    Map.of("from", getFrom(), "to", getTo(), "checkVersion", getCheckVersion())
        .forEach(
            (name, flag) -> {
              if (flag.isPresent()) {
                flags.put(name, flag.get().toString());
              }
            });
    if (getReport().isPresent()) {
      flags.put("report", getReport().get());
    }
    return flags;
  }

  @TaskAction
  final void diff() {
    perform(SnapshotWorker::diff);
  }
}
