package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.CheckResult;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that compares the packages with their snapshots, and logs the result. */
abstract class WorkflowMojo extends ComparingMojo {

  /** Fails, instead of warning, when the scripts and their .d.ts files disagree. */
  @Parameter(property = "snapshot.strict")
  @Nullable String strict;

  /** A file for the HTML report, true for target/api-snapshot/report.html, or false for none. */
  @Parameter(property = "snapshot.report", defaultValue = "true")
  @Nullable String report;

  /**
   * Accepts the current API: rewrites changed snapshots and deletes obsolete ones. Always true in
   * the update goal.
   */
  @Parameter(property = "snapshot.update")
  @Nullable String update;

  /** Refuses an update that would accept a breaking change. */
  @Parameter(property = "snapshot.guardBreaking")
  @Nullable String guardBreaking;

  /** Lets one update accept breaking changes even though guardBreaking is on. */
  @Parameter(property = "snapshot.allowBreaking")
  @Nullable String allowBreaking;

  /** The smallest change that fails the check: any, minor or major. Default: any. */
  @Parameter(property = "snapshot.failOn")
  @Nullable String failOn;

  @Parameter(defaultValue = "${snapshot.report}", readonly = true)
  @Nullable String reportProperty;

  @Override
  final CommandKind command() {
    return CommandKind.CHECK;
  }

  @Override
  final boolean isMavensDefault(Option<?> option) {
    return option.equals(Option.REPORT)
        && reportProperty == null
        && !PomConfiguration.gives(execution, option.name());
  }

  /** Checks the packages or, if {@code updating} is set, updates their snapshots. */
  final void run(boolean updating) throws MojoFailureException {
    withOptions(
        given -> {
          Options options = updating ? given.toBuilder().update(true).build() : given;
          ResultOutput output = resultOutput();
          CheckResult result = ApiSnapshots.check(options);
          options.report().ifPresent(file -> getLog().info("API report: " + file));
          report(result, output);
        });
  }

  private void report(CheckResult result, ResultOutput output) throws MojoFailureException {
    result.packages().forEach(each -> each.warningMessages().forEach(getLog()::warn));
    result.packages().forEach(each -> getLog().info(each.summary()));
    String phase = Objects.requireNonNullElse(execution.getLifecyclePhase(), "test");
    String target = Objects.requireNonNullElse(project.getBuild().getDirectory(), "target");
    Path reports = project.getBasedir().toPath().resolve(target).resolve("api-snapshot");
    String updateCommand = "mvn " + phase + " -Dsnapshot.update=true";
    printPastLog(output.send(result, updateCommand));
    String message = ApiSnapshots.abridgedMessage(result, updateCommand, reports);
    if (!result.passed()) {
      throw new MojoFailureException(message);
    }
    // Drift below failOn.
    message.lines().forEach(getLog()::warn);
  }
}
