package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Says what changed between two versions of a package, and which bump that needs. */
@Mojo(name = "diff", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class DiffMojo extends ComparingMojo {
  /**
   * The old version: a package folder, an archive, a snapshot folder, the groupId:artifactId of a
   * dependency, or git:REF[:FOLDER] for the snapshots at a git ref.
   */
  @Parameter(property = "snapshot.from")
  @Nullable String from;

  /** The new version, in the same forms; by default the module's package. */
  @Parameter(property = "snapshot.to")
  @Nullable String to;

  /** Whether the build fails if the version in package.json did not rise enough. */
  @Parameter(property = "snapshot.checkVersion")
  @Nullable String checkVersion;

  /**
   * A file for the HTML report, true for target/api-snapshot/report.html, or false for none. This
   * goal takes diff.html for true, and ignores a report that all goals share.
   */
  @Parameter(property = "snapshot.report")
  @Nullable String report;

  @Parameter(defaultValue = "${snapshot.report}", readonly = true)
  @Nullable String reportProperty;

  @Override
  CommandKind command() {
    return CommandKind.DIFF;
  }

  @Override
  public void execute() throws MojoFailureException {
    report = ownReport();
    withOptions(this::compare);
  }

  /** The report in the plugin's configuration, and the usual file, are those of the check. */
  @Nullable String ownReport() {
    String asked =
        report != null && PomConfiguration.givesAllGoals(execution, "report", report)
            ? reportProperty
            : report;
    return asked != null && FlagText.turnsOn(asked) ? "target/api-snapshot/diff.html" : asked;
  }

  private void compare(Options options) throws MojoFailureException {
    if (from == null) {
      throw new MojoFailureException(
          "The goal diff needs the old version.\nName it, as in -Dsnapshot.from=git:v1.0.0.");
    }
    ResultOutput target = resultOutput();
    boolean checksVersion = checkVersion != null && FlagText.read("checkVersion", checkVersion);
    String oldSide = resolve(from);
    String newSide = to == null ? null : resolve(to);
    DiffResult diff =
        newSide == null
            ? ApiSnapshots.diff(oldSide, options)
            : ApiSnapshots.diff(oldSide, newSide, options);
    DiffOutput output = target.sendDiff(chosen -> diff.output(chosen, checksVersion));
    if (!target.printsDocument()) {
      output.report().lines().forEach(getLog()::info);
    } else {
      printPastLog(output.report());
    }
    if (!output.passed()) {
      throw new MojoFailureException(output.failureMessage());
    }
  }

  private String resolve(String side) {
    return side.startsWith("git:") ? side : new ProjectArtifacts(project).resolve(side);
  }
}
