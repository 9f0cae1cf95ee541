package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the commands that npm links when it installs a package: those whose file exists. */
final class Commands {
  private Commands() {}

  static List<String> of(PackageJson manifest, String packageName, InputFiles files) {
    Json bin = manifest.field("bin");
    if (bin == null) {
      return inBinFolder(manifest, files);
    }
    Map<String, Json> byName =
        bin instanceof Json.Fields fields ? fields.byName() : Map.of(packageName, bin);
    return byName.entrySet().stream()
        .filter(command -> exists(pathOf(manifest, command.getValue()), files))
        .map(command -> command.getKey().substring(command.getKey().lastIndexOf('/') + 1))
        .toList();
  }

  private static List<String> inBinFolder(PackageJson manifest, InputFiles files) {
    Json directories = manifest.field("directories");
    Path folder = directories == null ? null : pathOf(manifest, directories.get("bin"));
    return folder == null
        ? List.of()
        : files.list(folder).stream()
            .filter(files::isFile)
            .map(SlashPaths::name)
            .filter(name -> !name.startsWith("."))
            .toList();
  }

  private static @Nullable Path pathOf(PackageJson manifest, @Nullable Json value) {
    return value instanceof Json.Text text
        ? SlashPaths.resolve(manifest.directory(), text.value())
        : null;
  }

  private static boolean exists(@Nullable Path file, InputFiles files) {
    return file != null && files.isFile(file);
  }
}
