package dev.apisnapshot;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A package before and after a change. In a topic's file, {@code === name} starts a case, lines of
 * {@code field: value} follow, and {@code -- side/path --} starts each file. The sides are {@code
 * before}, {@code after} and {@code both}; {@code PKG} stands for the package's name.
 */
record DriftCase(String topic, String name, Map<String, String> fields, Map<String, String> files) {
  private static final Pattern FILE_START = Pattern.compile("(?m)^-- (.+) --\n");
  private static final String DEFAULT_MANIFEST =
      "{ \"version\": \"1.0.0\", \"type\": \"module\", \"exports\": \"./index.js\" }";

  static List<DriftCase> all() throws IOException, URISyntaxException {
    List<DriftCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(DriftCase.class.getResource("/cases").toURI()))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        cases.addAll(readAll(file));
      }
    }
    return cases;
  }

  private static List<DriftCase> readAll(Path file) throws IOException {
    String topic = file.getFileName().toString().replace(".txt", "");
    List<String> texts = List.of(Files.readString(file).split("(?m)^=== ", -1));
    return texts.stream().skip(1).map(text -> parse(topic, text)).toList();
  }

  private static DriftCase parse(String topic, String text) {
    List<String> parts = new ArrayList<>(List.of(FILE_START.split(text, -1)));
    List<String> head = parts.remove(0).strip().lines().toList();
    String name = head.get(0);
    Map<String, String> fields = new HashMap<>();
    head.stream()
        .skip(1)
        .map(line -> line.split(": ", 2))
        .forEach(field -> fields.put(field[0], field[1]));
    Map<String, String> files = new LinkedHashMap<>();
    for (Matcher start = FILE_START.matcher(text); start.find(); ) {
      files.put(start.group(1), parts.remove(0).replaceAll("\n+\\z", "\n").replace("PKG", name));
    }
    return new DriftCase(topic, name, fields, files);
  }

  /** Returns the ids of all the rules that find a change, from the {@code rules} field. */
  List<String> rules() {
    return words("rules");
  }

  List<String> words(String field) {
    return fields.containsKey(field) ? List.of(fields.get(field).split(" ", -1)) : List.of();
  }

  /** Returns the package's files on one side, by path. */
  Map<String, String> side(String side) {
    Map<String, String> chosen = new HashMap<>();
    for (String prefix : List.of("both/", side + "/")) {
      files.forEach(
          (path, text) -> {
            if (path.startsWith(prefix)) {
              chosen.put(path.substring(prefix.length()), text);
            }
          });
    }
    String manifest = chosen.getOrDefault("package.json", DEFAULT_MANIFEST);
    chosen.put("package.json", manifest.replaceFirst("\\{", "{ \"name\": \"" + name + "\","));
    // A case about declarations alone gets an empty module beside them.
    if (chosen.keySet().stream().noneMatch(path -> path.matches(".*\\.[cm]?js"))) {
      chosen.put("index.js", "export {}\n");
    }
    if (side.equals("after") && "windows".equals(fields.get("saved"))) {
      chosen.replaceAll((path, text) -> "\uFEFF" + text.replace("\n", "\r\n"));
    }
    return chosen;
  }

  @Override
  public String toString() {
    return topic + " " + name;
  }
}
