package dev.apisnapshot.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails the build if the public API of a package differs from its stored snapshots. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class CheckMojo extends WorkflowMojo {
  /** Skips the check along with the module's tests. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean mavenTestSkip;

  @Override
  public void execute() throws MojoFailureException {
    if (skipTests || mavenTestSkip) {
      getLog().info("API snapshots are skipped, as tests are.");
    } else {
      run(false);
    }
  }
}
