package dev.apisnapshot.gradle.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lists what Kotlin/JS libraries import from npm. No JSON parser is within the plugin's reach, and
 * the Kotlin plugin writes these sections flat.
 */
final class KotlinNpmDependencies {
  private static final Pattern SECTION =
      Pattern.compile("\"(?:d|peerD|optionalD)ependencies\"\\s*:\\s*\\{([^}]*)}");
  private static final Pattern NAME = Pattern.compile("\"([^\"]+)\"\\s*:\\s*\"[^\"]*\"");

  private KotlinNpmDependencies() {}

  static List<String> of(List<Path> libraries) {
    return libraries.stream()
        .flatMap(library -> SECTION.matcher(manifestOf(library)).results())
        .flatMap(section -> NAME.matcher(section.group(1)).results())
        .map(name -> name.group(1))
        .distinct()
        .toList();
  }

  private static String manifestOf(Path library) {
    try {
      return Files.readString(library.resolve("package.json"));
    } catch (IOException leftForTheCheckToReport) {
      return "";
    }
  }
}
