package dev.apisnapshot.internal.listing;

import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.internal.resolve.SubpathPattern;
import dev.apisnapshot.internal.resolve.TargetPattern;
import dev.apisnapshot.result.ConditionalFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists each subpath's file under every set of conditions that package.json spells out. */
final class AllConditions {
  private record Choice(List<String> conditions, String file) implements ConditionalFile {}

  private static final List<String> DEFAULT = List.of("default");
  private static final Pattern SCRIPT_OR_JSON = Pattern.compile("\\.([cm]?js|json|d\\.[cm]?ts)$");
  private static final ExportsMatcher NODE = ExportsMatcher.firstMatch(condition -> false);

  private final InputFiles files;
  private final FileTree tree;
  private final Map<String, List<ConditionalFile>> found = new TreeMap<>();

  AllConditions(InputFiles files, FileTree tree) {
    this.files = files;
    this.tree = tree;
  }

  Map<String, List<ConditionalFile>> withoutExports(@Nullable String main) {
    if (main != null) {
      add(".", DEFAULT, main);
    }
    tree.candidatesFor("./*").stream()
        .filter(SCRIPT_OR_JSON.asPredicate())
        .forEach(file -> add(file, DEFAULT, file));
    return sorted();
  }

  Map<String, List<ConditionalFile>> withExports(Json exports) {
    if (ExportsMatcher.mixedKeys(exports) != null) {
      return Map.of();
    }
    Set<Map.Entry<String, List<String>>> settled = new HashSet<>();
    for (ExportBranch branch : ExportBranch.of(exports)) {
      List<String> conditions =
          branch.conditions().isEmpty()
              ? DEFAULT
              : branch.conditions().stream().distinct().sorted().toList();
      // As in Node.js, the first valid target is final even if its file is missing.
      if (branch.match() instanceof SubpathMapping.Target target
          && (branch.key().equals(".") || branch.key().startsWith("./"))
          && settled.add(Map.entry(branch.key(), conditions))) {
        expand(branch.key(), target.value())
            .forEach(
                (subpath, file) -> {
                  if (branch.key().equals(NODE.keyFor(exports, subpath))) {
                    add(subpath, conditions, file);
                  }
                });
      }
    }
    return sorted();
  }

  private Map<String, String> expand(String key, String target) {
    SubpathPattern pattern = SubpathPattern.parse(key);
    String path = TargetPattern.pathOf(target);
    if (pattern == null || !path.contains("*")) {
      Path file = SlashPaths.resolve(files.root(), path);
      // Where every subpath of a pattern leads to one file, an underscore stands for them all.
      return file != null && files.isFile(file)
          ? Map.of(pattern == null ? key : pattern.with("_"), path)
          : Map.of();
    }
    Map<String, String> bySubpath = new TreeMap<>();
    TargetPattern targets = new TargetPattern(target);
    for (String file : tree.candidatesFor(path)) {
      String star = file.contains("/node_modules/") ? null : targets.starFor(file);
      if (star != null) {
        bySubpath.put(pattern.with(star), file);
      }
    }
    return bySubpath;
  }

  private void add(String subpath, List<String> conditions, String file) {
    found.computeIfAbsent(subpath, key -> new ArrayList<>()).add(new Choice(conditions, file));
  }

  private Map<String, List<ConditionalFile>> sorted() {
    Comparator<ConditionalFile> fewestFirst =
        Comparator.comparingInt(choice -> choice.conditions().size());
    found.replaceAll((subpath, choices) -> choices.stream().sorted(fewestFirst).toList());
    return Collections.unmodifiableMap(found);
  }
}
