package dev.apisnapshot.internal.files;

import dev.apisnapshot.internal.files.InputLog.Ask;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one seam through which a package and its dependencies are read. Answers are remembered, so an
 * instance serves one run. Each is also noted in a log, on which the cache relies. It is
 * thread-safe.
 */
public final class InputFiles {
  enum Kind {
    FILE,
    DIRECTORY,
    ABSENT
  }

  private record Text(String content, Charset charset) {}

  private final Path root;
  private final boolean fromArchive;
  private final @Nullable Overlay overlay;
  private final Function<String, Optional<Path>> neighbours;
  private final Function<Path, Optional<WorkspaceMembers>> workspaces;
  private final @Nullable ClassPathResources resources;
  private final InputLog log;
  private final Obstacles obstacles;
  private final Set<Path> neighbourRoots = ConcurrentHashMap.newKeySet();
  private final Map<Path, Kind> kinds = new ConcurrentHashMap<>();
  private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();
  private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();
  private final Map<Path, Text> texts = new ConcurrentHashMap<>();

  /** Opens the package in the given folder, which must exist. */
  public InputFiles(Path packageRoot) {
    this(
        packageRoot,
        /* fromArchive= */ false,
        name -> Optional.empty(),
        workspace -> Optional.empty(),
        null,
        new InputLog(/* kept= */ false));
  }

