package dev.apisnapshot.internal.files;

import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The paths that are there and still count as missing, as they do for Node.js: broken links, and
 * what lies in a closed folder. "Was it built?" would send their owner the wrong way.
 */
final class Obstacles {
  private record Obstacle(Path path, String what) {}

  private final Map<String, Obstacle> found = new ConcurrentSkipListMap<>();

  /** Looks into why a path has no attributes. */
  void note(Path path, boolean isLink, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      add(path, "cannot be reached: permission denied");
    } else if (failure instanceof NoSuchFileException) {
      if (isLink) {
        add(path, "is a symbolic link that leads nowhere");
      }
    } else {
      Path link = path;
      while (link != null && !Files.isSymbolicLink(link)) {
        link = link.getParent();
      }
      if (link != null && !Files.exists(link)) {
        add(link, "is a symbolic link in a loop");
      }
    }
  }

  private void add(Path path, String what) {
    found.putIfAbsent(path.toString(), new Obstacle(path, what));
  }

  /** Adds to a problem the first obstacle whose name it mentions. */
  Diagnostic explain(Diagnostic problem, Function<Path, String> display) {
    for (Obstacle obstacle : found.values()) {
      String note = "(" + display.apply(obstacle.path()) + " " + obstacle.what() + ")";
      if (mentions(problem.cause(), obstacle.path()) && !problem.cause().contains(note)) {
        Diagnostic noted =
            Diagnostic.at(
                problem.file().orElseGet(() -> display.apply(obstacle.path())),
                problem.line(),
                problem.column(),
                problem.cause() + "\n  " + note,
                problem.remedy());
        return problem.entry().map(noted::forEntry).orElse(noted);
      }
    }
    return problem;
  }

  /** An import may leave out the extension. */
  private static boolean mentions(String text, Path path) {
    String stem = SlashPaths.name(path).replaceFirst("(?<=.)\\..*", "");
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(stem) + "(?=[./'\"`])")
        .matcher(text)
        .find();
  }
}
