package dev.apisnapshot.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Accepts the current API: rewrites the snapshots that differ and deletes obsolete ones. */
@Mojo(name = "update", threadSafe = true)
public final class UpdateMojo extends SnapshotMojo {
  @Override
  public void execute() throws MojoFailureException {
    run(true);
  }
}
