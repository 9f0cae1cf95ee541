package dev.apisnapshot.internal.snapshot;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.files.AtomicFile;
import dev.apisnapshot.internal.files.FileContent;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One package's output folder. It reads, replaces and deletes only files that carry our header or
 * tsnapi's, and follows no link inside the folder. Another update may be at work in it, so a file
 * that vanishes is no error.
 */
public final class SnapshotStore {
  // A second conversion to CRLF doubles the CR.
  private static final Pattern LINE_END = Pattern.compile("\r+\n|\r");
  private static final Pattern ASCII = Pattern.compile("\\p{ASCII}+");

  private enum Kind {
    FILE,
    FOLDER,
    OTHER,
    ABSENT
  }

  private final Path root;
  private final SnapshotSettings settings;

  public SnapshotStore(Path root, SnapshotSettings settings) {
    this.root = root;
    this.settings = settings;
  }

  public Path pathOf(String name) {
    return root.resolve(name);
  }

  /** Returns a file's path for messages: from the working folder where it is inside, with "/". */
  public String display(String name) {
    Path path = pathOf(name);
    Path shown = path.startsWith(settings.cwd()) ? settings.cwd().relativize(path) : path;
    return shown.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Returns our files and tsnapi's, sorted by name. */
  public List<StoredFile> readAll() {
    List<StoredFile> files = new ArrayList<>();
    for (String name : fileNames()) {
      StoredFile file = recognise(name, () -> readText(name));
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  /** Returns the files with our header that {@link #readAll} passes over for their extension. */
  public List<String> namesWithOtherExtension() {
    return fileNames().stream()
        .filter(name -> SnapshotNames.endings(settings).noneMatch(name::endsWith))
        .filter(name -> SnapshotHeader.formatOf(readText(name)).isPresent())
        .toList();
  }

  /** Deletes the temporary files of updates that were killed. */
  public void deleteLeftovers() {
    for (String name : fileNames()) {
      if (AtomicFile.isTemporary(name.substring(name.lastIndexOf('/') + 1))) {
        delete(name);
      }
    }
  }

  private List<String> fileNames() {
    List<String> names = new ArrayList<>();
    if (kindOf("") == Kind.FOLDER) {
      collect("", names);
    }
    names.sort(null);
    return names;
  }

  private void collect(String folder, List<String> names) {
    for (String child : list(folder)) {
      String name = folder + child;
      Kind kind = kindOf(name, NOFOLLOW_LINKS);
      if (kind == Kind.FILE) {
        names.add(name);
      } else if (kind == Kind.FOLDER
          && !child.startsWith(".")
          && !child.equals("node_modules")
          && !isOtherStore(name)) {
        collect(name + "/", names);
      }
    }
  }

  private Kind kindOf(String name, LinkOption... how) {
    try {
      return kindOf(pathOf(name), how);
    } catch (IOException e) {
      throw failure(name, "read", e);
    }
  }

  /** Taken for absent, snapshots that cannot be reached would make a first run, which passes. */
  private static Kind kindOf(Path path, LinkOption... how) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class, how);
      // Windows calls a junction both a folder and something other.
      if (attributes.isSymbolicLink() || attributes.isOther()) {
        return Kind.OTHER;
      }
      return attributes.isDirectory() ? Kind.FOLDER : Kind.FILE;
    } catch (NoSuchFileException e) {
      return Kind.ABSENT;
    } catch (IOException e) {
      Path parent = path.getParent();
      if (parent != null && kindOf(parent) != Kind.FOLDER) {
        return Kind.ABSENT;
      }
      throw e;
    }
  }

