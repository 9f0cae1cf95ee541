package dev.apisnapshot.internal.listing;

import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.FileUrls;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.SubpathPattern;
import dev.apisnapshot.internal.resolve.TargetPattern;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Lists the subpaths that some release might load. Resolving them tells which one does. */
final class Candidates {
  private Candidates() {}

  /** For a package whose files are all open: {@code import} names them by URL. */
  static Collection<String> withoutExports(FileTree tree, Request request) {
    Set<String> found = new TreeSet<>(Set.of("."));
    for (String file : tree.candidatesFor("./*")) {
      found.addAll(request == Request.IMPORT ? List.of(FileUrls.escape(file)) : spellings(file));
    }
    return found;
  }

  static Collection<String> withExports(FileTree tree, Json exports) {
    Set<String> found = new TreeSet<>(Set.of("."));
    for (ExportBranch branch : ExportBranch.of(exports)) {
      if (branch.key().startsWith("./") && branch.target() instanceof Json.Text target) {
        found.add(branch.key());
        addExpansions(tree, branch.key(), target.value(), found);
      }
    }
    return found;
  }

  private static void addExpansions(FileTree tree, String key, String target, Set<String> found) {
    SubpathPattern pattern = SubpathPattern.parse(key);
    if (pattern != null && TargetPattern.pathOf(target).contains("*")) {
      TargetPattern files = new TargetPattern(target);
      for (String file : tree.candidatesFor(files.path())) {
        String star = files.starFor(file);
        if (star != null) {
          found.add(pattern.with(star));
        }
      }
    } else if (key.endsWith("/")) {
      String folder = TargetPattern.pathOf(target).replaceFirst("/?$", "/");
      for (String file : tree.candidatesFor(folder + "*")) {
        spellings(file).stream()
            .filter(spelling -> spelling.startsWith(folder))
            .forEach(path -> found.add(key + FileUrls.escape(path.substring(folder.length()))));
      }
    }
  }

  /** {@code require} may reach a file without its extension, or by way of its folder. */
  private static List<String> spellings(String file) {
    String folder = file.substring(0, file.lastIndexOf('/'));
    return List.of(file, file.replaceFirst("(?<!/)\\.(js|json|node)$", ""), folder, folder + "/");
  }
}
