package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.DiffArtifacts;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/**
 * Lists the changes between two versions of a package, and the version bump that they need. By
 * default it compares the package with the project's latest release, and fails if the project's
 * version is too low.
 */
@UntrackedTask(because = "It only prints")
public abstract class ApiSnapshotDiffTask extends ApiSnapshotTask {
  /**
   * The old version: a package folder, an archive, a snapshot folder, git:REF[:FOLDER],
   * last-release, npm:NAME@SPEC or group:name[:extension[:classifier]]:version, where the version
   * may be a range or latest.release. Default: the latest release of the archive that packages
   * names, or else of the publication's main artifact. A publishing repository that is mavenLocal()
   * or lies in the build folder is not searched.
   */
  @Internal
  @Option(option = "from", description = "The old version; by default the latest release.")
  public abstract Property<String> getFrom();

  /** The new version, in the same forms; by default the project's package. */
  @Internal
  @Option(option = "to", description = "The new version; by default the project's package.")
  public abstract Property<String> getTo();

  /** Overrides the old version number. */
  @Internal
  @Option(option = "from-version", description = "Overrides the old version number.")
  public abstract Property<String> getFromVersion();

  /** Overrides the new version number, including the project's. */
  @Internal
  @Option(option = "to-version", description = "Overrides the new version number.")
  public abstract Property<String> getToVersion();

  /** The smallest change that fails, whatever the version numbers: any, minor or major. */
  @Internal
  @Option(option = "fail-on", description = "The smallest change that fails: any, minor or major.")
  public abstract Property<String> getFailOn();

  /**
   * How long Gradle may reuse a remote repository's list of versions, and with it the configuration
   * cache. A release made in that time is not seen. Default: not at all.
   */
  @Internal
  public abstract Property<Duration> getCacheVersionsFor();

  @Internal
  protected abstract Property<DiffArtifacts> getArtifacts();

  /**
   * Whether the build fails if the new version number is too low for the changes. Default: true,
   * unless from or failOn is given.
   */
  @Internal
  @Option(option = "check-version", description = "Fails if the new version number is too low.")
  public abstract Property<Boolean> getCheckVersion();

  /** A file for the HTML report, or "true" for build/reports/api-snapshot/diff.html. */
  @Internal
  @Option(
      option = "report",
      description = "A file for the HTML report, or true for build/reports/api-snapshot/diff.html.")
  public abstract Property<String> getReport();

  @Override
  final Map<String, String> flags() {
    Map<String, String> flags = new HashMap<>();
    Map.of(
            "from",
            getFrom(),
            "to",
            getTo(),
            "fromVersion",
            getFromVersion(),
            "toVersion",
            getToVersion(),
            "diffFailOn",
            getFailOn(),
            "checkVersion",
            getCheckVersion())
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
    DiffArtifacts artifacts = getArtifacts().get();
    perform((worker, request) -> worker.diff(request, artifacts));
  }
}
