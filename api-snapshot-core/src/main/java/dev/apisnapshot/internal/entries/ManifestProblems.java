package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.PublishedFiles;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.internal.resolve.SubpathPattern;
import dev.apisnapshot.internal.resolve.TargetPattern;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is amiss in the entry points that package.json declares, for any consumer. */
public final class ManifestProblems {
  private static final String BUILD = "Build the package, or correct package.json.";

  private final InputFiles files;
  private final Manifests manifests;
  private final PackageJson manifest;
  private final FileTree tree;
  private final PublishedFiles published;
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  private ManifestProblems(InputFiles files, Manifests manifests, PackageJson manifest) {
    this.files = files;
    this.manifests = manifests;
    this.manifest = manifest;
    this.tree = new FileTree(files);
    this.published = new PublishedFiles(files, manifest);
  }

  /** Returns all problems. One that belongs to a key of {@code exports} has it for its entry. */
  public static List<Diagnostic> of(InputFiles files, Manifests manifests, PackageJson manifest) {
    ManifestProblems problems = new ManifestProblems(files, manifests, manifest);
    problems.checkExports();
    problems.checkMain();
    problems.checkHiddenTypes();
    problems.checkCommands();
    return List.copyOf(problems.found);
  }

  /** Returns the problems but for those of excluded subpaths, and those that are errors anyway. */
  public static List<Diagnostic> warnings(
      InputFiles files, Manifests manifests, PackageEntries entries, EntrySettings settings) {
    PackageJson manifest = manifests.at(files.root());
    if (manifest == null) {
      return List.of();
    }
    SubpathFilter filter = new SubpathFilter(settings);
    return of(files, manifests, manifest).stream()
        .filter(problem -> problem.entry().filter(filter::excludes).isEmpty())
        .filter(
            problem ->
                entries.problems().stream()
                    .noneMatch(error -> repeats(problem, error.diagnostic())))
        .toList();
  }

  /** Both messages quote the target. */
  private static boolean repeats(Diagnostic problem, Diagnostic error) {
    String[] parts = problem.cause().split("'", -1);
    return problem.entry().equals(error.entry())
        && problem.line() == error.line()
        && parts.length > 2
        && error.cause().contains(parts[1]);
  }

  private void checkExports() {
    Json exports = manifest.exports();
    if (exports == null) {
      Json field = manifest.field("exports");
      if (field != null && !(field instanceof Json.Null)) {
        add(
            null,
            field,
            "\"exports\" is not a string, an array or an object, so before Node.js 21.5 nothing loads",
            "Remove the field.");
      }
      return;
    }
    SubpathMapping.Invalid mixed = ExportsMatcher.mixedKeys(exports);
    if (mixed != null) {
      found.add(EntryErrors.invalidExports(mixed));
      return;
    }
    Map<String, Json> bySubpath = ExportsMatcher.bySubpath(exports);
    bySubpath.forEach((key, value) -> checkKey(key, value, bySubpath.keySet()));
    for (ExportBranch branch : ExportBranch.of(exports)) {
      checkTarget(branch);
      Diagnostic order =
          ConditionProblems.of(branch, bySubpath.getOrDefault(branch.key(), exports));
      if (order != null) {
        found.add(order.forEntry(branch.key()));
      }
    }
  }

  private void checkKey(String key, Json value, Set<String> keys) {
    String named = "the key \"" + key + "\" ";
    if (!key.equals(".") && !key.startsWith("./")) {
      add(key, value, named + "matches no subpath", "Start it with './'.");
    } else if (key.contains("*") && SubpathPattern.parse(key) == null) {
      add(key, value, named + "has more than one '*'", "Keep one: it also matches '/'.");
    } else if (key.endsWith("/") && !key.contains("*") && !keys.contains(key + "*")) {
      add(
          key,
          value,
          named + "maps a folder, which Node.js ignores from version 17 on",
          "Add the pattern \"" + key + "*\".");
    }
  }

