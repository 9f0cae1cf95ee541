package dev.apisnapshot.internal.report;

import static dev.apisnapshot.result.TerminalText.harmlessLine;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff or a check as a section of release notes or of a pull request. */
final class MarkdownReport {
  /** A quoted type may hold template literals, so a span ends only where a word does. */
  private static final Pattern CODE =
      Pattern.compile("`((?:[^`]++|`[^`]*+`){1,200}?)`(?![^\\s,.;:!?)'])");

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /** GitHub makes links of addresses, mentions and issue numbers even where they are escaped. */
  private static final Pattern RISKY_WORD =
      Pattern.compile("[`\\\\*_~\\[\\]<>&|$@#]|:\\S|www\\.", Pattern.CASE_INSENSITIVE);

  /** What would begin a list or a rule at the start of an item. */
  private static final Pattern BLOCK_MARK = Pattern.compile("[-+=]|\\d+[.)]$");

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
    changes(page, diff.changes());
    section(
        page,
        "### Not compared",
        Stream.concat(diff.errors().stream(), diff.leftOut().stream())
            .map(error -> error.message().replaceAll("\n(  \\| )?", " "))
            .distinct()
            .toList());
    section(
        page,
        "### Warnings",
        diff.acceptance().warnings().stream().map(Diagnostic::oneLine).toList());
    return page.toString();
  }

  static String howToAccept(String command) {
    return "\n" + ChangeList.howToAccept(code(command)) + "\n";
  }

  static String of(PackageReport result, String updateCommand) {
    StringBuilder page = new StringBuilder("## API check of " + code(result.name()) + "\n\n");
    page.append((result.passed() ? "Passed. " : "Failed. ") + text(result.summary()) + ".\n");
    changes(page, result.changes());
    Stream<String> none =
        result.changes().stream().filter(it -> it.bump() == Bump.NONE).map(Change::message);
    section(page, "### Snapshots", none.toList());
    section(page, "### Errors", result.errors().stream().map(Diagnostic::oneLine).toList());
    section(page, "### Warnings", result.warnings().stream().map(Diagnostic::oneLine).toList());
    section(
        page,
        "### What to do",
        FailureMessage.advice(result.reports(), "`" + updateCommand + "`", Abridger.keepingAll())
            .stream()
            .map(advice -> advice.replaceAll("\\s*\n\\s*", " "))
            .toList());
    return page.toString();
  }

  private static void changes(StringBuilder page, List<Change> all) {
    changes(page, "Breaking (major)", all, Bump.MAJOR);
    section(
        page,
        "### Accepted",
        all.stream().filter(it -> it.accepted().isPresent()).map(ChangeList::withReason).toList());
    changes(page, "Compatible (minor)", all, Bump.MINOR);
    changes(page, "Other (patch)", all, Bump.PATCH);
  }

  private static void changes(StringBuilder page, String title, List<Change> all, Bump bump) {
    List<Change> changes =
        all.stream().filter(it -> it.bump() == bump && it.accepted().isEmpty()).toList();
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
    return WORD.matcher(words)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    word.start() == 0 && BLOCK_MARK.matcher(word.group()).lookingAt()
                        ? code(word.group())
                        : word(word.group())));
  }

  /** The sentence's own punctuation stays outside the span: all but the brackets that pair up. */
  private static String word(String word) {
    int start = 0;
    int end = word.length();
    long unclosed = word.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    while (start < end) {
      char last = word.charAt(end - 1);
      if (",.;:!?".indexOf(last) >= 0) {
        end--;
      } else if (last == ')' && unclosed < 0) {
        end--;
        unclosed++;
      } else if (word.charAt(start) == '('
          && (unclosed > 0 || word.indexOf(')', start) == end - 1)) {
        start++;
        unclosed--;
      } else {
        break;
      }
    }
    String name = word.substring(start, end);
    return RISKY_WORD.matcher(name).find()
        ? word.substring(0, start) + code(name) + word.substring(end)
        : word;
  }

  private static String code(String content) {
    int longest =
        BACKTICKS.matcher(content).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(longest + 1);
    String padding = longest > 0 || content.isEmpty() ? " " : "";
    return fence + padding + harmlessLine(content) + padding + fence;
  }
}
