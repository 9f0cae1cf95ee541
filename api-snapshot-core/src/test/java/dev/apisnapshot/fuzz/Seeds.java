package dev.apisnapshot.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs from which a target starts: its own, and pieces of the other tests' files. */
public final class Seeds {
  private static final String UP_TO_NEXT = " --\n(.*?)(?=^-- |^=== |\\z)";

  private final Path resources;

  Seeds(Path resources) {
    this.resources = resources;
  }

  /** Takes the folder of the test resources, a target's name, and the folder to fill. */
  public static void main(String[] arguments) throws IOException {
    Path corpus = Files.createDirectories(Path.of(arguments[2]));
    List<String> seeds = new Seeds(Path.of(arguments[0])).of(arguments[1]);
    for (int i = 0; i < seeds.size(); i++) {
      Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  List<String> of(String target) throws IOException {
    String own = Files.readString(resources.resolve("fuzz/" + target + ".txt"));
    List<String> seeds = new ArrayList<>(List.of(own.strip().split("\n====\n", -1)));
    switch (target) {
      case "Declarations" -> {
        seeds.addAll(sections("golden", "\\S+\\.d\\.ts"));
        seeds.addAll(sections("cases", "after/index\\.d\\.ts"));
      }
      case "Snapshots" -> {
        seeds.addAll(sections("golden", "\\.\\S*"));
        seeds.addAll(sections("runtime-snapshots.txt", "snapshot"));
      }
      case "Exports" -> seeds.addAll(sections("cases", "\\w+/package\\.json"));
      default -> {}
    }
    return seeds;
  }

  private List<String> sections(String fileOrFolder, String title) throws IOException {
    Pattern section = Pattern.compile("(?ms)^-- " + title + UP_TO_NEXT);
    List<String> found = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(resources.resolve(fileOrFolder))) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        for (MatchResult match : section.matcher(Files.readString(file)).results().toList()) {
          found.add(match.group(1));
        }
      }
    }
    return found.stream().distinct().toList();
  }
}
