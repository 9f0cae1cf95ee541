package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.TaskRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ProviderFactory;

/** The jars that the tasks fetch from the project's repositories. */
final class ToolJars {
  static final List<String> OPTIONS_FILES = List.of("api-snapshot.yaml", "api-snapshot.yml");

  /** Loose, since a false hit only fetches a jar. */
  private static final Pattern SOURCE_MODE_IN_FILE =
      Pattern.compile("(?is)import.?mode.*\\bsrc\\b");

  private final Project project;
  private final Provider<Configuration> engine;
  private final Provider<Configuration> compiler;

  ToolJars(Project project) {
    this.project = project;
    this.engine = declare("apiSnapshotEngine", "dev.apisnapshot:api-snapshot-core:" + ownVersion());
    this.compiler = declare("apiSnapshotCompiler", TaskRequest.COMPILER + "@jar");
  }

  private Provider<Configuration> declare(String name, String coordinates) {
    Usage runtime = project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME);
    return project
        .getConfigurations()
        .register(
            name,
            configuration -> {
              configuration.setDescription("What api-snapshot runs, apart from the build.");
              configuration.setCanBeConsumed(false);
              configuration.getAttributes().attribute(Usage.USAGE_ATTRIBUTE, runtime);
              configuration.defaultDependencies(
                  dependencies -> dependencies.add(project.getDependencies().create(coordinates)));
            });
  }

  private static String ownVersion() {
    try (InputStream in = ToolJars.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in));
      return properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FileCollection engine() {
    return project.files(engine);
  }

  /**
   * The configuration cache lets no task fetch a jar while it runs, so this goes by the import
   * mode. A jar that cannot be had is no error yet: the package may have a compiler of its own.
   */
  FileCollection compiler(Provider<String> scriptedMode) {
    Callable<Object> jars =
        () ->
            compilesSources(scriptedMode)
                ? compiler.get().getIncoming().artifactView(view -> view.lenient(true)).getFiles()
                : List.of();
    return project.files(jars);
  }

  private boolean compilesSources(Provider<String> scriptedMode) {
    ProviderFactory providers = project.getProviders();
    String property = ApiSnapshotTask.PROPERTY_PREFIX + "importMode";
    String mode =
        scriptedMode
            .orElse(providers.gradleProperty(property))
            .orElse(providers.systemProperty(property))
            .getOrNull();
    return mode != null
        ? mode.strip().equalsIgnoreCase("src")
        : OPTIONS_FILES.stream()
            .map(project.getLayout().getProjectDirectory()::file)
            .map(file -> providers.fileContents(file).getAsText().getOrElse(""))
            .anyMatch(SOURCE_MODE_IN_FILE.asPredicate());
  }
}
