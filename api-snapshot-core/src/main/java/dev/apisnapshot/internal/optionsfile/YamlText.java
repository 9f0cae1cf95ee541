package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.OptionValue;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Parses YAML as editors leave it, and names places as they are in the file. */
final class YamlText {
  private static final Pattern INDENT = Pattern.compile("^[ \\t\\u00A0]*");

  /**
   * Text from a web page has them where YAML needs a space: after a key or dash, and at the end.
   */
  private static final Pattern NO_BREAK_SPACE =
      Pattern.compile("(?:^ *-|^[^'\":]*:) *\\u00A0[ \\u00A0]*|\\u00A0[ \\u00A0]*$");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");
  private static final String SYNTAX_REMEDY =
      "Write `name: value`, indent what belongs together alike, and put single quotes around a value"
          + " that starts with *, @, ! or { or holds a backslash.";

  private final String file;
  private final List<String> lines = new ArrayList<>();

  /** By how many columns each line has moved, as its leading tabs became two spaces. */
  private final List<Integer> shifts = new ArrayList<>();

  private final List<Node> documents = new ArrayList<>();

  private YamlText(String file) {
    this.file = file;
  }

  static YamlText parse(String file, String text) {
    YamlText yaml = new YamlText(file);
    // Programs for DOS end a file with Ctrl-Z.
    text.replaceFirst("\\x1A\\s*\\z", "").lines().forEach(yaml::addLine);
    yaml.compose();
    return yaml;
  }

  private void addLine(String line) {
    if (line.stripLeading().startsWith("#")) {
      // In another encoding, a comment may hold bytes that YAML forbids.
      line = CONTROL.matcher(line).replaceAll(" ");
    }
    if (line.startsWith("```")) {
      throw new ApiSnapshotException(
          Diagnostic.at(
              file,
              lines.size() + 1,
              1,
              "this is Markdown's fence around code",
              "Delete the line."));
    }
    Matcher control = CONTROL.matcher(line);
    if (control.find()) {
      throw new ApiSnapshotException(
          Diagnostic.at(
              file,
              lines.size() + 1,
              control.start() + 1,
              "this is a control character",
              "Delete it, or save the file as UTF-8."));
    }
    String mended =
        INDENT
            .matcher(line)
            .replaceFirst(indent -> indent.group().replace("\t", "  ").replace('\u00A0', ' '));
    lines.add(
        NO_BREAK_SPACE
            .matcher(mended)
            .replaceAll(it -> Matcher.quoteReplacement(it.group().replace('\u00A0', ' '))));
    shifts.add(mended.length() - line.length());
  }

  private void compose() {
    while (true) {
      try {
        documents.clear();
        new Compose(LoadSettings.builder().build())
            .composeAllFromString(String.join("\n", lines) + "\n")
            .forEach(documents::add);
        return;
      } catch (MarkedYamlEngineException e) {
        if (!e.getProblemMark().map(this::replaceTab).orElse(false)) {
          throw syntaxError(e);
        }
      } catch (YamlEngineException e) {
        throw error(Optional.empty(), "invalid YAML: " + e.getMessage(), SYNTAX_REMEDY);
      } catch (StackOverflowError e) {
        throw error(Optional.empty(), "the YAML is nested too deeply", SYNTAX_REMEDY);
      }
    }
  }

  /** The parser stops at a tab between two words, and says where. */
  private boolean replaceTab(Mark mark) {
    int[] line =
        mark.getLine() < lines.size()
            ? lines.get(mark.getLine()).codePoints().toArray()
            : new int[0];
    if (mark.getColumn() >= line.length || line[mark.getColumn()] != '\t') {
      return false;
    }
    line[mark.getColumn()] = ' ';
    lines.set(mark.getLine(), new String(line, 0, line.length));
    return true;
  }

  /** A quote or bracket that stays open is noticed only later, so its start is named too. */
  private ApiSnapshotException syntaxError(MarkedYamlEngineException e) {
    Optional<Mark> start = e.getContextMark();
    boolean atEnd = e.getProblemMark().map(at -> at.getLine() >= lines.size()).orElse(true);
    String context =
        start
            .map(at -> " (" + e.getContext() + " from line " + (at.getLine() + 1) + ")")
            .orElse("");
    return error(
        atEnd && start.isPresent() ? start : e.getProblemMark(),
        "invalid YAML: " + e.getProblem() + context,
        SYNTAX_REMEDY);
  }

  List<Node> documents() {
    return documents;
  }

  OptionValue located(Object content, Node node) {
    Optional<Mark> mark = node.getStartMark();
    return OptionValue.of(content).at(file, lineOf(mark), columnOf(mark));
  }

  ApiSnapshotException error(Optional<Mark> mark, String cause, String remedy) {
    return new ApiSnapshotException(
        Diagnostic.at(file, lineOf(mark), columnOf(mark), cause, remedy));
  }

  static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }

  int columnOf(Optional<Mark> mark) {
    return mark.map(
            at ->
                at.getColumn() + 1 - (at.getLine() < shifts.size() ? shifts.get(at.getLine()) : 0))
        .orElse(0);
  }
}
