package dev.apisnapshot.gradle.bridge;

import java.io.File;
import java.util.Collection;
import java.util.List;

/**
 * The engine's jars as they are now. One in the local Maven repository may be replaced under its
 * name.
 *
 * @param states the path, size and time of each, as text, which any copy of the plugin can compare
 */
record EngineJars(List<File> files, List<String> states) {
  static EngineJars of(Collection<File> jars) {
    return new EngineJars(
        List.copyOf(jars),
        jars.stream().map(jar -> jar + " " + jar.length() + " " + jar.lastModified()).toList());
  }
}