  private List<String> list(String folder) {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(pathOf(folder))) {
      List<String> names = new ArrayList<>();
      children.forEach(child -> names.add(String.valueOf(child.getFileName())));
      // We write only ASCII names, and the JVM may be unable to spell others.
      names.removeIf(name -> !ASCII.matcher(name).matches());
      return names;
    } catch (NoSuchFileException vanished) {
      return List.of();
    } catch (IOException e) {
      throw failure(folder, "read", e);
    }
  }

  private boolean isOtherStore(String folder) {
    return Files.exists(pathOf(folder).resolve(PackageSnapshot.FILE_NAME));
  }

  private @Nullable StoredFile recognise(String name, Supplier<String> text) {
    if (name.equals(PackageSnapshot.FILE_NAME)) {
      String content = text.get();
      // Emptied files are damage. If none counted, the check would be a first run, and pass.
      return content.isBlank()
          ? new StoredFile(name, content, SnapshotHeader.FORMAT, null, null)
          : StoredFile.ofPackage(content);
    }
    for (Surface surface : Surface.values()) {
      if (name.endsWith(SnapshotNames.extension(surface, settings))) {
        return StoredFile.ofEntry(name, text.get(), surface);
      }
    }
    return null;
  }

  /** Returns the text of any file, with LF line ends; that of a missing one is empty. */
  public String readText(String name) {
    try {
      String text = InputFiles.decode(FileContent.of(pathOf(name)));
      return text.indexOf('\r') < 0 ? text : LINE_END.matcher(text).replaceAll("\n");
    } catch (NoSuchFileException vanished) {
      return "";
    } catch (IOException e) {
      throw failure(name, "read", e);
    }
  }

  /** Throws if writing this file would replace a foreign one or pass through a link. */
  public void requireWritable(String name) {
    for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
      String folder = name.substring(0, end);
      Kind kind = kindOf(folder, NOFOLLOW_LINKS);
      if (kind != Kind.ABSENT && (kind != Kind.FOLDER || isOtherStore(folder))) {
        throw inTheWay(folder, "it is a link, a file or another package's output folder");
      }
    }
    Kind kind = kindOf(name, NOFOLLOW_LINKS);
    if (kind != Kind.ABSENT && (kind != Kind.FILE || isForeign(name))) {
      throw inTheWay(name, "it is not a plain file with api-snapshot's header");
    }
  }

  private boolean isForeign(String name) {
    String text = readText(name);
    return !text.isBlank() && recognise(name, () -> text) == null;
  }

  private ApiSnapshotException inTheWay(String name, String reason) {
    return new ApiSnapshotException(
        Diagnostic.in(
            display(name),
            "this is in the way of a snapshot, and " + reason,
            "Move or delete it, or choose another outputDir."));
  }

  /** Stores a file so that a reader sees either all of the old text or all of the new. */
  public void write(String name, String text) {
    requireWritable(name);
    replace(name, text);
  }

  /** Like {@link #write}, for a file that has no header and that the caller knows to be ours. */
  public void replace(String name, String text) {
    try {
      AtomicFile.write(pathOf(name), text);
    } catch (IOException e) {
      throw failure(name, "written", e);
    }
  }

  /** Deletes a file, and the folders that this leaves empty. */
  public void delete(StoredFile file) {
    delete(file.name());
  }

  private void delete(String name) {
    try {
      Files.deleteIfExists(pathOf(name));
      for (int end = name.lastIndexOf('/'); end >= 0; end = name.lastIndexOf('/', end - 1)) {
        Files.deleteIfExists(pathOf(name.substring(0, end)));
      }
    } catch (DirectoryNotEmptyException stillInUse) {
      // So are the folders above it.
    } catch (IOException e) {
      throw failure(name, "deleted", e);
    }
  }

  /** Deletes a package's files, and its folder if that leaves it empty. */
  public void deleteAll(List<StoredFile> files) {
    // The package snapshot goes last, so that the next run finds what a failure leaves behind.
    files.stream()
        .sorted(Comparator.comparing(file -> file.surface() == null))
        .forEach(this::delete);
    deleteLeftovers();
    deleteFolderIfEmpty();
  }

  /** Deletes the output folder, and that of its scope, unless other files are in them. */
  private void deleteFolderIfEmpty() {
    try {
      Path parent = SlashPaths.parent(root);
      // Deleting a link succeeds whatever lies behind it.
      if (kindOf(root, NOFOLLOW_LINKS) == Kind.FOLDER
          && Files.deleteIfExists(root)
          && SlashPaths.name(parent).startsWith("@")
          && kindOf(parent, NOFOLLOW_LINKS) == Kind.FOLDER) {
        Files.deleteIfExists(parent);
      }
    } catch (DirectoryNotEmptyException stillInUse) {
      // Files that are not ours stay.
    } catch (IOException e) {
      throw failure("", "deleted", e);
    }
  }

  private ApiSnapshotException failure(String name, String verb, IOException cause) {
    return new ApiSnapshotException(
        Diagnostic.in(
            display(name),
            "cannot be " + verb + ": " + FileContent.reasonOf(cause),
            "Check the folder's permissions and free space, or choose another outputDir."),
        cause);
  }
}