  private void checkTarget(ExportBranch branch) {
    SubpathMapping match = branch.match();
    // An invalid target before a fallback is how a package addresses newer readers.
    if (match instanceof SubpathMapping.Invalid invalid && !branch.hasFallback()) {
      add(branch, invalid.reason(), "Name a file of the package, starting with './'.");
    }
    if (!(match instanceof SubpathMapping.Target target)) {
      return;
    }
    String named = "the target '" + target.value() + "' ";
    String path = TargetPattern.pathOf(target.value());
    Path file = SlashPaths.resolve(files.root(), path);
    if (branch.key().contains("*") && path.contains("*")) {
      checkPattern(branch, new TargetPattern(target.value()), named);
    } else if (file != null && files.isFile(file)) {
      checkPublished(branch, named, published.leftOutBy(path));
    } else if (file == null || !files.isDirectory(file)) {
      add(branch, named + "does not exist", BUILD);
    } else if (!branch.key().endsWith("/")) {
      add(branch, named + "is a folder", "Name a file, with its extension.");
    } else if (!target.value().endsWith("/")) {
      add(branch, named + "does not end in '/', as its key does", "Add the slash.");
    }
  }

  private void checkPattern(ExportBranch branch, TargetPattern pattern, String named) {
    List<String> matching =
        tree.candidatesFor(pattern.path()).stream()
            .filter(file -> pattern.starFor(file) != null)
            .toList();
    if (matching.isEmpty()) {
      add(branch, named + "matches no file", BUILD);
    } else if (matching.stream().allMatch(file -> published.leftOutBy(file) != null)) {
      checkPublished(branch, named, published.leftOutBy(matching.get(0)));
    }
  }

  private void checkPublished(ExportBranch branch, String named, @Nullable String leftOutBy) {
    if (leftOutBy != null) {
      add(
          branch,
          named + "is left out of the published package by " + leftOutBy,
          "Publish it, or remove it from \"exports\".");
    }
  }

  private void checkMain() {
    if (!(manifest.field("main") instanceof Json.Text main) || main.value().isEmpty()) {
      return;
    }
    String named = "\"main\" names '" + main.value() + "', ";
    Path file = new NodeResolver(files, manifests).mainFile(manifest);
    Json exports = manifest.exports();
    if (file == null) {
      add(".", main, named + "which does not exist", BUILD);
    } else if (exports != null
        && ExportsMatcher.mixedKeys(exports) == null
        && !servesAsRoot(exports, "./" + files.display(file))) {
      add(
          ".",
          main,
          named + "which \"exports\" does not give for \".\" under any condition",
          "Make them agree: tools that do not read \"exports\" load \"main\".");
    }
  }

  private void checkHiddenTypes() {
    TypesResolver resolver = new TypesResolver(files, manifests);
    for (Loader loader : List.of(Loader.IMPORT, Loader.REQUIRE)) {
      String field = resolver.hiddenTypesField(manifest, loader);
      if (field != null && manifest.field(field) instanceof Json.Text types) {
        add(
            ".",
            types,
            "\"%s\" is hidden by \"exports\", which gives %s no declarations"
                .formatted(field, loader.name()),
            "Add a \"types\" condition there, before the others.");
        return;
      }
    }
  }

  private static boolean servesAsRoot(Json exports, String file) {
    return ExportBranch.of(exports).stream()
        .filter(branch -> branch.key().equals("."))
        .anyMatch(
            branch ->
                branch.target() instanceof Json.Text text
                    && TargetPattern.pathOf(text.value()).equals(file));
  }

  private void checkCommands() {
    Json bin = manifest.field("bin");
    if (bin instanceof Json.Fields fields) {
      fields.byName().values().forEach(this::checkCommand);
    } else if (bin != null) {
      checkCommand(bin);
    }
  }

  private void checkCommand(Json value) {
    if (value instanceof Json.Text text) {
      Path file = SlashPaths.resolve(files.root(), text.value());
      if (file == null || !files.isFile(file)) {
        add(null, text, "\"bin\" names '" + text.value() + "', which does not exist", BUILD);
      }
    }
  }

  private void add(ExportBranch branch, String cause, String remedy) {
    add(branch.key(), branch.target(), cause, remedy);
  }

  private void add(@Nullable String key, Json place, String cause, String remedy) {
    Diagnostic problem = Diagnostic.at(PackageJson.FILE_NAME, place.line(), 0, cause, remedy);
    found.add(key == null ? problem : problem.forEntry(key));
  }
}