  InputFiles(
      Path packageRoot,
      boolean fromArchive,
      Function<String, Optional<Path>> neighbours,
      Function<Path, Optional<WorkspaceMembers>> workspaces,
      @Nullable ClassPathResources resources,
      InputLog log) {
    if (!Files.isDirectory(packageRoot)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              packageRoot.toString(),
              whyNoFolder(packageRoot),
              "Name the folder that holds the package's package.json."));
    }
    this.root = followLinks(packageRoot);
    this.fromArchive = fromArchive;
    this.neighbours = neighbours;
    this.workspaces = workspaces;
    this.resources = resources;
    this.log = log;
    this.obstacles = new Obstacles();
    this.overlay = null;
  }

  private static String whyNoFolder(Path path) {
    if (Files.exists(path)) {
      return "this is not a folder";
    }
    return Files.isSymbolicLink(path)
        ? "this is a symbolic link that leads nowhere, or in a loop"
        : "there is no such folder or archive";
  }

  private InputFiles(InputFiles below, Path root, @Nullable Overlay overlay) {
    this.root = root;
    this.fromArchive = below.fromArchive;
    this.neighbours = below.neighbours;
    this.workspaces = below.workspaces;
    this.resources = below.resources;
    this.log = below.log;
    this.obstacles = below.obstacles;
    this.overlay = overlay;
  }

  /** Returns this package as an overlay shows it, which itself reads through this instance. */
  public InputFiles under(Overlay overlay) {
    return new InputFiles(this, root, overlay);
  }

  /** Returns the same files, with another folder as the package's. */
  public InputFiles rootedAt(Path folder) {
    return new InputFiles(this, realPath(folder), overlay);
  }

  /** Opens the files on disk once more, for questions on which nothing in the cache depends. */
  public InputFiles unlogged() {
    return new InputFiles(
        root, fromArchive, neighbours, workspaces, resources, new InputLog(/* kept= */ false));
  }

  /** Lets an overlay make these files and what they import at once, before anything is timed. */
  public void prepare(Collection<Path> files) {
    if (overlay != null) {
      overlay.prepare(files);
    }
  }

  /** Restates a problem in terms of the files on disk: in a source, say, and not in its output. */
  public Diagnostic explain(Diagnostic problem) {
    return obstacles.explain(overlay == null ? problem : overlay.explain(problem), this::display);
  }

  /** Returns whether the package was unpacked from a tarball or a WebJar. */
  public boolean isFromArchive() {
    return fromArchive;
  }

  /** Returns whether all files that show here are published, whatever package.json says. */
  public boolean isPacked() {
    Path parent = SlashPaths.parent(root);
    Path above = SlashPaths.name(parent).startsWith("@") ? SlashPaths.parent(parent) : parent;
    return fromArchive
        || SlashPaths.name(above).equals("node_modules")
        || root.getFileSystem().provider().getScheme().equals("jar")
        || (overlay != null && overlay.isPacked());
  }

  /** Returns whether a file may have the file, or the package's folder, that its import finds. */
  public boolean admits(Path importer, String specifier, Path target) {
    return overlay == null || overlay.admits(importer, specifier, target);
  }

  /** Returns the real path of the package's folder. */
  public Path root() {
    return root;
  }

  /**
   * Returns the folder of a package that comes with the run: a sibling, or a WebJar. It may be on
   * another file system.
   */
  public Optional<Path> neighbour(String packageName) {
    Optional<Path> folder = noted(Ask.NEIGHBOUR, packageName, neighbours);
    folder.map(this::realPath).ifPresent(neighbourRoots::add);
    return folder;
  }

  /**
   * Returns the innermost of the folders that {@link #neighbour} has given which holds the file.
   */
  public Optional<Path> neighbourHolding(Path realFile) {
    return neighbourRoots.stream()
        .filter(realFile::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount));
  }

  /**
   * Returns the members at a workspace's root, which a run lists once for all its packages. It is
   * empty outside a run, and if they cannot be listed.
   */
  public Optional<WorkspaceMembers> workspaceOfRun(Path workspaceRoot) {
    Optional<WorkspaceMembers> members = workspaces.apply(workspaceRoot);
    log.note(Ask.WORKSPACE, workspaceRoot, members.map(WorkspaceMembers::digest));
    return members;
  }

  /** Returns where a file of the class path is, or would be. It may be on another file system. */
  public Optional<Path> resource(String name) {
    return resources == null ? Optional.empty() : noted(Ask.RESOURCE, name, resources::find);
  }

  /** Returns the name that a real path has in its jar, or in its folder of the class path. */
  public Optional<String> resourceName(Path file) {
    return resources == null ? Optional.empty() : noted(Ask.RESOURCE_NAME, file, resources::nameOf);
  }

  /** Returns whether the path leads, through any links, to a regular file. */
  public boolean isFile(Path path) {
    return overlay != null ? overlay.isFile(path) : knownKind(path) == Kind.FILE;
  }

  /** Returns whether the path leads, through any links, to a folder. */
  public boolean isDirectory(Path path) {
    return overlay != null ? overlay.isDirectory(path) : knownKind(path) == Kind.DIRECTORY;
  }

  /** Returns a file's text without its byte order mark, from UTF-8, UTF-16 or UTF-32. */
  public String readText(Path file) {
    return textOf(file).content();
  }

  /** Like {@link #readText}, for a script or package.json, which Node.js reads only as UTF-8. */
  public String readUtf8(Path file) {
    Text text = textOf(file);
    if (!text.charset().equals(StandardCharsets.UTF_8)) {
      throw new ApiSnapshotException(
          Diagnostic.at(
              display(file),
              1,
              0,
              "this file is encoded as " + text.charset() + ", which Node.js cannot read",
              "Save it as UTF-8."));
    }
    return text.content();
  }

  private Text textOf(Path file) {
    log.trace(Ask.CONTENT, file);
    return texts.computeIfAbsent(
        file,
        key -> {
          byte[] bytes = readBytes(key);
          return new Text(decode(bytes), Encodings.charsetOf(bytes));
        });
  }

  /** Returns a file's content in an array that the caller may keep. */
  public byte[] readBytes(Path file) {
    log.trace(Ask.CONTENT, file);
    try {
      return overlay != null
          ? overlay.readBytes(file)
          : log.noteContent(file, FileContent.of(file));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns a folder's children sorted by name, or nothing if the path is no folder. */
  public List<Path> list(Path directory) {
    return isDirectory(directory) ? listings.computeIfAbsent(directory, this::children) : List.of();
  }

  /** Returns the path with links followed; one that leads nowhere is only normalised. */
  public Path realPath(Path path) {
    return overlay != null
        ? overlay.realPath(path)
        : realPaths.computeIfAbsent(path, key -> log.note(Ask.REAL_PATH, key, followLinks(key)));
  }

  /** Returns the path as diagnostics show it: from the package's root, with {@code /}. */
  public String display(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (absolute.equals(root)) {
      return ".";
    }
    return absolute.getRoot() != null && absolute.getRoot().equals(root.getRoot())
        ? SlashPaths.between(root, absolute)
        : absolute.toString();
  }

  /** Counts the questions behind a memo's answer for the work that takes that answer now. */
  public void askAgain(Trail trail) {
    Trail.currentOr(log.strays()).addAll(trail);
  }

  /** Adds what threads on no trail have asked, since nobody knows for whom they did. */
  public void addStrayQuestionsTo(Trail trail) {
    trail.addAll(log.strays());
  }

  /** Starts those anew. */
  public void forgetStrayQuestions() {
    log.forgetStrays();
  }

  /** Keeps this run out of the cache, since the files alone did not decide what it found. */
  public void markUnrepeatable() {
    log.spoil();
  }

  boolean hasOverlay() {
    return overlay != null;
  }

  InputLog log() {
    return log;
  }

  /** Evaluated code can catch a failure and go on, so the log must hear of it. */
  private <S, T> T noted(Ask ask, S subject, Function<S, T> answer) {
    try {
      return log.note(ask, subject, answer.apply(subject));
    } catch (RuntimeException e) {
      log.spoil();
      throw e;
    }
  }

  private Kind knownKind(Path path) {
    log.trace(Ask.KIND, path);
    return kinds.computeIfAbsent(path, this::notedKind);
  }

  private Kind notedKind(Path path) {
    return log.note(Ask.KIND, path, kindOf(path));
  }

  private Kind kindOf(Path path) {
    boolean isLink = false;
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      isLink = attributes.isSymbolicLink();
      if (isLink) {
        attributes = Files.readAttributes(path, BasicFileAttributes.class);
      }
      if (attributes.isDirectory()) {
        return Kind.DIRECTORY;
      }
      return attributes.isRegularFile() ? Kind.FILE : Kind.ABSENT;
    } catch (IOException e) {
      // As in Node.js, a dangling link, a loop of links or a closed folder is a miss.
      obstacles.note(path, isLink, e);
      return Kind.ABSENT;
    }
  }

  static Path followLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  private List<Path> children(Path directory) {
    if (overlay != null) {
      return overlay.list(directory);
    }
    try (Stream<Path> children = Files.list(directory)) {
      // Path's own order ignores case on Windows.
      return log.note(
          Ask.LISTING, directory, children.sorted(Comparator.comparing(SlashPaths::name)).toList());
    } catch (IOException e) {
      throw unreadable(directory, e);
    } catch (UncheckedIOException e) {
      throw unreadable(directory, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Returns the text of a file's bytes, as {@link #readText} does. */
  public static String decode(byte[] bytes) {
    return Encodings.decode(bytes);
  }

  private ApiSnapshotException unreadable(Path path, IOException failure) {
    log.spoil();
    return new ApiSnapshotException(
        Diagnostic.in(
            display(path),
            "cannot be read: " + FileContent.reasonOf(failure),
            FileContent.remedyFor(failure, "Check that it exists and is readable.")),
        failure);
  }
}
