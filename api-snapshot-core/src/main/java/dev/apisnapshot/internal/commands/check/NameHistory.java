package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.tasks.Faults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What git says that a package was called. Git is one witness of several, so one that cannot be
 * asked says nothing; where it has to answer, the guard asks it.
 */
record NameHistory(Path packageRoot) {
  Optional<String> atHead() {
    return at("HEAD");
  }

  /** Returns the name at the time when a file was last committed. */
  Optional<String> atLastChangeOf(Path file) {
    return ask(() -> GitRef.lastCommitOf(file)).flatMap(this::at);
  }

  private Optional<String> at(String ref) {
    Path file = packageRoot.resolve(PackageJson.FILE_NAME);
    return Files.isRegularFile(file)
        ? ask(
            () -> GitRef.textAt(ref, file).map(text -> JsonReader.read(text, "", "").text("name")))
        : Optional.empty();
  }

  private static Optional<String> ask(Supplier<Optional<String>> question) {
    return Faults.attempt(question, fault -> Optional.empty());
  }
}
