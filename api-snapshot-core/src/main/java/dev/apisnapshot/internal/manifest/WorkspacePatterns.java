package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * The patterns by which a workspace names its packages.
 *
 * @param file the file that holds them, as diagnostics show it
 */
record WorkspacePatterns(String file, List<Json.Text> patterns) {
  private static final String PNPM_FILE = "pnpm-workspace.yaml";
  private static final String PNPM_REMEDY =
      "Under `packages:`, write each pattern in quotes on a line of its own, as in - 'packages/*'.";

  /** Returns null if the folder is not the root of a workspace. */
  static @Nullable WorkspacePatterns in(Path folder, InputFiles files, Manifests manifests) {
    Path yaml = folder.resolve(PNPM_FILE);
    WorkspacePatterns pnpm =
        files.isFile(yaml) ? fromYaml(files.readText(yaml), files.display(yaml)) : null;
    // The file may hold only pnpm's settings.
    if (pnpm != null && !pnpm.patterns.isEmpty()) {
      return pnpm;
    }
    Path json = folder.resolve(PackageJson.FILE_NAME);
    // A package.json far above a package may be broken, and no business of ours.
    PackageJson manifest =
        files.isFile(json) && files.readText(json).contains("workspaces")
            ? manifests.at(folder)
            : null;
    Json field = manifest == null ? null : manifest.field("workspaces");
    return field == null || field instanceof Json.Null
        ? pnpm
        : fromJson(field, files.display(json));
  }

  private static WorkspacePatterns fromJson(Json field, String file) {
    Json list = field instanceof Json.Fields ? field.get("packages") : field;
    if (list == null) {
      return new WorkspacePatterns(file, List.of());
    }
    if (list instanceof Json.Items items
        && items.values().stream().allMatch(Json.Text.class::isInstance)) {
      return new WorkspacePatterns(
          file, items.values().stream().map(Json.Text.class::cast).toList());
    }
    throw new ApiSnapshotException(
        Diagnostic.at(
            file,
            list.line(),
            0,
            "\"workspaces\" is not a list of patterns",
            "Write it as [\"packages/*\"] or { \"packages\": [\"packages/*\"] }."));
  }

  private static WorkspacePatterns fromYaml(String text, String file) {
    Node list = packagesOf(compose(text, file), file);
    if (list == null || list.getTag().equals(Tag.NULL)) {
      return new WorkspacePatterns(file, List.of());
    }
    if (!(list instanceof SequenceNode sequence)) {
      throw invalid(file, list.getStartMark(), "`packages` is not a list");
    }
    List<Json.Text> patterns = new ArrayList<>();
    for (Node item : sequence.getValue()) {
      // Without quotes, YAML takes the exclamation mark of a negation for a tag.
      if (!(item instanceof ScalarNode scalar)
          || scalar.getValue().isBlank()
          || scalar.getTag().getValue().startsWith("!")) {
        throw invalid(file, item.getStartMark(), "this item of `packages` is not a pattern");
      }
      patterns.add(new Json.Text(scalar.getValue(), lineOf(item.getStartMark())));
    }
    return new WorkspacePatterns(file, patterns);
  }

  private static @Nullable Node compose(String text, String file) {
    try {
      return new Compose(LoadSettings.builder().build()).composeString(text).orElse(null);
    } catch (MarkedYamlEngineException e) {
      throw invalid(file, e.getProblemMark(), "invalid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw invalid(file, Optional.empty(), "invalid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw invalid(file, Optional.empty(), "the YAML is nested too deeply");
    }
  }

  private static @Nullable Node packagesOf(@Nullable Node document, String file) {
    if (document == null || document.getTag().equals(Tag.NULL)) {
      return null;
    }
    if (!(document instanceof MappingNode settings)) {
      throw invalid(file, document.getStartMark(), "expected settings such as `packages:`");
    }
    Node found = null;
    for (NodeTuple setting : settings.getValue()) {
      if (setting.getKeyNode() instanceof ScalarNode key && key.getValue().equals("packages")) {
        if (found != null) {
          throw invalid(file, key.getStartMark(), "`packages` is given twice");
        }
        found = setting.getValueNode();
      }
    }
    return found;
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }

  private static ApiSnapshotException invalid(String file, Optional<Mark> mark, String cause) {
    return new ApiSnapshotException(Diagnostic.at(file, lineOf(mark), 0, cause, PNPM_REMEDY));
  }
}
