package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** The ranges that a workspace of pnpm, Yarn or Bun keeps in one place, for {@code catalog:}. */
public final class Catalogs {
  private Catalogs() {}

  /** Returns what a catalog says of a package. The default one has an empty name. */
  public static Optional<String> rangeOf(
      String packageName, String catalog, InputFiles files, Manifests manifests) {
    List<String> named = List.of("catalogs", catalog.isEmpty() ? "default" : catalog, packageName);
    List<List<String>> paths =
        named.get(1).equals("default")
            ? List.of(List.of("catalog", packageName), named)
            : List.of(named);
    return manifests.workspaceRoot().stream()
        .flatMap(root -> holdersIn(root, files, manifests))
        .flatMap(holder -> paths.stream().flatMap(path -> textAt(holder, path).stream()))
        .findFirst();
  }

  private static Stream<Object> holdersIn(Path root, InputFiles files, Manifests manifests) {
    List<Object> holders = new ArrayList<>();
    for (String name : List.of("pnpm-workspace.yaml", ".yarnrc.yml")) {
      if (files.isFile(root.resolve(name))) {
        yaml(files.readText(root.resolve(name))).ifPresent(holders::add);
      }
    }
    PackageJson manifest = manifests.at(root);
    if (manifest != null) {
      Map<String, Json> fields = new HashMap<>();
      for (String name : List.of("catalog", "catalogs")) {
        Optional.ofNullable(manifest.field(name)).ifPresent(field -> fields.put(name, field));
      }
      holders.add(fields);
      Optional.ofNullable(manifest.field("workspaces")).ifPresent(holders::add);
    }
    return holders.stream();
  }

  private static Optional<Object> yaml(String text) {
    try {
      // Under any other schema, the range 1.10 is the number 1.1.
      LoadSettings settings = LoadSettings.builder().setSchema(new FailsafeSchema()).build();
      return Optional.ofNullable(new Load(settings).loadFromString(text));
    } catch (YamlEngineException unreadable) {
      // The caller then records `catalog:` itself, which equals no range.
      return Optional.empty();
    }
  }

  private static Optional<String> textAt(Object holder, List<String> path) {
    Object at = holder;
    for (String name : path) {
      at =
          at instanceof Map<?, ?> map
              ? map.get(name)
              : at instanceof Json json ? json.get(name) : null;
    }
    return at instanceof Json.Text text
        ? Optional.of(text.value())
        : Optional.ofNullable(at instanceof String text ? text : null);
  }
}
