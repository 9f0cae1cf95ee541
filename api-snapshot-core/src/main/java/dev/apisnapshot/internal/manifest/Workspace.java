package dev.apisnapshot.internal.manifest;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.files.WorkspaceMembers;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A monorepo, as pnpm, npm, Yarn or Bun describes it.
 *
 * @param members the packages, sorted by folder
 */
public record Workspace(Path root, List<Member> members) {
  private static final Pattern NAME = Pattern.compile("\\bname['\"]?\\s*:\\s*['\"]?([\\w@/.~-]+)");
  private static final Pattern PRIVATE = Pattern.compile("\\bprivate['\"]?\\s*:\\s*true\\b");

  /**
   * One package of a workspace.
   *
   * @param name null if its package.json is broken, which checking it will report
   */
  public record Member(Path folder, @Nullable String name, boolean isPrivate) {}

  /** Returns the workspace whose root is the given folder, or null if it is none. */
  public static @Nullable Workspace at(Path root, InputFiles files, Manifests manifests) {
    WorkspacePatterns patterns = WorkspacePatterns.in(root, files, manifests);
    if (patterns == null) {
      return null;
    }
    Set<Path> folders = folders(root, patterns, files);
    if (offersEntry(manifests.at(root), files)) {
      folders.add(root);
    }
    Set<Path> seen = new HashSet<>();
    return new Workspace(
        root,
        folders.stream()
            .sorted(Comparator.comparing(folder -> SlashPaths.between(root, folder)))
            .filter(folder -> seen.add(files.realPath(folder)))
            .flatMap(folder -> memberAt(folder, files, manifests).stream())
            .toList());
  }

  /** Lists the members on disk. After a fault each package lists them itself, and reports it. */
  public static Optional<WorkspaceMembers> membersAt(Path root) {
    try {
      InputFiles files = new InputFiles(root);
      return membersAt(root, files, new Manifests(files));
    } catch (ApiSnapshotException reportedByEachPackage) {
      return Optional.empty();
    }
  }

  static Optional<WorkspaceMembers> membersAt(Path root, InputFiles files, Manifests manifests) {
    Workspace workspace = at(root, files, manifests);
    if (workspace == null) {
      return Optional.empty();
    }
    Map<Path, Optional<String>> names = new LinkedHashMap<>();
    workspace.members.forEach(it -> names.put(it.folder(), Optional.ofNullable(it.name())));
    return Optional.of(new WorkspaceMembers(root, names));
  }

  /** As in npm, a negation holds wherever it stands, until a later pattern asks for its match. */
  private static Set<Path> folders(Path root, WorkspacePatterns source, InputFiles files) {
    Set<Path> folders = new HashSet<>();
    List<FolderGlob> negations = new ArrayList<>();
    for (Json.Text pattern : source.patterns()) {
      String text = pattern.value().replaceFirst("^!(?!\\()", "");
      try {
        for (FolderGlob glob : FolderGlob.parse(text)) {
          if (text.equals(pattern.value())) {
            negations.removeIf(negation -> negation.covers(glob));
            folders.addAll(glob.expand(root, files));
          } else {
            glob.requireValid();
            negations.add(glob);
          }
        }
      } catch (PatternSyntaxException e) {
        throw new ApiSnapshotException(
            Diagnostic.at(
                source.file(),
                pattern.line(),
                0,
                "`" + pattern.value() + "` is not a valid pattern: " + e.getDescription(),
                "Correct what stands in its brackets or braces."),
            e);
      }
    }
    folders.removeIf(
        folder -> negations.stream().anyMatch(it -> it.matches(SlashPaths.between(root, folder))));
    return folders;
  }

  /** Most roots only hold the others together, but some are the main package. */
  private static boolean offersEntry(@Nullable PackageJson root, InputFiles files) {
    if (root == null) {
      return false;
    }
    String main = root.text("main");
    // npm init writes this main whether or not there is such a file.
    boolean placeholder =
        "index.js".equals(main) && !files.isFile(root.directory().resolve("index.js"));
    return root.exports() != null || root.text("types") != null || (main != null && !placeholder);
  }

  /** Its check reports that it has no package.json, unless it is passed over as private. */
  private static Member unreadMember(Path folder, String manifest) {
    Matcher name = NAME.matcher(manifest);
    return new Member(folder, name.find() ? name.group(1) : null, PRIVATE.matcher(manifest).find());
  }

  /** A package.json without a name, as in dist/esm, only sets the module type. */
  private static Optional<Member> memberAt(Path folder, InputFiles files, Manifests manifests) {
    try {
      PackageJson manifest = manifests.at(folder);
      if (manifest == null) {
        return PackageJson.substituteIn(folder, files)
            .map(file -> unreadMember(folder, files.readText(file)));
      }
      return manifest.name() == null
          ? Optional.empty()
          : Optional.of(new Member(folder, manifest.name(), manifest.isPrivate()));
    } catch (ApiSnapshotException reportedByItsCheck) {
      return Optional.of(new Member(folder, null, false));
    }
  }
}
