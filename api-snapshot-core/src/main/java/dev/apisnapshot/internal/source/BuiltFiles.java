package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that package.json and the options expect of a build, each with its source. */
final class BuiltFiles {
  private static final Pattern NOT_BUILT =
      Pattern.compile("\\..*|node_modules|__tests__|__snapshots__|.*\\.(test|spec)\\.[cm]?[jt]sx?");

  /** The sources, by the path of the built file from the package's root. */
  final Map<String, Path> sources = new TreeMap<>();

  /** For each named script or declaration file that has no source, where one was looked for. */
  final Map<String, String> orphans = new HashMap<>();

  /** The folders whose scripts on disk are those of an earlier build. */
  final Set<String> folders = new HashSet<>(Set.of("dist"));

  private final InputFiles disk;
  private final UnaryOperator<String> resolveSourcePath;
  private final Map<String, Boolean> onlyImported = new HashMap<>();

  BuiltFiles(
      InputFiles disk,
      @Nullable PackageJson manifest,
      EntrySettings wanted,
      UnaryOperator<String> resolveSourcePath) {
    this.disk = disk;
    this.resolveSourcePath = resolveSourcePath;
    if (manifest != null) {
      for (String field :
          List.of("exports", "imports", "main", "module", "browser", "types", "typings")) {
        addTargets(manifest.field(field), field.equals("module"));
      }
      if (manifest.exports() == null) {
        wanted.include().forEach(glob -> add(glob, false));
      }
    }
    wanted.entries().values().forEach(file -> add(file, false));
  }

  /** Returns whether only {@code import} and {@code module} lead to a built file. */
  boolean isOnlyImported(String built) {
    return onlyImported.getOrDefault(built, false);
  }

  List<String> conventionalSources(String built) {
    return SourceNames.conventional(built, disk.isDirectory(disk.root().resolve("src")));
  }

  @Nullable Path firstExisting(List<String> candidates) {
    return candidates.stream()
        .map(name -> SlashPaths.resolve(disk.root(), name))
        .filter(path -> path != null && disk.isFile(path))
        .findFirst()
        .orElse(null);
  }

  private void addTargets(@Nullable Json value, boolean imported) {
    if (value instanceof Json.Fields fields) {
      fields
          .byName()
          .forEach(
              (key, branch) ->
                  addTargets(branch, imported || key.equals("import") || key.equals("module")));
    } else if (value instanceof Json.Items items) {
      items.values().forEach(item -> addTargets(item, imported));
    } else if (value instanceof Json.Text target) {
      add(target.value(), imported);
    }
  }

  private void add(String target, boolean imported) {
    String built = target.replaceFirst("^\\./", "");
    if (!built.matches(".*\\.\\w+")) {
      // `main` may name a folder or leave the extension out, and so may a pattern.
      boolean isFolder = built.endsWith("/") || SourceNames.BUILD_FOLDERS.contains(built);
      built = isFolder ? built.replaceFirst("/?$", "/index.js") : built + ".js";
    }
    List<String> candidates = SourceNames.custom(built, resolveSourcePath);
    if (SourceNames.BUILD_FOLDERS.contains(SourceNames.topFolderOf(built))
        && SourceNames.isCode(built)) {
      folders.add(SourceNames.topFolderOf(built));
    }
    if (candidates.isEmpty()
        && SourceNames.BUILD_FOLDERS.contains(SourceNames.topFolderOf(built))) {
      candidates = conventionalSources(built);
    }
    if (built.contains("*")) {
      for (String candidate : candidates) {
        addMatches(built, candidate, imported);
      }
    } else if (!candidates.isEmpty()) {
      Path source = firstExisting(candidates);
      if (source != null) {
        link(built, source, imported);
      } else if (SourceNames.isCode(built)) {
        orphans.put(built, candidates.get(0));
      }
    }
  }

  private void link(String built, Path source, boolean imported) {
    sources.putIfAbsent(built, source);
    onlyImported.merge(built, imported, Boolean::logicalAnd);
  }

  private void addMatches(String built, String sourcePattern, boolean imported) {
    int star = sourcePattern.indexOf('*');
    String folder = sourcePattern.substring(0, sourcePattern.lastIndexOf('/', star) + 1);
    Path start = SlashPaths.resolve(disk.root(), folder);
    if (star < 0 || start == null) {
      return;
    }
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(sourcePattern.substring(folder.length())).replace("*", "\\E(.+)\\Q"));
    for (Path source : filesBelow(start, new HashSet<>())) {
      String name = SlashPaths.between(start, source);
      Matcher match = pattern.matcher(name);
      // A declaration file among the sources is input for the compiler, which emits nothing for it.
      if (match.matches() && !DeclarationNames.isDeclaration(name)) {
        link(built.replace("*", match.group(1)), source, imported);
      }
    }
  }

  private List<Path> filesBelow(Path folder, Set<Path> visited) {
    List<Path> found = new ArrayList<>();
    if (visited.add(disk.realPath(folder))) {
      for (Path child : disk.list(folder)) {
        if (!NOT_BUILT.matcher(SlashPaths.name(child)).matches()) {
          found.addAll(disk.isFile(child) ? List.of(child) : filesBelow(child, visited));
        }
      }
    }
    return found;
  }
}
