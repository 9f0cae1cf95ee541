package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.ExportsMatcher;
import dev.apisnapshot.internal.resolve.SubpathMapping;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the conditions that are invalid, or that no consumer gets to. */
final class ConditionProblems {
  private static final List<String> REQUESTS = List.of("import", "require");

  private ConditionProblems() {}

  /** Returns the problem of a branch of the given value of its key, if it has one. */
  static @Nullable Diagnostic of(ExportBranch branch, Json value) {
    List<String> conditions = branch.conditions();
    for (String condition : conditions) {
      if (ExportsMatcher.isNumeric(condition)) {
        return at(branch, condition, "is a number, which Node.js refuses", "Give it a name.");
      }
      if (condition.startsWith(".")) {
        return at(
            branch,
            condition,
            "is a subpath",
            "Nest the conditions inside the subpaths, not the other way round.");
      }
    }
    if (conditions.containsAll(REQUESTS)) {
      return at(
          branch,
          String.join("\" > \"", conditions),
          "can never be reached: import and require exclude each other",
          "Remove it.");
    }
    if (branch.isFallback() || !(branch.match() instanceof SubpathMapping.Target)) {
      return null;
    }
    // With no more conditions than its own, a branch has the fewest rivals.
    SubpathMapping winner = null;
    for (String request : requestsThatMayReach(conditions)) {
      winner = firstMatch(value, conditions, request);
      if (winner instanceof SubpathMapping.Invalid
          || (winner instanceof SubpathMapping.Target target
              && target.conditions().equals(conditions))) {
        return null;
      }
    }
    return winner == null ? null : shadowed(branch, winner);
  }

  /** A closing {@code default} is good form even after both, so it is also tried with neither. */
  private static List<String> requestsThatMayReach(List<String> conditions) {
    return conditions.isEmpty()
            || conditions.get(conditions.size() - 1).equals("default")
            || conditions.stream().anyMatch(REQUESTS::contains)
        ? List.of("default")
        : REQUESTS;
  }

  private static SubpathMapping firstMatch(Json value, List<String> conditions, String request) {
    return ExportsMatcher.firstMatch(
            name -> name.equals("default") || name.equals(request) || conditions.contains(name))
        .exported(new Json.Fields(Map.of(".", value), value.line()), ".");
  }

  private static Diagnostic shadowed(ExportBranch branch, SubpathMapping winner) {
    String rival =
        winner instanceof SubpathMapping.Target target && !target.conditions().isEmpty()
            ? "\"" + String.join("\" > \"", target.conditions()) + "\""
            : "a null";
    String own = String.join("\" > \"", branch.conditions());
    // TypeScript goes on past a target without declarations, so this is not quite never.
    return branch.conditions().stream().anyMatch(name -> name.matches("types(@.*)?"))
        ? at(
            branch,
            own,
            "comes after " + rival + ", which TypeScript tries first",
            "Put \"types\" first.")
        : at(
            branch,
            own,
            "can never be reached: " + rival + " comes first",
            "Put the more specific condition first.");
  }

  private static Diagnostic at(ExportBranch branch, String name, String fault, String remedy) {
    return Diagnostic.at(
        PackageJson.FILE_NAME,
        branch.target().line(),
        0,
        "the condition \"" + name + "\" " + fault,
        remedy);
  }
}
