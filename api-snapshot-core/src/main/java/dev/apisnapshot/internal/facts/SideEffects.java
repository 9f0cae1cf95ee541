package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.FolderGlob;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The field {@code sideEffects}, which lets bundlers drop what is imported only for its effect. It
 * is recorded as the entries and the kinds of other files that they must keep, with no file's name.
 */
public final class SideEffects {
  private static final Pattern SCRIPT = Pattern.compile("[cm]?js");
  private static final Pattern NEVER_BUNDLED =
      Pattern.compile("[cm]?tsx?|map|md|txt|json|tsbuildinfo");
  private static final Pattern ANY_NAME = Pattern.compile("(.*/)?\\*+(\\.\\w+)?");
  private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+)$");

  private final PackageJson manifest;
  private final InputFiles files;
  private final NodeResolver resolver;

  public SideEffects(PackageJson manifest, InputFiles files, Manifests manifests) {
    this.manifest = manifest;
    this.files = files;
    this.resolver = new NodeResolver(files, manifests);
  }

  /**
   * Returns the facts.
   *
   * @param ofLastBuild in a run from sources, the recorded facts, which stand for the built files
   */
  public List<Fact> of(PackageSurface surface, @Nullable List<Fact> ofLastBuild) {
    Json field = manifest.field("sideEffects");
    List<FolderGlob> globs = new ArrayList<>();
    if (field instanceof Json.Items items) {
      items.values().forEach(item -> globs.addAll(globsOf(item)));
    } else if (!(field instanceof Json.Flag flag && !flag.value())) {
      return List.of();
    }
    if (globs.stream().anyMatch(glob -> glob.toString().matches("\\*\\*(/\\*\\*?)*"))) {
      return List.of();
    }
    Set<String> kept = new HashSet<>(Set.of(FactTopic.ONLY_IF_MARKED));
    List<Fact> facts = new ArrayList<>();
    if (!globs.isEmpty() && ofLastBuild != null) {
      globs.forEach(glob -> kindNamedBy(glob).ifPresent(kept::add));
      boolean namesFiles = globs.stream().anyMatch(glob -> kindNamedBy(glob).isEmpty());
      for (Fact fact : ofLastBuild) {
        if (fact.key().topic() == FactTopic.HAS_SIDE_EFFECTS) {
          facts.add(fact);
        } else if (fact.key().topic() == FactTopic.SIDE_EFFECTS && namesFiles) {
          kept.addAll(fact.values().keySet());
        }
      }
    } else if (!globs.isEmpty()) {
      FileTree tree = new FileTree(files);
      Set<String> entryFiles = entryFiles();
      globs.forEach(glob -> kept.addAll(kindsOf(glob, tree, entryFiles)));
      surface.subpaths().keySet().forEach(subpath -> facts.addAll(marksOf(subpath, globs)));
    }
    facts.add(Fact.names(Fact.Key.ofPackage(FactTopic.SIDE_EFFECTS), kept));
    return facts;
  }

  /** As in webpack, a pattern without a slash holds in every folder. */
  private static List<FolderGlob> globsOf(Json item) {
    if (!(item instanceof Json.Text text)) {
      return List.of();
    }
    try {
      List<FolderGlob> globs =
          FolderGlob.parse((text.value().contains("/") ? "" : "**/") + text.value());
      globs.forEach(FolderGlob::requireValid);
      return globs;
    } catch (PatternSyntaxException matchesNothing) {
      return List.of();
    }
  }

  /** No bundler drops what {@code require} asks for. */
  private List<Fact> marksOf(String subpath, List<FolderGlob> globs) {
    List<Fact> marks = new ArrayList<>();
    for (Loader loader : Loader.STANDARD) {
      // A package that says nothing to bundlers has no row for them.
      Loader asking = loader.equals(Loader.IMPORT) ? Loader.MODULE : loader;
      if (!loader.equals(Loader.REQUIRE)
          && fileOf(subpath, asking)
              .filter(file -> globs.stream().anyMatch(it -> it.matches(file)))
              .isPresent()) {
        marks.add(Fact.flag(new Fact.Key(FactTopic.HAS_SIDE_EFFECTS, subpath, loader.name())));
      }
    }
    return marks;
  }

  private Optional<String> fileOf(String subpath, Loader loader) {
    return resolver.resolveEntry(manifest, subpath, loader) instanceof Resolution.File file
        ? Optional.of(SlashPaths.between(files.root(), file.realPath()))
        : Optional.empty();
  }

  /** Goes by package.json alone, so that a run which leaves entries out finds the same. */
  private Set<String> entryFiles() {
    Set<String> found = new HashSet<>();
    Loader.STANDARD.forEach(loader -> fileOf(".", loader).ifPresent(found::add));
    Json exports = manifest.exports();
    for (ExportBranch branch :
        exports == null ? List.<ExportBranch>of() : ExportBranch.of(exports)) {
      if (branch.target() instanceof Json.Text target) {
        found.add(target.value().replaceFirst("^\\./", ""));
      }
    }
    return found;
  }

  private Set<String> kindsOf(FolderGlob glob, FileTree tree, Set<String> entryFiles) {
    String pattern = glob.toString();
    String wild = withStarFirst(glob);
    Stream<String> matched;
    if (!wild.contains("*")) {
      Path file = SlashPaths.resolve(files.root(), pattern);
      matched = file != null && files.isFile(file) ? Stream.of(pattern) : Stream.of();
    } else if (kindNamedBy(glob).isPresent()) {
      matched = Stream.of(pattern);
    } else {
      // Sources and tests may lie anywhere, so only the folders of the entries count.
      matched =
          (wild.startsWith("*")
                  ? entryFiles.stream().map(file -> file.replaceFirst("[^/]*$", "*"))
                  : Stream.of(wild))
              .distinct()
              .flatMap(start -> tree.candidatesFor("./" + start).stream())
              .map(file -> file.substring(2))
              .filter(file -> glob.matches(file) && !file.contains(".snapshot."));
    }
    // Such a pattern is for chunks too, whether or not this bundler makes any.
    boolean takesAnyName = ANY_NAME.matcher(pattern).matches();
    return matched
        .flatMap(
            file ->
                kindOf(file)
                    .filter(
                        kind -> kind.startsWith("*") || takesAnyName || !entryFiles.contains(file))
                    .stream())
        .collect(Collectors.toSet());
  }

  /** Returns the pattern with a star where its first wildcard is. */
  private static String withStarFirst(FolderGlob glob) {
    return glob.toString().replaceFirst("[?+@!]\\(|[?\\[]", "*");
  }

  /** Returns the kind of a pattern such as {@code *.css}, for which no file need be found. */
  private static Optional<String> kindNamedBy(FolderGlob glob) {
    return kindOf(glob.toString())
        .filter(kind -> kind.startsWith("*") && withStarFirst(glob).contains("*"));
  }

  private static Optional<String> kindOf(String file) {
    Matcher extension = EXTENSION.matcher(file);
    if (!extension.find() || NEVER_BUNDLED.matcher(extension.group(1)).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        SCRIPT.matcher(extension.group(1)).matches() ? "inner scripts" : "*" + extension.group());
  }
}
