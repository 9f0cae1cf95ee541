package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the commands that npm links when it installs a package: those whose file exists. */
public final class Commands {
  private Commands() {}

  /** Returns the file of each command. */
  public static Map<String, Path> byName(
      PackageJson manifest, String packageName, InputFiles files) {
    Json bin = manifest.field("bin");
    Map<String, Path> found = new LinkedHashMap<>();
    if (bin == null) {
      inBinFolder(manifest, files).forEach(file -> found.put(SlashPaths.name(file), file));
      return found;
    }
    Map<String, Json> declared =
        bin instanceof Json.Fields fields ? fields.byName() : Map.of(packageName, bin);
    declared.forEach(
        (name, value) -> {
          Path file = pathOf(manifest, value);
          if (file != null && files.isFile(file)) {
            found.put(name.substring(name.lastIndexOf('/') + 1), file);
          }
        });
    return found;
  }

  private static List<Path> inBinFolder(PackageJson manifest, InputFiles files) {
    Json directories = manifest.field("directories");
    Path folder = directories == null ? null : pathOf(manifest, directories.get("bin"));
    return folder == null
        ? List.of()
        : files.list(folder).stream()
            .filter(file -> files.isFile(file) && !SlashPaths.name(file).startsWith("."))
            .toList();
  }

  private static @Nullable Path pathOf(PackageJson manifest, @Nullable Json value) {
    return value instanceof Json.Text text
        ? SlashPaths.resolve(manifest.directory(), text.value())
        : null;
  }
}
