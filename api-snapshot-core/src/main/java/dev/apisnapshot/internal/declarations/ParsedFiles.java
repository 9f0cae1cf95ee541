package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.syntax.DeclarationParser;
import dev.apisnapshot.internal.syntax.SourceFile;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads, parses and binds each declaration file once. */
final class ParsedFiles {
  private final InputFiles files;
  private final boolean keepsComments;
  private final Map<Path, BoundFile> bound = new HashMap<>();
  private final Map<Path, ApiSnapshotException> broken = new HashMap<>();

  ParsedFiles(InputFiles files, boolean keepsComments) {
    this.keepsComments = keepsComments;
    this.files = files;
  }

  BoundFile get(Path path) {
    ApiSnapshotException failure = broken.get(path);
    if (failure != null) {
      throw failure;
    }
    try {
      return bound.computeIfAbsent(path, this::bind);
    } catch (ApiSnapshotException e) {
      broken.put(path, e);
      throw e;
    }
  }

  private BoundFile bind(Path path) {
    String name = files.display(path);
    // Not readText, which would keep every file's text until the run ends.
    String text = InputFiles.decode(files.readBytes(path));
    SourceFile source =
        name.endsWith(".json")
            ? JsonDeclarations.of(text, name)
            : DeclarationParser.parseFile(text, name, keepsComments);
    return FileBinder.bind(source, path, name);
  }
}
