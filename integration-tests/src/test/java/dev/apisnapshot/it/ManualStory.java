package dev.apisnapshot.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.cli.InProcessCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plays a file of src/test/resources/manual in an empty folder. Its transcript has all that was
 * written, printed and shown. Each step is a line between dashes, some with text below it:
 *
 * <pre>
 * -- copy examples/junit/greeter web --    a file or folder of the repository
 * -- write web/index.js --                 the text below
 * -- replace web/index.js --               the text above a line "=&gt;", with that below it
 * -- delete web/index.js --
 * -- env CI=true --                        for the runs that follow
 * -- api-snapshot web --accept "Why" --
 * -- show __snapshots__/greeter/index.snapshot.js --
 * </pre>
 */
final class ManualStory {
  private static final Pattern STEP_START = Pattern.compile("(?m)^(?=-- .+ --$)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final StringBuilder transcript = new StringBuilder();

  private ManualStory(Path folder) {
    this.folder = folder;
  }

  static Path fileOf(String name) {
    return Path.of("src/test/resources/manual", name + ".txt");
  }

  static String transcriptOf(String name, Path folder) throws IOException {
    Files.createDirectories(folder);
    ManualStory story = new ManualStory(folder);
    story.environment.put("API_SNAPSHOT_CACHE", folder.resolveSibling("cache").toString());
    for (String step : STEP_START.split(Files.readString(fileOf(name)), -1)) {
      int end = step.indexOf(" --\n");
      assertThat(end).as("the end of the first line of the step %s", step).isPositive();
      story.play(wordsOf(step.substring(3, end)), step.substring(end + 4));
    }
    return story.transcript.toString();
  }

  private static List<String> wordsOf(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .toList();
  }

  private void play(List<String> words, String text) throws IOException {
    List<String> args = words.subList(1, words.size());
    switch (words.get(0)) {
      case "copy" -> copy(ManualPage.ROOT.resolve(args.get(0)), folder.resolve(args.get(1)));
      case "write" -> write(folder.resolve(args.get(0)), text);
      case "replace" -> replace(folder.resolve(args.get(0)), text.split("(?m)^=>\n", 2));
      case "delete" -> Files.delete(folder.resolve(args.get(0)));
      case "env" -> environment.put(args.get(0).split("=", 2)[0], args.get(0).split("=", 2)[1]);
      case "api-snapshot" ->
          transcript.append(InProcessCommand.outputOf(folder, environment, args));
      case "show" -> transcript.append(Files.readString(folder.resolve(args.get(0))));
      default -> throw new IllegalArgumentException("There is no step " + words.get(0));
    }
  }

  private void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    transcript.append(text);
  }

  private void replace(Path file, String[] oldAndNew) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(oldAndNew[0].strip());
    write(file, text.replace(oldAndNew[0].strip(), oldAndNew[1].strip()));
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
