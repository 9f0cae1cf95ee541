package dev.apisnapshot.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Accepts the current API: rewrites the snapshots that differ and deletes obsolete ones. */
@Mojo(name = "update", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class UpdateMojo extends WorkflowMojo {
  @Override
  public void execute() throws MojoFailureException {
    run(true);
  }
}
