package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.Reply;
import dev.apisnapshot.gradle.bridge.SnapshotWorker;
import dev.apisnapshot.gradle.bridge.TaskRequest;
import dev.apisnapshot.gradle.bridge.WorkerLoader;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/**
 * What the tasks share. The plugin sets these properties, and a build script sets the extension.
 *
 * <p>The packages are not declared as inputs. A package reads files outside its folder, and that
 * folder may hold the output of every other task.
 */
@DisableCachingByDefault(because = "Only the engine knows which files a package reads")
public abstract class ApiSnapshotTask extends DefaultTask {
  static final String PROPERTY_PREFIX = "snapshot.";

  /** The options that the extension sets, other than collections of files. */
  @Input
  protected abstract MapProperty<String, Object> getScriptedOptions();

  @Internal
  protected abstract MapProperty<String, String> getSnapshotProperties();

  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  protected abstract ConfigurableFileCollection getOptionsFiles();

  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected abstract ConfigurableFileCollection getEngineJars();

  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  protected abstract ConfigurableFileCollection getCompilerJars();

  /** Tells packages that are not set from a task that has no output. */
  @Internal
  protected abstract Property<Boolean> getNamesPackages();

  @Internal
  protected abstract ConfigurableFileCollection getScriptedPackages();

  @Internal
  protected abstract ConfigurableFileCollection getKotlinLibraries();

  /** What the Kotlin plugin copies into the libraries. */
  @Internal
  protected abstract ConfigurableFileCollection getKotlinLibraryParts();

  @Internal
  protected abstract ConfigurableFileCollection getScriptedClassPath();

  @Internal
  protected abstract ConfigurableFileCollection getTestClassPath();

  @Internal
  protected abstract DirectoryProperty getProjectFolder();

  @Internal
  protected abstract DirectoryProperty getReportFolder();

  /** What stands before the name of a task in the command that runs it. */
  @Internal
  protected abstract Property<String> getCommandPrefix();

  /** How the result is written: text, json, markdown, github, gitlab or sarif. */
  @Internal
  @Option(
      option = "format",
      description = "The output format: text, json, markdown, github, gitlab or sarif.")
  public abstract Property<String> getFormat();

  /**
   * A file for the result in the chosen format, relative to the project. The log still gets plain
   * text.
   */
  @Internal
  @Option(
      option = "output-file",
      description = "Writes the result to this file in the chosen format.")
  public abstract Property<String> getOutputFile();

  /** Returns the task's own flags, which win over properties of the same names. */
  Map<String, String> flags() {
    return Map.of();
  }

  final <T> T ask(BiFunction<SnapshotWorker, TaskRequest, T> question) {
    TaskRequest request = request();
    return WorkerLoader.call(getEngineJars().getFiles(), worker -> question.apply(worker, request));
  }

  final Optional<String> leftoverLibrary() {
    return getNamesPackages().get()
        ? Optional.empty()
        : LeftoverLibrary.among(
            getKotlinLibraries().getFiles(), getKotlinLibraryParts().getFiles());
  }

  /** Runs a command, logs its reply, and fails the task if that says so. */
  final void perform(BiFunction<SnapshotWorker, TaskRequest, Reply> command) {
    Optional<String> leftover = leftoverLibrary();
    if (leftover.isPresent()) {
      throw new VerificationException(leftover.get());
    }
    Reply reply = ask(command);
    reply.warnings().forEach(getLogger()::warn);
    reply.notes().forEach(getLogger()::lifecycle);
    if (!reply.document().isEmpty()) {
      getLogger().quiet(reply.document().stripTrailing());
    }
    if (!reply.failure().isEmpty()) {
      throw new VerificationException(reply.failure());
    }
  }

  private TaskRequest request() {
    Map<String, Object> scripted = new HashMap<>(getScriptedOptions().get());
    if (getNamesPackages().get()) {
      scripted.put("packages", pathsOf(getScriptedPackages()));
    }
    if (!getScriptedClassPath().getFiles().isEmpty()) {
      scripted.put("classPath", pathsOf(getScriptedClassPath()));
    }
    return new TaskRequest(
        getProjectFolder().get().getAsFile().toPath(),
        scripted,
        givenProperties(),
        Map.of("packages", pathsOf(getKotlinLibraries()), "classPath", pathsOf(getTestClassPath())),
        pathsOf(getCompilerJars()),
        getReportFolder().get().getAsFile().toPath(),
        getCommandPrefix().get() + ApiSnapshotPlugin.UPDATE,
        getCommandPrefix().get() + getName(),
        getLogger()::lifecycle);
  }

  /** Returns the flags, over the {@code snapshot.} properties without that prefix. */
  final Map<String, String> givenProperties() {
    Map<String, String> properties = new HashMap<>();
    getSnapshotProperties()
        .get()
        .forEach((name, value) -> properties.put(name.substring(PROPERTY_PREFIX.length()), value));
    properties.putAll(flags());
    if (getFormat().isPresent()) {
      properties.put("format", getFormat().get());
    }
    if (getOutputFile().isPresent()) {
      properties.put("outputFile", getOutputFile().get());
    }
    return properties;
  }

  private static List<Path> pathsOf(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }
}
