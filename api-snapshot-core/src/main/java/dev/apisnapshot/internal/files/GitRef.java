package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of a repository at one ref. Reading them touches neither the work tree nor a disk. */
public final class GitRef {
  private static final Pattern PLAIN_FILE =
      Pattern.compile("100\\d{3} blob (\\p{XDigit}+)\t(.+)", Pattern.DOTALL);

  private final Git git;
  private final String tree;

  private GitRef(Git git, String tree) {
    this.git = git;
    this.tree = tree;
  }

  /**
   * Returns the ref, if the repository has it.
   *
   * @throws ApiSnapshotException if git cannot be run, or finds no repository
   */
  public static Optional<GitRef> find(Git git, String ref) {
    // A search for a commit's message would take the suffix as part of its text.
    return (ref.startsWith(":/") ? git.objectId(ref) : Optional.of(ref))
        .flatMap(name -> git.objectId(name + "^{tree}"))
        .map(tree -> new GitRef(git, tree));
  }

  /**
   * Returns the text that a file had at a ref of its own repository; nothing if it is in none.
   *
   * @throws ApiSnapshotException if there is a repository, and git cannot be asked
   */
  public static Optional<String> textAt(String ref, Path file) {
    Path real = Surroundings.withoutLinks(file);
    return Surroundings.repositoryOf(real)
        .flatMap(root -> find(Git.in(root), ref))
        .flatMap(found -> found.text(real));
  }

  /** Returns the last commit that changed a file, and throws as {@link #textAt} does. */
  public static Optional<String> lastCommitOf(Path file) {
    Path real = Surroundings.withoutLinks(file);
    return Surroundings.repositoryOf(real)
        .map(
            root ->
                Git.in(root)
                    .require(
                        "",
                        "--literal-pathspecs",
                        "rev-list",
                        "-1",
                        "HEAD",
                        "--",
                        SlashPaths.between(root, real))
                    .text()
                    .strip())
        .filter(id -> !id.isEmpty());
  }

  /** Returns the text that a file of the work tree had, if it existed. */
  public Optional<String> text(Path file) {
    return idOf(file)
        .map(id -> InputFiles.decode(git.require("", "cat-file", "blob", id).output()));
  }

  /** Returns whether a file or folder of the work tree existed. */
  public boolean has(Path path) {
    return idOf(path).isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GitRef that && git.equals(that.git) && tree.equals(that.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  /** Returns a copy in memory of the wanted files that a folder of the work tree had. */
  public Path copyOf(Path folder, Predicate<String> wanted) {
    Map<String, String> idsByName = new LinkedHashMap<>();
    idOf(folder).ifPresent(id -> list(id, idsByName));
    idsByName.keySet().removeIf(wanted.negate());
    String request = idsByName.values().stream().map(id -> id + "\n").collect(Collectors.joining());
    byte[] answer = git.require(request, "cat-file", "--batch").output();

    Path root = Jimfs.newFileSystem(Configuration.unix()).getPath("/copy");
    try {
      Files.createDirectories(root);
      int at = 0;
      for (String name : idsByName.keySet()) {
        at = store(answer, at, root, name);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return root;
  }

  private Optional<String> idOf(Path path) {
    String relative = git.folder().relativize(path).toString();
    return git.objectId(tree + ":./" + relative.replace(path.getFileSystem().getSeparator(), "/"));
  }

  private void list(String folderId, Map<String, String> idsByName) {
    String rows = git.require("", "ls-tree", "-r", "-z", "--full-tree", folderId).text();
    for (String row : rows.split("\0", -1)) {
      Matcher file = PLAIN_FILE.matcher(row);
      if (file.matches()) {
        idsByName.put(file.group(2), file.group(1));
      }
    }
  }

  /** Stores the object that starts with the line `ID blob SIZE`, and returns where it ends. */
  private static int store(byte[] answer, int start, Path root, String name) throws IOException {
    int lineEnd = start;
    while (answer[lineEnd] != '\n') {
      lineEnd++;
    }
    String[] words = new String(answer, start, lineEnd - start, UTF_8).split(" ", -1);
    if (words.length < 3) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              name, "the repository lacks this file's content", "Fetch the ref in full."));
    }
    int end = lineEnd + 1 + Integer.parseInt(words[2]);
    Path file = root.resolve(name);
    Files.createDirectories(SlashPaths.parent(file));
    Files.write(file, Arrays.copyOfRange(answer, lineEnd + 1, end));
    return end + 1;
  }
}
