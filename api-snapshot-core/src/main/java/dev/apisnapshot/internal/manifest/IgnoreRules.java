package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.WorkspaceMembers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rules that a packer has for each folder. Of those that match, the last one counts.
 *
 * <p>A folder's rules are its .npmignore, or else its .gitignore. {@code files} replaces those of
 * the package's own folder, but not those below. package.json, the README, the licence and the
 * files of {@code bin}, {@code main} and {@code browser} need no listing; those of {@code module},
 * {@code types} and {@code exports} do.
 */
final class IgnoreRules {
  private static final String NPMIGNORE = ".npmignore";
  private static final Omission BUILT_IN =
      new Omission("no file of that name or folder is published", "Rename or move it.");
  private static final Omission UNLISTED =
      Omission.by("\"files\"", "Add its path to \"files\" in package.json.");
  private static final List<IgnoreRule> BY_PRODUCTS =
      builtIn(
          ".{npm,git}ignore",
          "**/{.git,.svn,.hg,CVS,.DS_Store,._*}{,/**}",
          "{.npmrc,npm-debug.log,.*.swp,*.orig}",
          "/{.lock-wscript,.wafpickle-*,build/config.gypi,archived-packages/**}");
  private static final List<IgnoreRule> FIXED_IN_ROOT =
      builtIn(
          "!/package.json",
          "!/{readme,copying,license,licence}{,.*[^~$]}",
          "/{.git,node_modules,package-lock.json,yarn.lock,pnpm-lock.yaml,bun.lockb}",
          ".npmrc");

  private final InputFiles files;
  private final Manifests manifests;
  private final PackageJson manifest;
  private final Packer packer;

  /** The items of {@code files} that name one file. They win over patterns, in any order. */
  private final List<String> namedFiles = new ArrayList<>();

  private final List<String> patterns = new ArrayList<>();

  IgnoreRules(InputFiles files, PackageJson manifest, Packer packer) {
    this.files = files;
    this.manifests = new Manifests(files);
    this.manifest = manifest;
    this.packer = packer;
    texts(manifest.field("files")).forEach(this::addListed);
  }

  private void addListed(String item) {
    String glob = item.replaceFirst("^\\./", "/").replaceFirst("/\\*$", "/**");
    Path path = SlashPaths.resolve(files.root(), "./" + glob.replaceFirst("^!+", ""));
    if (path != null && files.isFile(path)) {
      namedFiles.add(0, glob);
    } else {
      patterns.add(glob);
      if (path != null && files.isDirectory(path)) {
        patterns.add(glob + "/**");
      }
    }
  }

  List<IgnoreRule> forRoot() {
    List<IgnoreRule> rules = new ArrayList<>(BY_PRODUCTS);
    rules.addAll(inherited());
    if (manifest.field("files") instanceof Json.Items) {
      rules.add(new IgnoreRule("*", PackageJson.FILE_NAME, UNLISTED));
      patterns.forEach(glob -> rules.add(listed(glob)));
    } else {
      rules.addAll(writtenIn(files.root()));
    }
    namedFiles.forEach(glob -> rules.add(listed(glob)));
    rules.addAll(FIXED_IN_ROOT);
    entryFiles().forEach(path -> rules.add(listed("/" + path)));
    return rules;
  }

  List<IgnoreRule> forFolder(Path folder) {
    List<IgnoreRule> rules = new ArrayList<>(BY_PRODUCTS);
    rules.addAll(writtenIn(folder));
    // npm hands a named file down by one folder only.
    String prefix = files.display(folder) + "/";
    namedFiles.stream()
        .map(glob -> glob.replaceFirst("^/", ""))
        .filter(path -> path.startsWith(prefix))
        .filter(path -> packer == Packer.PNPM || path.indexOf('/') == path.lastIndexOf('/'))
        .forEach(path -> rules.add(listed(path.substring(prefix.length()))));
    return rules;
  }

  /** npm takes "main" and "browser" as written, so that "./index.js" keeps nothing. */
  private Stream<String> entryFiles() {
    Json directories = manifest.field("directories");
    Stream<String> commands =
        manifest.field("bin") != null || directories == null || packer == Packer.PNPM
            ? texts(manifest.field("bin"))
            : texts(directories.get("bin")).map(folder -> folder + "/**");
    return Stream.concat(
        Stream.of("main", "browser")
            .flatMap(field -> Stream.ofNullable(manifest.text(field)))
            .map(path -> packer == Packer.PNPM ? withoutDot(path) : path),
        commands.map(IgnoreRules::withoutDot));
  }

  private static String withoutDot(String path) {
    return path.replaceFirst("^(\\./)+", "");
  }

  /** A member of a workspace also obeys the ignore files from the workspace's root down to it. */
  private List<IgnoreRule> inherited() {
    Path root = files.root();
    if (packer == Packer.PNPM && files.isFile(root.resolve(NPMIGNORE))) {
      return List.of();
    }
    Path top =
        manifests.workspace().filter(it -> it.holds(root)).map(WorkspaceMembers::root).orElse(root);
    List<IgnoreRule> rules = new ArrayList<>();
    for (Path folder = root; !folder.equals(top); folder = SlashPaths.parent(folder)) {
      rules.addAll(0, writtenIn(SlashPaths.parent(folder)));
    }
    return rules;
  }

  private List<IgnoreRule> writtenIn(Path folder) {
    boolean isForNpm = files.isFile(folder.resolve(NPMIGNORE));
    Path file = folder.resolve(isForNpm ? NPMIGNORE : ".gitignore");
    if (!files.isFile(file)) {
      return List.of();
    }
    String shown = files.display(file);
    String remedy;
    if (isForNpm) {
      remedy = "Remove or narrow that line.";
    } else if (files.root().startsWith(folder)) {
      remedy = "List what is to be published in \"files\" in package.json.";
    } else {
      remedy = "Put an empty .npmignore beside that file, to be read in its place.";
    }
    return files
        .readText(file)
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> new IgnoreRule(line, shown, Omission.by("`" + line + "` in " + shown, remedy)))
        .toList();
  }

  private static IgnoreRule listed(String glob) {
    return new IgnoreRule(
        "!" + glob,
        PackageJson.FILE_NAME,
        Omission.by("`" + glob + "` in \"files\"", "Remove or narrow that item in package.json."));
  }

  private static List<IgnoreRule> builtIn(String... lines) {
    return Stream.of(lines).map(it -> new IgnoreRule(it, PackageJson.FILE_NAME, BUILT_IN)).toList();
  }

  /** Returns a string, or the strings in an array or object. */
  static Stream<String> texts(@Nullable Json value) {
    if (value instanceof Json.Items items) {
      return items.values().stream().flatMap(IgnoreRules::texts);
    }
    if (value instanceof Json.Fields fields) {
      return fields.byName().values().stream().flatMap(IgnoreRules::texts);
    }
    return value instanceof Json.Text text ? Stream.of(text.value()) : Stream.empty();
  }
}
