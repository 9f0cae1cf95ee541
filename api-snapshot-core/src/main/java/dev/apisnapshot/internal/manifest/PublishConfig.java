package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What pnpm makes of {@code publishConfig}: another folder to pack, and other fields. */
public final class PublishConfig {
  private static final String FIELD = "publishConfig";
  private static final String DIRECTORY = "directory";
  private static final Set<String> REPLACING =
      Set.of(
          "name",
          "type",
          "exports",
          "imports",
          "main",
          "module",
          "browser",
          "bin",
          "types",
          "typings",
          "typesVersions",
          "esnext",
          "es2015",
          "unpkg",
          "umd:main",
          "engines",
          "os",
          "cpu",
          "libc");

  private final PackageJson manifest;
  private final Map<String, Json> settings;

  public PublishConfig(PackageJson manifest) {
    Json.Fields config = manifest.object(FIELD);
    this.manifest = manifest;
    this.settings = config == null ? Map.of() : config.byName();
  }

  /** Returns whether pnpm would publish something other than npm would. */
  public boolean changesPackage() {
    return settings.containsKey(DIRECTORY) || replacesFields();
  }

  private boolean replacesFields() {
    return settings.keySet().stream().anyMatch(REPLACING::contains);
  }

  /** Returns the package.json of the folder that is packed, which is an error if it has none. */
  public PackageJson packedManifest(InputFiles files) {
    if (!(settings.get(DIRECTORY) instanceof Json.Text directory)) {
      return manifest;
    }
    Path folder = SlashPaths.resolve(manifest.directory(), directory.value());
    PackageJson packed = folder == null ? null : new Manifests(files).at(files.realPath(folder));
    if (packed == null) {
      throw new ApiSnapshotException(
          Diagnostic.at(
              PackageJson.FILE_NAME,
              directory.line(),
              0,
              "pnpm publishes the folder " + directory.value() + ", which has no package.json",
              "Have the build write one there, or correct \"directory\" in \"publishConfig\"."));
    }
    return packed;
  }

  /** Returns package.json with its fields replaced, or itself if none is. */
  public PackageJson applied() {
    if (!replacesFields()) {
      return manifest;
    }
    Map<String, Json> published = new LinkedHashMap<>();
    Map<String, Json> remaining = new LinkedHashMap<>();
    for (Map.Entry<String, Json> field : manifest.fields().entrySet()) {
      String name = field.getKey();
      if (name.equals(FIELD)) {
        settings.forEach(
            (key, it) -> (REPLACING.contains(key) ? published : remaining).put(key, it));
      } else if (!REPLACING.contains(name) || !settings.containsKey(name)) {
        published.put(name, field.getValue());
      }
    }
    if (!remaining.isEmpty()) {
      published.put(FIELD, new Json.Fields(remaining, 1));
    }
    return new PackageJson(manifest.directory(), new Json.Fields(published, 1));
  }
}
