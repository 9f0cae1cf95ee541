package dev.apisnapshot.internal.report;

import static dev.apisnapshot.result.TerminalText.harmlessLine;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff as a section of release notes or of a pull request. */
final class MarkdownReport {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /** GitHub makes links of addresses, mentions and issue numbers even where they are escaped. */
  private static final Pattern RISKY_WORD =
      Pattern.compile(
          "(?<!\\S)\\S*(?:[`\\\\*_~\\[\\]<>&|$@#]|:\\S|www\\.|^[-+=]|^\\d+[.)])\\S*",
          Pattern.CASE_INSENSITIVE);

  private MarkdownReport() {}

  static String of(DiffReport diff) {
    StringBuilder page = new StringBuilder("## API changes in " + code(diff.name()) + "\n\n");
    page.append(
        diff.noEarlierRelease().isPresent()
            ? text(diff.verdict()) + "\n"
            : "From "
                + code(diff.from())
                + " to "
                + code(diff.to())
                + ". "
                + diff.verdict()
                + "\n");
    if (!diff.changes().isEmpty()) {
      page.append("\n" + ChangeList.count(diff.changes()) + ".\n");
    }
    changes(page, "Breaking (major)", diff, Bump.MAJOR);
    changes(page, "Compatible (minor)", diff, Bump.MINOR);
    changes(page, "Other (patch)", diff, Bump.PATCH);
    section(
        page,
        "### Not compared",
        Stream.concat(diff.errors().stream(), diff.leftOut().stream())
            .map(error -> error.message().replaceAll("\n(  \\| )?", " "))
            .distinct()
            .toList());
    return page.toString();
  }

  private static void changes(StringBuilder page, String title, DiffReport diff, Bump bump) {
    List<Change> changes = diff.changes().stream().filter(it -> it.bump() == bump).toList();
    if (changes.stream().allMatch(change -> change.breaks().isEmpty())) {
      section(page, "### " + title, changes.stream().map(ChangeList::sentence).toList());
      return;
    }
    page.append("\n### " + title + "\n");
    changes.stream()
        .collect(
            Collectors.groupingBy(
                ChangeList::groupOf,
                LinkedHashMap::new,
                Collectors.mapping(ChangeList::sentence, Collectors.toList())))
        .forEach((group, sentences) -> section(page, "#### " + group, sentences));
  }

  private static void section(StringBuilder page, String title, List<String> items) {
    if (!items.isEmpty()) {
      page.append("\n").append(title).append("\n\n");
      items.forEach(item -> page.append("- ").append(text(item)).append('\n'));
    }
  }

  /**
   * Returns a message as one line in which all that could be markup is inside a code span. A name
   * may hold backticks itself, so the spans are built anew and never trusted.
   */
  static String text(String message) {
    String line = harmlessLine(message).replace('\t', ' ').strip();
    StringBuilder result = new StringBuilder();
    Matcher quoted = CODE.matcher(line);
    int at = 0;
    while (quoted.find()) {
      append(result, prose(line.substring(at, quoted.start())));
      append(result, code(quoted.group(1)));
      at = quoted.end();
    }
    append(result, prose(line.substring(at)));
    return result.toString();
  }

  /** The fences of two spans that touch would read as one. */
  private static void append(StringBuilder result, String part) {
    boolean touching =
        part.startsWith("`") && !result.isEmpty() && result.charAt(result.length() - 1) == '`';
    result.append(touching ? " " : "").append(part);
  }

  private static String prose(String words) {
    return RISKY_WORD
        .matcher(words)
        .replaceAll(word -> Matcher.quoteReplacement(code(word.group())));
  }

  private static String code(String content) {
    int longest =
        BACKTICKS.matcher(content).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longest + 1);
    String padding = longest > 0 || content.isEmpty() ? " " : "";
    return fence + padding + harmlessLine(content) + padding + fence;
  }
}
