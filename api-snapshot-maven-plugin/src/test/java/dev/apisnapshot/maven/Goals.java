package dev.apisnapshot.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfigurationException;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** Prepares a goal as Maven would, from the descriptor that the build generated. */
final class Goals {
  private Goals() {}

  static PluginDescriptor descriptor() throws IOException, PlexusConfigurationException {
    try (Reader xml =
        new InputStreamReader(
            Goals.class.getResourceAsStream("/META-INF/maven/plugin.xml"), UTF_8)) {
      return new PluginDescriptorBuilder().build(xml);
    }
  }

  static <M extends SnapshotMojo> M inModule(M mojo, Path folder)
      throws IOException, PlexusConfigurationException {
    PluginDescriptor descriptor = descriptor();
    descriptor.setPlugin(new Plugin());
    mojo.execution = new MojoExecution(descriptor.getMojo("check"));
    mojo.repositorySession = new DefaultRepositorySystemSession();
    mojo.project = new MavenProject();
    mojo.project.setFile(folder.resolve("pom.xml").toFile());
    return mojo;
  }
}
