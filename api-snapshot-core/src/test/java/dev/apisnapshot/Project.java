package dev.apisnapshot;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A user's project for tests: a package in pkg/, its snapshots in out/, and no environment. */
public final class Project {
  private final Path root;

  public Project(Path root) {
    this.root = root;
  }

  public Options.Builder options() {
    return Options.builder()
        .cwd(root)
        .packages(root.resolve("pkg"))
        .outputDir("out")
        .hostEnvironment(Map.of())
        .systemProperties(Map.of());
  }

  public PackageResult check() {
    return check(options -> options);
  }

  public PackageResult check(UnaryOperator<Options.Builder> change) {
    return ApiSnapshots.check(change.apply(options()).build()).packages().get(0);
  }

  public PackageResult update() {
    return check(options -> options.update(true));
  }

  /** Writes the package.json of the ES module package `demo`; single quotes stand for double. */
  public void exports(String exports) {
    String manifest = "{ 'name': 'demo', 'type': 'module', 'exports': " + exports + " }";
    write("pkg/package.json", manifest.replace('\'', '"'));
  }

  /** Installs a stand-in for the typescript package, which compiles only the simplest lines. */
  public void installFakeCompiler() throws IOException {
    write("node_modules/typescript/package.json", "{ \"version\": \"6.0.0\" }");
    try (InputStream fake = Project.class.getResourceAsStream("/fake-typescript.js")) {
      write(
          "node_modules/typescript/lib/typescript.js",
          new String(fake.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  public void replacePackage(Map<String, String> files) {
    delete("pkg");
    files.forEach((path, text) -> write("pkg/" + path, text));
  }

  public Path path(String name) {
    return root.resolve(name);
  }

  public void write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.writeString(path(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void edit(String name, UnaryOperator<String> change) {
    write(name, change.apply(read(name)));
  }

  public void delete(String name) {
    try {
      for (Path path : below(name)) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Marks the stored snapshots as format 1, and leaves the rest of their text. */
  public void markAsFormatOne() {
    snapshots()
        .forEach(
            (name, text) ->
                write(
                    "out/" + name,
                    text.replace("(format 2)", "(format 1)")
                        .replace("\"format\": 2", "\"format\": 1")));
  }

  /** Returns the text of each file in out/, by its name there. */
  public Map<String, String> snapshots() {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : below("out")) {
      if (Files.isRegularFile(file)) {
        String name = path("out").relativize(file).toString().replace('\\', '/');
        texts.put(name, read("out/" + name));
      }
    }
    return texts;
  }

  /** Children come before their folder. */
  private List<Path> below(String name) {
    if (!Files.exists(path(name))) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(path(name))) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
