package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Parses every declaration file below a folder, and exits with 1 unless there are some and all of
 * them parse. It needs only this module's classes and test classes on the class path.
 */
public final class ParseFolder {
  private static final Pattern DECLARATION_FILE = Pattern.compile(".*\\.d\\.[cm]?ts");

  private ParseFolder() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Usage: ParseFolder FOLDER");
      System.exit(2);
    }
    List<Path> files = declarationFiles(Path.of(arguments[0]));
    int parsed = 0;
    long bytes = 0;
    for (Path file : files) {
      byte[] content = Files.readAllBytes(file);
      bytes += content.length;
      try {
        DeclarationParser.parse(new String(content, StandardCharsets.UTF_8), file.toString());
        parsed++;
      } catch (ApiSnapshotException rejected) {
        System.out.println(rejected.getMessage());
      }
    }
    System.out.printf("%d/%d declaration files parsed (%d bytes)%n", parsed, files.size(), bytes);
    System.exit(parsed > 0 && parsed == files.size() ? 0 : 1);
  }

  private static List<Path> declarationFiles(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder.toRealPath())) {
      return paths
          .filter(path -> DECLARATION_FILE.matcher(path.toString()).matches())
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    }
  }
}
