package dev.apisnapshot.gradle;

import dev.apisnapshot.gradle.bridge.SnapshotWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/**
 * Fails if the public API of a package differs from its snapshots. It is up to date only while
 * api-snapshot's cache proves that everything still matches. So it always runs with {@code hooks},
 * {@code sources}, import mode {@code src}, {@code cache = false}, a format or an output file.
 */
@DisableCachingByDefault(because = "Only the engine knows which files a package reads")
public abstract class ApiSnapshotCheckTask extends ApiSnapshotTask {
  /** Holds the engine's proof after a run that passed. */
  @OutputFile
  protected abstract RegularFileProperty getProofFile();

  @TaskAction
  final void check() throws IOException {
    Files.deleteIfExists(proofFile());
    perform(SnapshotWorker::check);
    Optional<String> proof = ask(SnapshotWorker::proofOfMatch);
    if (proof.isPresent()) {
      Files.writeString(proofFile(), proof.get());
    }
  }

  final boolean stillMatches() {
    try {
      String last = Files.readString(proofFile());
      return leftoverLibrary().isEmpty()
          && ask(SnapshotWorker::proofOfMatch).filter(last::equals).isPresent();
    } catch (IOException noProof) {
      return false;
    }
  }

  private Path proofFile() {
    return getProofFile().get().getAsFile().toPath();
  }
}
