package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.Digest;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler may learn of the disk. Its answers are noted, so that output can be reused for
 * as long as they hold.
 */
final class CompilerFiles {
  private static final Pattern DOCUMENTATION = Pattern.compile("(?sm)^ */\\*\\*.*?\\*/");
  private static final Pattern DEPENDENCY = Pattern.compile("[ /]node_modules/((@[^/]+/)?[^/]+)");

  private final Set<String> linked = new HashSet<>();
  private final InputFiles files;
  private final GuestPaths paths;
  private final ReadableFiles readable;
  private final NeighboursAsInstalled neighbours;
  private final Map<String, String> digests = new TreeMap<>();

  CompilerFiles(PackageInputs inputs, Path compiler) {
    this.files = inputs.files();
    this.paths = inputs.paths();
    this.readable = new ReadableFiles(files, inputs.manifests(), compiler);
    this.neighbours = new NeighboursAsInstalled(files, inputs.manifests());
  }

  /**
   * Answers {@code kind}, {@code text}, {@code library}, {@code list} or {@code real}, a space and
   * a path.
   */
  @Nullable String ask(String question) {
    String answer = answer(question);
    digests.put(question, digestOf(answer));
    return answer;
  }

  /** Returns each question so far with the digest of its answer. */
  Map<String, String> digests() {
    return digests;
  }

  boolean stillAnswers(String question, String digest) {
    return digestOf(answer(question)).equals(digest);
  }

  private @Nullable String answer(String question) {
    int space = question.indexOf(' ');
    Matcher dependency = DEPENDENCY.matcher(question);
    if (dependency.find() && linked.add(dependency.group(1))) {
      readable.admitDependency(dependency.group(1), files.root().resolve(PackageJson.FILE_NAME));
    }
    Path asked = paths.real(question.substring(space + 1));
    if (asked == null) {
      return null;
    }
    String topic = question.substring(0, Math.max(space, 0));
    if (topic.equals("kind") && neighbours.mayLieIn(asked)) {
      return "directory";
    }
    Optional<Path> inNeighbour = neighbours.fileAt(asked);
    Path path = inNeighbour.orElse(asked);
    if (!allows(path)) {
      return null;
    }
    return switch (topic) {
      case "kind" -> files.isFile(path) ? "file" : files.isDirectory(path) ? "directory" : null;
      case "text" -> files.isFile(path) ? files.readText(path) : null;
      case "library" -> files.isFile(path) ? withoutDocumentation(files.readText(path)) : null;
      case "list" ->
          files.list(path).stream().map(SlashPaths::name).collect(Collectors.joining("/"));
      // Declarations name a package only if its files seem to lie in node_modules.
      case "real" -> paths.guest(inNeighbour.isPresent() ? asked : files.realPath(path));
      default -> null;
    };
  }

  /**
   * Most of the standard library is comments, which the interpreted compiler is slow to pass over.
   */
  private static String withoutDocumentation(String text) {
    return DOCUMENTATION
        .matcher(text)
        .replaceAll(comment -> comment.group().contains("@deprecated") ? "/** @deprecated */" : "");
  }

  /** A module often extends settings that lie above it, in a repository that is no workspace. */
  private boolean allows(Path path) {
    return readable.allows(path)
        || SlashPaths.name(files.realPath(path)).matches("tsconfig.*\\.json");
  }

  static String digestOf(@Nullable String text) {
    return text == null ? "" : new Digest().add(text).finish();
  }
}
