package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which files of a source checkout {@code files} and .npmignore keep from being published. In
 * doubt a file is published. A .gitignore drops nothing here: it lists the built output, which a
 * jar ships all the same. {@link PackList} tells exactly what a tarball would hold.
 */
public final class PublishedFiles {
  private static final String IGNORE_FILE = ".npmignore";
  private static final Pattern ALWAYS_PACKED =
      Pattern.compile(
          "(?i)package\\.json|(readme|copying|licen[sc]e|notice|changes|changelog|history)[^/]*");

  private final InputFiles files;
  private final boolean applies;
  private final @Nullable List<PackingRule> listed;
  private final List<PackingRule> entryFiles = new ArrayList<>();
  private final Map<Path, List<PackingRule>> ignoreFiles = new HashMap<>();

  /** Reads the rules of the package whose package.json is given. */
  public PublishedFiles(InputFiles files, PackageJson manifest) {
    Json publishConfig = manifest.field("publishConfig");
    this.files = files;
    this.applies =
        !files.isPacked() && (publishConfig == null || publishConfig.get("directory") == null);
    this.listed =
        manifest.field("files") instanceof Json.Items items && !items.values().isEmpty()
            ? rules(IgnoreRules.texts(items), /* plainKeeps= */ true)
            : null;
    Json directories = manifest.field("directories");
    Stream.of(
            manifest.field("main"),
            manifest.field("module"),
            manifest.field("browser"),
            manifest.field("bin"),
            directories == null ? null : directories.get("bin"))
        .flatMap(IgnoreRules::texts)
        .flatMap(path -> Stream.of(path, path + ".js"))
        .filter(path -> !path.matches("\\.?/?"))
        .forEach(
            path -> entryFiles.addAll(PackingRule.of(true, path.replaceFirst("^(\\./)?", "/"))));
  }

  /** Returns what leaves out a file such as {@code ./a/b.js}, or null if it is published. */
  public @Nullable String leftOutBy(String file) {
    List<String> path = List.of(file.substring(2).split("/", -1));
    if (!applies
        || ALWAYS_PACKED.matcher(file.substring(2)).matches()
        || entryFiles.stream().anyMatch(rule -> depthOfMatch(rule, path) > 0)
        || (listed != null && listed.stream().anyMatch(rule -> namesExactly(rule, path)))) {
      return null;
    }
    // The nearest ignore file has the last word, and may take back what those above it said.
    for (int depth = path.size() - 1; depth >= (listed == null ? 0 : 1); depth--) {
      String folder = String.join("/", path.subList(0, depth));
      List<String> rest = path.subList(depth, path.size());
      List<PackingRule> rules = rulesIn(folder, IGNORE_FILE);
      if (drops(rules, rest)) {
        return depth == 0 ? IGNORE_FILE : folder + "/" + IGNORE_FILE;
      }
      if (mayKeep(rules, rest) || mayKeep(rulesIn(folder, ".gitignore"), rest)) {
        return null;
      }
    }
    return listed != null && (!mayKeep(listed, path) || drops(listed, path)) ? "\"files\"" : null;
  }

  private static boolean namesExactly(PackingRule rule, List<String> path) {
    return rule.keeps() && rule.isLiteral() && rule.matches(path, false);
  }

  private static boolean mayKeep(List<PackingRule> rules, List<String> path) {
    return rules.stream().anyMatch(rule -> rule.keeps() && depthOfMatch(rule, path) > 0);
  }

  /** A rule drops a file for sure only if no other can bring it, or its folder, back. */
  private boolean drops(List<PackingRule> rules, List<String> path) {
    for (int i = 0; i < rules.size(); i++) {
      int depth = rules.get(i).keeps() ? 0 : depthOfMatch(rules.get(i), path);
      List<PackingRule> later = rules.subList(i + 1, rules.size());
      if (depth > 0
          && !mayKeep(later, path)
          && (depth == path.size() || !isReopened(path.subList(0, depth), rules, later))) {
        return true;
      }
    }
    return false;
  }

  private boolean isReopened(List<String> folder, List<PackingRule> all, List<PackingRule> later) {
    return Stream.of(later.stream(), all.stream().filter(PackingRule::isLiteral))
            .flatMap(rules -> rules)
            .anyMatch(rule -> rule.keeps() && rule.leadsInto(folder))
        || entryFiles.stream().anyMatch(rule -> rule.leadsInto(folder));
  }

  /** Returns how many segments the longest part of the path has that the rule matches, or 0. */
  private static int depthOfMatch(PackingRule rule, List<String> path) {
    int depth = path.size();
    while (depth > 0 && !rule.matches(path.subList(0, depth), depth < path.size())) {
      depth--;
    }
    return depth;
  }

  private List<PackingRule> rulesIn(String folder, String name) {
    Path file = SlashPaths.resolve(files.root(), "./" + folder + "/" + name);
    return file == null || !files.isFile(file)
        ? List.of()
        : ignoreFiles.computeIfAbsent(
            file,
            key ->
                rules(
                    files.readText(key).lines().filter(line -> !line.strip().startsWith("#")),
                    /* plainKeeps= */ false));
  }

  private static List<PackingRule> rules(Stream<String> lines, boolean plainKeeps) {
    List<PackingRule> rules = new ArrayList<>();
    for (String line : lines.map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      String glob = line.replaceFirst("^!+", "");
      boolean negated = (line.length() - glob.length()) % 2 == 1;
      rules.addAll(PackingRule.of(plainKeeps != negated, glob));
    }
    return rules;
  }
}
