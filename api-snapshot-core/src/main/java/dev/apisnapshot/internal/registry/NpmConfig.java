package dev.apisnapshot.internal.registry;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** npm's configuration: the environment, then the project's, the user's and the global file. */
final class NpmConfig {
  private static final String PREFIX = "npm_config_";

  private final RegistrySettings settings;
  private final Map<String, NpmSetting> byKey = new HashMap<>();

  NpmConfig(RegistrySettings settings) {
    this.settings = settings;
    settings.environment().entrySet().stream()
        .sorted(Map.Entry.<String, String>comparingByKey().reversed())
        .forEach(variable -> addVariable(variable.getKey(), variable.getValue()));
    Optional<Path> usersOwn = userFile();
    // A JVM project has its .npmrc beside its build file, and its package.json in a build folder.
    Stream.of(projectOf(settings.packageFolder()), projectOf(settings.cwd()), settings.cwd())
        .map(folder -> folder.resolve(".npmrc"))
        .distinct()
        .filter(file -> !usersOwn.equals(Optional.of(file)))
        .forEach(this::addFile);
    userFile().ifPresent(this::addFile);
    path("globalconfig")
        .or(() -> globalPrefix().map(prefix -> prefix.resolve("etc/npmrc")))
        .ifPresent(this::addFile);
  }

  /** An empty value, {@code false} or {@code null} takes back what a later file sets. */
  Optional<NpmSetting> get(String key) {
    return Optional.ofNullable(byKey.get(key))
        .filter(setting -> !Set.of("", "false", "null").contains(setting.value()));
  }

  boolean isOff(String key) {
    return byKey.containsKey(key) && byKey.get(key).value().equals("false");
  }

  int number(String key, int otherwise) {
    return get(key)
        .map(
            setting -> {
              if (!setting.complete().matches("\\d{1,9}")) {
                throw setting.invalid(
                    "is not a whole number of at most nine digits",
                    "Give one such as " + otherwise + ".");
              }
              return Integer.parseInt(setting.value());
            })
        .orElse(otherwise);
  }

  /** Returns a variable that is not npm's own, such as HTTPS_PROXY, in whichever case it is. */
  Optional<NpmSetting> variable(String name) {
    return settings
        .variable(name)
        .map(value -> new NpmSetting(name, value, "the environment", 0, null));
  }

  Optional<Path> pathIn(NpmSetting setting) {
    return settings.path(setting.complete());
  }

  private Optional<Path> path(String key) {
    return get(key).flatMap(this::pathIn);
  }

  private void addVariable(String name, String value) {
    if (name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) && !value.isEmpty()) {
      String rest = name.substring(PREFIX.length());
      String key =
          rest.startsWith("//") ? rest : rest.replaceAll("(?<=.)_", "-").toLowerCase(Locale.ROOT);
      NpmSetting setting =
          NpmSetting.expanded(key, value, "the variable " + name, 0, settings.environment());
      byKey.putIfAbsent(setting.key(), setting);
    }
  }

  private void addFile(Path file) {
    NpmrcFile.read(file, settings.environment()).forEach(byKey::putIfAbsent);
  }

  private Optional<Path> userFile() {
    return path("userconfig").or(() -> settings.home().map(home -> home.resolve(".npmrc")));
  }

  private Optional<Path> globalPrefix() {
    return path("prefix")
        .or(() -> settings.variable("PREFIX").flatMap(settings::path))
        .or(this::nodeInstallation);
  }

  private Optional<Path> nodeInstallation() {
    return settings.variable("PATH").stream()
        .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
        .flatMap(folder -> settings.path(folder).stream())
        .flatMap(folder -> Stream.of(folder.resolve("node"), folder.resolve("node.exe")))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Surroundings::withoutLinks)
        .map(
            node ->
                node.endsWith("node.exe") ? node.getParent() : SlashPaths.parent(node).getParent());
  }

  /** The nearest package, unless that is a workspace's member, whose own file npm passes over. */
  private static Path projectOf(Path start) {
    Path nearest =
        Surroundings.upFrom(start)
            .filter(
                folder ->
                    Files.isRegularFile(folder.resolve(PackageJson.FILE_NAME))
                        || Files.isDirectory(folder.resolve("node_modules")))
            .findFirst()
            .orElse(start);
    if (!Files.isDirectory(nearest)) {
      return nearest;
    }
    InputFiles files = new InputFiles(nearest);
    return new Manifests(files)
        .workspace()
        .filter(workspace -> workspace.holds(files.root()))
        .map(workspace -> workspace.root())
        .orElse(nearest);
  }
}
