package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.CheckResult;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;

/** A goal that holds the packages against their snapshots, and logs the result. */
abstract class WorkflowMojo extends SnapshotMojo {
  /** Checks the packages or, if {@code accept} is set, updates their snapshots. */
  final void run(boolean accept) throws MojoFailureException {
    withOptions(
        given -> {
          Options options = accept ? given.toBuilder().update(true).build() : given;
          CheckResult result = withOurClassLoader(() -> ApiSnapshots.check(options));
          options.report().ifPresent(file -> getLog().info("API report: " + file));
          report(result);
        });
  }

  private void report(CheckResult result) throws MojoFailureException {
    result.packages().forEach(each -> each.warningMessages().forEach(getLog()::warn));
    result.packages().forEach(each -> getLog().info(each.summary()));
    String phase = Objects.requireNonNullElse(execution.getLifecyclePhase(), "test");
    String target = Objects.requireNonNullElse(project.getBuild().getDirectory(), "target");
    Path reports = project.getBasedir().toPath().resolve(target).resolve("api-snapshot");
    String message =
        ApiSnapshots.abridgedMessage(result, "mvn " + phase + " -Dsnapshot.update=true", reports);
    if (!result.passed()) {
      throw new MojoFailureException(message);
    }
    // Drift below failOn.
    message.lines().forEach(getLog()::warn);
  }
}
