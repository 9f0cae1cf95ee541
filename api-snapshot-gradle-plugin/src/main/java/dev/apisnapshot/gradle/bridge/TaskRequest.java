package dev.apisnapshot.gradle.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a task knows of a run. Options go by their names, and their values are texts, paths, lists
 * and maps.
 *
 * @param scripted the options that the build script sets, which win over all others
 * @param properties the {@code snapshot.} properties, without that prefix; they win over the file
 * @param conventions what the plugin has found, for options that nobody sets
 * @param compilerJars empty unless the TypeScript compiler may be needed and could be fetched
 * @param updateCommand what a failure tells the user to run
 * @param ownCommand what runs this task again, without its flags
 * @param progressLog takes the lines that say how far a long run has come, from any thread
 */
public record TaskRequest(
    Path projectFolder,
    Map<String, Object> scripted,
    Map<String, String> properties,
    Map<String, List<Path>> conventions,
    List<Path> compilerJars,
    Path reportFolder,
    String updateCommand,
    String ownCommand,
    Consumer<String> progressLog) {
  /** The jar that the engine asks for when it has to compile. */
  public static final String COMPILER = "org.webjars.npm:typescript:6.0.3";

  /** Returns the property {@code snapshot.NAME}. */
  public Optional<String> property(String name) {
    return Optional.ofNullable(properties.get(name));
  }
}
