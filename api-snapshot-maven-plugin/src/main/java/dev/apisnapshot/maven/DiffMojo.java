package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.DiffOutput;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Lists the changes between two versions of a package, and the version bump that they need. By
 * default it compares the package with the module's latest release, and fails if the pom's version
 * is too low.
 */
@Mojo(name = "diff", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class DiffMojo extends ComparingMojo {
  /**
   * The old version: a package folder, an archive, a snapshot folder, git:REF[:FOLDER],
   * last-release, npm:NAME@SPEC, the groupId:artifactId of a dependency, or
   * groupId:artifactId[:type[:classifier]]:version, where the version may be a range or RELEASE.
   * Coordinates are fetched from the project's repositories and that of distributionManagement,
   * with the build's mirrors and credentials. What mvn install wrote counts only if no repository
   * has a release, and never at the module's own version. Default: the latest release of the
   * module's artifact, or of the attached artifact that packages names.
   */
  @Parameter(property = "snapshot.from")
  @Nullable String from;

  /** The new version, in the same forms; by default the module's package. */
  @Parameter(property = "snapshot.to")
  @Nullable String to;

  /** Overrides the old version number. */
  @Parameter(property = "snapshot.fromVersion")
  @Nullable String fromVersion;

  /** Overrides the new version number, including the pom's. */
  @Parameter(property = "snapshot.toVersion")
  @Nullable String toVersion;

  /** The smallest change that fails, whatever the version numbers: any, minor or major. */
  @Parameter(property = "snapshot.diffFailOn")
  @Nullable String diffFailOn;

  /**
   * Fails the build if the new version number is too low for the changes. Default: true, unless
   * from or diffFailOn is given.
   */
  @Parameter(property = "snapshot.checkVersion")
  @Nullable String checkVersion;

  /**
   * A file for the HTML report, true for target/api-snapshot/report.html, or false for none. In
   * this goal, true means diff.html in that folder. Set it in the execution or as a property: a
   * report in the plugin's own configuration belongs to the check.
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
    ResultOutput target = resultOutput();
    FailOn failOn = failOn();
    boolean checksVersion =
        checkVersion == null
            ? from == null && failOn == null
            : FlagText.read("checkVersion", checkVersion);
    var diff = ApiSnapshots.diffAll(sides(options).withFailOn(failOn), options);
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

  private DiffOptions sides(Options options) {
    Supplier<ArtifactRepositories> repositories =
        () -> new ReleaseRepositories(repositorySystem, repositorySession, project, getLog());
    DiffOptions sides =
        new ModuleSides(new ProjectArtifacts(project), repositories, options).between(from, to);
    sides = fromVersion == null ? sides : sides.withFromVersion(fromVersion);
    return toVersion == null ? sides : sides.withToVersion(toVersion);
  }

  /** The pom's failOn is for the check. Beside this very goal on a command line, it is not. */
  private @Nullable FailOn failOn() {
    String least =
        diffFailOn == null && execution.getSource() == MojoExecution.Source.CLI
            ? repositorySession.getUserProperties().get("snapshot.failOn")
            : diffFailOn;
    return least == null ? null : FailOn.named(least);
  }
}
