package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.ReleaseListing;
import dev.apisnapshot.result.TerminalText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A listing as text for a terminal. */
public final class ListingText {
  private static final String INDENT = "  ";
  private static final int WIDEST_COLUMN = 60;

  private ListingText() {}

  /** Returns each subpath with what import and require load. */
  public static String table(PackageListing listing) {
    return page(listing, byRelease(listing, ListingText::subpaths));
  }

  /** Returns the files with the specifiers that reach them. */
  public static String tree(PackageListing listing) {
    return page(
        listing, byRelease(listing, release -> tree(FileNode.treeOf(release), listing.name(), "")));
  }

  /** Returns each subpath with every set of conditions and its file. */
  public static String allConditions(PackageListing listing) {
    List<List<String>> rows = new ArrayList<>();
    listing
        .allConditions()
        .forEach(
            (subpath, choices) ->
                choices.forEach(
                    choice ->
                        rows.add(
                            List.of(
                                subpath, String.join(", ", choice.conditions()), choice.file()))));
    List<String> lines = columns(List.of("subpath", "conditions", "file"), rows);
    return page(listing, section("All conditions", lines));
  }

  private static String page(PackageListing listing, List<String> body) {
    List<String> lines = new ArrayList<>();
    lines.add(listing.name() + listing.version().map(version -> "@" + version).orElse(""));
    lines.addAll(body);
    if (!listing.binaries().isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      listing.binaries().forEach((name, file) -> rows.add(List.of(name, file)));
      lines.addAll(section("Commands", columns(List.of("name", "file"), rows)));
    }
    if (!listing.problems().isEmpty()) {
      lines.addAll(
          section("Problems", listing.problems().stream().map(Diagnostic::oneLine).toList()));
    }
    return lines.stream()
        .map(TerminalText::harmlessLine)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Categories that load the same share a section. */
  private static List<String> byRelease(
      PackageListing listing, Function<ReleaseListing, List<String>> view) {
    Map<List<String>, List<String>> headings = new LinkedHashMap<>();
    for (ReleaseListing release : listing.releases()) {
      headings
          .computeIfAbsent(view.apply(release), unused -> new ArrayList<>())
          .add("Node.js " + release.range() + " (" + release.category() + ")");
    }
    List<String> lines = new ArrayList<>();
    headings.forEach((body, titles) -> lines.addAll(section(titles, body)));
    return lines;
  }

  private static List<String> section(String title, List<String> body) {
    return section(List.of(title), body);
  }

  private static List<String> section(List<String> titles, List<String> body) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(titles);
    (body.isEmpty() ? List.of("nothing can be loaded") : body)
        .forEach(line -> lines.add(INDENT + line));
    return lines;
  }

  private static List<String> subpaths(ReleaseListing release) {
    Set<String> subpaths = new TreeSet<>(release.imports().keySet());
    subpaths.addAll(release.requires().keySet());
    return columns(
        List.of("subpath", "import", "require"),
        subpaths.stream()
            .map(
                subpath ->
                    List.of(
                        subpath,
                        release.imports().getOrDefault(subpath, "-"),
                        release.requires().getOrDefault(subpath, "-")))
            .toList());
  }

  private static List<String> tree(FileNode folder, String packageName, String indent) {
    List<String> lines = new ArrayList<>();
    int left = folder.children().size();
    for (Map.Entry<String, FileNode> child : folder.children().entrySet()) {
      boolean last = --left == 0;
      FileNode node = child.getValue();
      String specifiers =
          node.subpaths().stream()
              .map(subpath -> packageName + subpath.substring(1))
              .collect(Collectors.joining(", "));
      String branch = indent + (last ? "└─ " : "├─ ") + child.getKey();
      lines.add(branch + (node.isFile() ? "  ← " + specifiers : "/"));
      lines.addAll(tree(node, packageName, indent + (last ? "   " : "│  ")));
    }
    return lines;
  }

  private static List<String> columns(List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<List<String>> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    StringBuilder format = new StringBuilder();
    for (int column = 0; column < header.size() - 1; column++) {
      int width = 0;
      for (List<String> row : all) {
        width = Math.max(width, row.get(column).length());
      }
      format.append("%-").append(Math.min(width, WIDEST_COLUMN)).append("s  ");
    }
    String layout = format + "%s";
    return all.stream().map(row -> layout.formatted(row.toArray())).toList();
  }
}
