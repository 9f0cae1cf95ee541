package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The repositories that a project takes dependencies from, and those that it publishes to. One of
 * the latter may take only uploads, or need a secret that this build lacks. Its silence is a
 * warning if another has what is looked for, and else an error.
 */
final class CombinedRepositories implements ModuleRepositories {
  private final ModuleRepositories declared;
  private final List<? extends ModuleRepositories> publishing;
  private final Set<String> warnings = new LinkedHashSet<>();

  CombinedRepositories(ModuleRepositories declared, List<? extends ModuleRepositories> publishing) {
    this.declared = declared;
    this.publishing = publishing;
  }

  @Override
  public List<String> versionsOf(String module, String selector) throws IOException {
    Set<String> versions = new LinkedHashSet<>(declared.versionsOf(module, selector));
    List<IOException> failures = new ArrayList<>();
    for (ModuleRepositories repository : publishing) {
      try {
        versions.addAll(repository.versionsOf(module, selector));
      } catch (IOException failure) {
        failures.add(failure);
      }
    }
    if (!failures.isEmpty() && versions.stream().allMatch(it -> it.endsWith("-SNAPSHOT"))) {
      throw failures.get(0);
    }
    failures.forEach(it -> warnings.add("A later release may be missed, as " + it.getMessage()));
    return List.copyOf(versions);
  }

  @Override
  public Optional<Path> fetch(String notation) throws IOException {
    Optional<Path> file = declared.fetch(notation);
    List<IOException> failures = new ArrayList<>();
    for (ModuleRepositories repository : publishing) {
      try {
        file = file.isPresent() ? file : repository.fetch(notation);
      } catch (IOException failure) {
        failures.add(failure);
      }
    }
    if (file.isEmpty() && !failures.isEmpty()) {
      throw failures.get(0);
    }
    return file;
  }

  /** Returns a sentence for each repository whose versions were not seen. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
