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
  private final Map<Path, BoundFile> bound = new HashMap<>();
  private final Map<Path, ApiSnapshotException> broken = new HashMap<>();

  ParsedFiles(InputFiles files) {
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
    String text = files.readText(path);
    SourceFile source =
        name.endsWith(".json")
            ? JsonDeclarations.of(text, name)
            : DeclarationParser.parse(text, name);
    return FileBinder.bind(source, path, name);
  }
}
