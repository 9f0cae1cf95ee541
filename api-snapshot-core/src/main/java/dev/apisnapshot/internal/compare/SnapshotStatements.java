package dev.apisnapshot.internal.compare;

import dev.apisnapshot.result.Change;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The statements of a printed snapshot, by the names that they declare. */
final class SnapshotStatements {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]+");
  private static final Pattern ALIAS =
      Pattern.compile("export (?:type )?\\{ (?:\\S+ as )?(\\S+) }.*|export (default) [^ (]+");
  private static final Pattern DECLARED =
      Pattern.compile(
          " *(?:(?:export|declare|abstract|async|class|interface|type|const|enum|let|var|function"
              + "|namespace|static|readonly|protected|private|get|set)\\*? )*\\*?"
              + "['\"]?([\\p{L}\\p{N}_$]+)");

  /** A first line, with all that is indented under it. */
  private record Statement(String name, String indent, List<String> lines) {
    boolean isExported() {
      return lines.get(0).startsWith("export ");
    }

    List<Statement> members(String member) {
      return split(lines, indent + "  ").stream().filter(it -> it.name().equals(member)).toList();
    }

    boolean isAlias() {
      return ALIAS.matcher(lines.get(0)).matches();
    }
  }

  private final Map<String, List<Statement>> byName = new LinkedHashMap<>();
  private final String code;

  SnapshotStatements(String body) {
    List<String> lines = body.lines().filter(line -> !line.matches("\\s*(/[/*].*)?")).toList();
    code = String.join("\n", lines);
    for (Statement statement : split(lines, "")) {
      byName.computeIfAbsent(statement.name(), unused -> new ArrayList<>()).add(statement);
    }
  }

  private static List<Statement> split(List<String> lines, String indent) {
    List<Statement> statements = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith(indent) && " })]>|&".indexOf(line.charAt(indent.length())) < 0) {
        statements.add(new Statement(nameIn(line), indent, new ArrayList<>()));
      }
      if (line.startsWith(indent) && !statements.isEmpty()) {
        statements.get(statements.size() - 1).lines().add(line);
      }
    }
    return statements;
  }

  private static String nameIn(String line) {
    Matcher alias = ALIAS.matcher(line);
    if (alias.matches()) {
      return alias.group(1) != null ? alias.group(1) : alias.group(2);
    }
    Matcher declared = DECLARED.matcher(line);
    return declared.lookingAt() ? declared.group(1) : "";
  }

  /**
   * Returns the text of what changed, and of the internal types that it reaches. Other exports are
   * left out, since they tell of their own changes.
   */
  List<String> behind(Change change) {
    Deque<Statement> pending = new ArrayDeque<>();
    for (Statement owner : ownersOf(change)) {
      List<Statement> members = change.member().map(owner::members).orElse(List.of());
      pending.addAll(members.isEmpty() ? List.of(owner) : members);
    }
    if (pending.isEmpty()) {
      return mentions(change) ? List.of(code) : List.of();
    }
    // A change inside an internal type is told under that type's name.
    pending.addAll(usedIn(change.message(), false));
    Set<Statement> reached = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      Statement next = pending.pop();
      if (reached.add(next)) {
        next.lines().forEach(line -> pending.addAll(usedIn(line, next.isAlias())));
      }
    }
    return reached.stream().map(Statement::name).distinct().map(it -> textOf(it, reached)).toList();
  }

  /** Returns whether the export or member that a change is about is there. */
  boolean declare(Change change) {
    return ownersOf(change).stream()
        .anyMatch(owner -> change.member().map(it -> !owner.members(it).isEmpty()).orElse(true));
  }

  /** Returns the text of each statement of that name that is not exported. */
  List<String> internal(String name) {
    return named(name).stream()
        .filter(statement -> !statement.isExported())
        .map(statement -> String.join("\n", statement.lines()))
        .toList();
  }

  /** Under {@code export =} and in a global block, an export lies one level down. */
  private List<Statement> ownersOf(Change change) {
    if (change.export().isEmpty()) {
      return List.of();
    }
    String export = change.export().get();
    return byName.containsKey(export)
        ? named(export)
        : byName.values().stream()
            .flatMap(List::stream)
            .filter(statement -> !statement.isExported())
            .flatMap(statement -> statement.members(export).stream())
            .toList();
  }

  /** What cannot be found by its name may still be there, and then all of the text counts. */
  private boolean mentions(Change change) {
    return WORD.matcher(change.export().orElse(""))
        .results()
        .allMatch(
            word -> WORD.matcher(code).results().anyMatch(it -> it.group().equals(word.group())));
  }

  /** Overloads stay together, as their order counts. */
  private static String textOf(String name, Set<Statement> reached) {
    return String.join(
        "\n",
        reached.stream()
            .filter(statement -> statement.name().equals(name))
            .flatMap(statement -> statement.lines().stream())
            .toList());
  }

  private List<Statement> usedIn(String text, boolean evenExported) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .flatMap(word -> named(word).stream())
        .filter(statement -> evenExported || !statement.isExported())
        .toList();
  }

  private List<Statement> named(String name) {
    return byName.getOrDefault(name, List.of());
  }
}
