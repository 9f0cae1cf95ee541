package dev.apisnapshot.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One package's output folder. It reads, replaces and deletes only files that carry our header or
 * tsnapi's, and follows no link inside the folder.
 */
public final class SnapshotStore {
  private static final Pattern ASCII = Pattern.compile("\\p{ASCII}+");

  private final Path root;
  private final Options options;

  public SnapshotStore(Path root, Options options) {
    this.root = root;
    this.options = options;
  }

  public Path pathOf(String name) {
    return root.resolve(name);
  }

  /** Returns a file's path for messages: from the working folder where it is inside, with "/". */
  public String display(String name) {
    Path path = pathOf(name);
    Path shown = path.startsWith(options.cwd()) ? options.cwd().relativize(path) : path;
    return shown.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** Returns our files and tsnapi's, sorted by name. */
  public List<StoredFile> readAll() {
    List<StoredFile> files = new ArrayList<>();
    if (Files.isDirectory(root)) {
      collect("", files);
    }
    files.sort(Comparator.comparing(StoredFile::name));
    return files;
  }

  private void collect(String folder, List<StoredFile> files) {
    for (String child : list(folder)) {
      String name = folder + child;
      if (!Files.isDirectory(pathOf(name), NOFOLLOW_LINKS)) {
        StoredFile file = read(name);
        if (file != null) {
          files.add(file);
        }
      } else if (!child.startsWith(".") && !child.equals("node_modules") && !isOtherStore(name)) {
        collect(name + "/", files);
      }
    }
  }

  private List<String> list(String folder) {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(pathOf(folder))) {
      List<String> names = new ArrayList<>();
      children.forEach(child -> names.add(String.valueOf(child.getFileName())));
      // We write only ASCII names, and the JVM may be unable to spell others.
      names.removeIf(name -> !ASCII.matcher(name).matches());
      return names;
    } catch (IOException e) {
      throw failure(folder, "read", e);
    }
  }

  private boolean isOtherStore(String folder) {
    return Files.exists(pathOf(folder).resolve(PackageSnapshot.FILE_NAME));
  }

  private @Nullable StoredFile read(String name) {
    if (!Files.isRegularFile(pathOf(name), NOFOLLOW_LINKS)) {
      return null;
    }
    if (name.equals(PackageSnapshot.FILE_NAME)) {
      return StoredFile.ofPackage(readText(name));
    }
    for (Surface surface : Surface.values()) {
      if (name.endsWith(SnapshotNames.extension(surface, options))) {
        return StoredFile.ofEntry(name, readText(name), surface);
      }
    }
    return null;
  }

  /** Returns the text of any file, with LF line ends. */
  public String readText(String name) {
    try {
      return InputFiles.decode(Files.readAllBytes(pathOf(name))).replace("\r\n", "\n");
    } catch (IOException e) {
      throw failure(name, "read", e);
    }
  }

  /** Throws if writing this file would replace a foreign one or pass through a link. */
  public void requireWritable(String name) {
    for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
      String folder = name.substring(0, end);
      if (Files.exists(pathOf(folder), NOFOLLOW_LINKS)
          && (!Files.isDirectory(pathOf(folder), NOFOLLOW_LINKS) || isOtherStore(folder))) {
        throw inTheWay(folder, "it is a link, a file or another package's output folder");
      }
    }
    if (Files.exists(pathOf(name), NOFOLLOW_LINKS) && read(name) == null && !isBlankFile(name)) {
      throw inTheWay(name, "it is not a plain file with api-snapshot's header");
    }
  }

  private boolean isBlankFile(String name) {
    return Files.isRegularFile(pathOf(name), NOFOLLOW_LINKS) && readText(name).isBlank();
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
    Path target = pathOf(name);
    long unique = ThreadLocalRandom.current().nextLong();
    Path temporary = target.resolveSibling(".api-snapshot-" + Long.toHexString(unique) + ".tmp");
    try {
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        Files.write(temporary, text.getBytes(UTF_8), StandardOpenOption.CREATE_NEW);
        move(temporary, target);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(name, "written", e);
    }
  }

  private static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Deletes a file, and the folders that this leaves empty. */
  public void delete(StoredFile file) {
    String name = file.name();
    try {
      Files.deleteIfExists(pathOf(name));
      for (int end = name.lastIndexOf('/'); end >= 0; end = name.lastIndexOf('/', end - 1)) {
        Path folder = pathOf(name.substring(0, end));
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
          if (children.iterator().hasNext()) {
            return;
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw failure(name, "deleted", e);
    }
  }

  /** Deletes the output folder, and that of its scope, unless other files are in them. */
  public void deleteFolderIfEmpty() {
    try {
      if (Files.isSymbolicLink(root)) {
        return;
      }
      Files.deleteIfExists(root);
      Path parent = SlashPaths.parent(root);
      if (SlashPaths.name(parent).startsWith("@")) {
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
            "cannot be " + verb + ": " + reason(cause),
            "Check the folder's permissions and free space, or choose another outputDir."),
        cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    return cause instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(cause.getMessage());
  }
}
