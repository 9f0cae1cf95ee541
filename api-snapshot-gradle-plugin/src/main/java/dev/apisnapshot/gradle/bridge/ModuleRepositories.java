package dev.apisnapshot.gradle.bridge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The project's repositories. An {@link IOException} means that one gave no answer. */
public interface ModuleRepositories {
  /** Returns the versions of {@code group:name} that a selector such as {@code 1.+} takes. */
  List<String> versionsOf(String module, String selector) throws IOException;

  /** Returns the file of {@code group:name:version[:classifier]@extension}, if there is one. */
  Optional<Path> fetch(String notation) throws IOException;
}
