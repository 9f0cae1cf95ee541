package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One package.json. As in Node.js, a field of the wrong JSON type counts as absent. */
public final class PackageJson {
  /** The file's name. */
  public static final String FILE_NAME = "package.json";

  private static final List<String> DEPENDENCY_FIELDS =
      List.of("dependencies", "peerDependencies", "optionalDependencies");

  private final Path directory;
  private final Json.Fields json;

  PackageJson(Path directory, Json.Fields json) {
    this.directory = directory;
    this.json = json;
  }

  /** Returns the folder that holds the file. */
  public Path directory() {
    return directory;
  }

  /** Returns the file itself. */
  public Path file() {
    return directory.resolve(FILE_NAME);
  }

  /** Returns the {@code name} field. */
  public @Nullable String name() {
    return text("name");
  }

  /** Returns the {@code version} field. */
  public @Nullable String version() {
    return text("version");
  }

  /** Returns whether npm would refuse to publish the package; some write the flag as a string. */
  public boolean isPrivate() {
    return (json.get("private") instanceof Json.Flag flag && flag.value())
        || "true".equals(text("private"));
  }

  /** Returns {@code "module"}, {@code "commonjs"}, or null where a file's syntax decides. */
  public @Nullable String type() {
    String type = text("type");
    return "module".equals(type) || "commonjs".equals(type) ? type : null;
  }

  /** Returns whether the {@code .js} files in this scope are ES modules. */
  public boolean isModule() {
    return "module".equals(type());
  }

  /** Returns the {@code exports} field, if it is a string, an array or an object. */
  public @Nullable Json exports() {
    Json exports = json.get("exports");
    return exports instanceof Json.Text
            || exports instanceof Json.Items
            || exports instanceof Json.Fields
        ? exports
        : null;
  }

  /** Returns the {@code imports} field. */
  public Json.@Nullable Fields imports() {
    return object("imports");
  }

  /** Returns the whole as JSON, with each value on its line. */
  public String print() {
    return LineKeepingPrinter.textOf(json);
  }

  Map<String, Json> fields() {
    return json.byName();
  }

  /** Returns any field. */
  public @Nullable Json field(String name) {
    return json.get(name);
  }

  /** Returns a field that is a string and not empty, such as {@code main}. */
  public @Nullable String text(String name) {
    String text = json.text(name);
    return text == null || text.isEmpty() ? null : text;
  }

  /** Returns a field that is an object. */
  public Json.@Nullable Fields object(String name) {
    return json.get(name) instanceof Json.Fields fields ? fields : null;
  }

  /** Returns whether installing this package also asks for the named one. */
  public boolean dependsOn(String packageName) {
    return DEPENDENCY_FIELDS.stream()
        .map(json::get)
        .anyMatch(field -> field != null && field.get(packageName) != null);
  }

  /** Returns whether {@code peerDependenciesMeta} says that the named package may be absent. */
  public boolean hasOptionalPeer(String packageName) {
    Json.Fields peers = object("peerDependenciesMeta");
    Json peer = peers == null ? null : peers.get(packageName);
    return peer != null && peer.get("optional") instanceof Json.Flag flag && flag.value();
  }

  /** Returns the packages that installing this one also asks for. */
  public Stream<String> dependencyNames() {
    return DEPENDENCY_FIELDS.stream()
        .flatMap(field -> Stream.ofNullable(object(field)))
        .flatMap(names -> names.byName().keySet().stream());
  }

  /** Returns the names of the packages that are installed for this one alone, unlike its peers. */
  public List<String> installedDependencies() {
    return Stream.of("dependencies", "optionalDependencies").flatMap(this::keysOf).toList();
  }

  /** Returns the names in {@code bundleDependencies}, where {@code true} stands for all. */
  public List<String> bundledDependencies() {
    Json field =
        json.get(
            json.get("bundleDependencies") != null ? "bundleDependencies" : "bundledDependencies");
    if (field instanceof Json.Items items) {
      return items.values().stream()
          .flatMap(
              item -> item instanceof Json.Text name ? Stream.of(name.value()) : Stream.empty())
          .toList();
    }
    return field instanceof Json.Flag all && all.value()
        ? keysOf("dependencies").toList()
        : List.of();
  }

  private Stream<String> keysOf(String name) {
    return Stream.ofNullable(object(name)).flatMap(fields -> fields.byName().keySet().stream());
  }

  /** Returns the file that pnpm reads where a folder has no package.json. Node.js does not. */
  public static Optional<Path> substituteIn(Path folder, InputFiles files) {
    return Stream.of("package.yaml", "package.json5")
        .map(folder::resolve)
        .filter(files::isFile)
        .findFirst();
  }
}
