package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Change;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where changes stand in stored snapshots, by the names that begin their lines. */
public final class ChangeLocator {
  private static final int DEEPEST = 6;
  private static final String KEYWORD =
      "export|declare|default|abstract|async|class|interface|type|const|enum|let|var|function"
          + "|namespace|static|readonly|protected|private|get|set";
  private static final Pattern NAMED =
      Pattern.compile(
          "( *+)(?:(?:"
              + KEYWORD
              + ")\\*? (?![=(])){0,4}\\*?(?:\\{ (?:\\S+ as )?)?"
              + "(?:['\"]([^'\"]*+)['\"]|([\\p{L}\\p{N}_$]++))");

  private record Owner(int indent, String path) {}

  private final List<FileChange> stored;
  private final List<Map<String, Integer>> lines = new ArrayList<>();

  private ChangeLocator(List<FileChange> files) {
    this.stored = files.stream().filter(file -> !file.expected().isEmpty()).toList();
    stored.forEach(file -> lines.add(index(file.expected())));
  }

  /** Returns the changes with their places. What is new has a file, but no line in it. */
  public static List<Change> locate(List<Change> changes, List<FileChange> files) {
    return changes.isEmpty()
        ? changes
        : changes.stream().map(new ChangeLocator(files)::of).toList();
  }

  private Change of(Change change) {
    for (String path : pathsOf(change)) {
      for (int i = 0; i < stored.size(); i++) {
        Integer line = lines.get(i).get(path);
        if (line != null) {
          return change.at(stored.get(i).name(), line);
        }
      }
    }
    return stored.isEmpty() ? change : change.at(stored.get(0).name(), 0);
  }

  /** Returns the most exact first. A type that is not exported is named only in the message. */
  private static List<String> pathsOf(Change change) {
    if (change.export().isEmpty()) {
      return change.entry().map(entry -> List.of("subpaths." + entry)).orElse(List.of());
    }
    List<String> paths = new ArrayList<>();
    String export = change.export().get();
    if (change.member().isPresent()) {
      String member = "." + change.member().get();
      String message = change.message();
      int end = message.indexOf(member);
      if (end > 0) {
        paths.add(message.substring(message.lastIndexOf(' ', end) + 1, end) + member);
      }
      paths.add(export + member);
    }
    paths.add(export);
    return paths;
  }

  private static Map<String, Integer> index(String text) {
    Map<String, Integer> found = new HashMap<>();
    Deque<Owner> owners = new ArrayDeque<>();
    List<String> all = text.lines().toList();
    for (int i = 0; i < all.size(); i++) {
      Matcher line = NAMED.matcher(all.get(i));
      if (!line.lookingAt()) {
        continue;
      }
      int indent = line.group(1).length();
      while (!owners.isEmpty() && owners.element().indent() >= indent) {
        owners.pop();
      }
      if (owners.size() < DEEPEST) {
        String name = line.group(2) != null ? line.group(2) : line.group(3);
        String path = owners.isEmpty() ? name : owners.element().path() + "." + name;
        owners.push(new Owner(indent, path));
        found.putIfAbsent(path, i + 1);
      }
    }
    return found;
  }
}
