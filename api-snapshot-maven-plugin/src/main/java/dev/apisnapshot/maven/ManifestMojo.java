package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ExportManifest;
import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Writes the name and the JavaScript type (typeof) of each export of a package, as JSON or YAML.
 */
@Mojo(
    name = "manifest",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class ManifestMojo extends RecordingMojo {
  /** The file to write, relative to the module. Its name ends in .json, .yaml or .yml. */
  @Parameter(
      property = "snapshot.manifestFile",
      defaultValue = "${project.build.directory}/api-manifest.json")
  String manifestFile = "target/api-manifest.json";

  @Override
  CommandKind command() {
    return CommandKind.MANIFEST;
  }

  @Override
  public void execute() throws MojoFailureException {
    withOptions(this::write);
  }

  private void write(Options options) throws MojoFailureException {
    Path file = options.cwd().resolve(manifestFile);
    ExportManifest manifest = ApiSnapshots.writeManifest(options, file);
    getLog()
        .info(
            "Wrote the manifest of " + TerminalText.harmlessLine(manifest.name()) + " to " + file);
  }
}
