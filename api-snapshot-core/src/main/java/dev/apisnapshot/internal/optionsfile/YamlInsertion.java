package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.config.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Works out where new items of {@code accepted} go, in the style of what is there. The parser gives
 * the places; its printer would reformat the whole file.
 */
final class YamlInsertion {
  private static final String KEY = Option.ACCEPTED.name() + ":";
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");
  private static final Pattern DOCUMENT_END =
      Pattern.compile("(?m)^(?:\\.\\.\\.|---)(?!\\S)|\\x1A");
  private static final Pattern COMMENT_AFTER_ITEM = Pattern.compile("(?s)\\h*(,?)\\h*(#.*)?");

  /** A text that takes the place of the characters from start to end. */
  record Splice(int start, int end, String text) {
    static Splice at(int place, String text) {
      return new Splice(place, place, text);
    }
  }

  private final String text;
  private final YamlText yaml;
  private final String newline;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  YamlInsertion(String file, String text) {
    this.text = text;
    this.yaml = YamlText.parse(file, text);
    Matcher first = LINE_BREAK.matcher(text);
    this.newline = first.find() ? first.group() : "\n";
    LINE_BREAK.matcher(text).results().forEach(found -> lineStarts.add(found.end()));
  }

  /** Returns the edits, from the first in the text to the last. */
  List<Splice> of(List<AcceptedChange> items) {
    Optional<MappingNode> found =
        yaml.documents().stream()
            .filter(MappingNode.class::isInstance)
            .map(MappingNode.class::cast)
            .findFirst();
    if (found.isEmpty()) {
      int end = text.contains("\u001A") ? text.indexOf('\u001A') : text.length();
      return List.of(linesAt(end, KEY + blockItems(items, "  - ", false)));
    }
    MappingNode root = found.get();
    Optional<NodeTuple> present =
        root.getValue().stream().filter(YamlInsertion::isOurs).findFirst();
    if (present.isEmpty()) {
      return newKey(root, items);
    }
    if (present.get().getValueNode() instanceof SequenceNode list) {
      return isFlow(list) ? intoFlow(list, flowItems(items)) : intoBlock(list, items);
    }
    return insteadOfNull(root, present.get(), items);
  }

  private static boolean isOurs(NodeTuple field) {
    return field.getKeyNode() instanceof ScalarNode key
        && Option.named(key.getValue()).equals(Option.ACCEPTED);
  }

  private List<Splice> newKey(MappingNode root, List<AcceptedChange> items) {
    if (isFlow(root)) {
      return intoFlow(root, List.of(KEY + " " + flowList(items)));
    }
    Matcher end = DOCUMENT_END.matcher(text);
    return List.of(
        linesAt(
            end.find(endOfContent(root)) ? end.start() : text.length(),
            indentOf(root) + KEY + blockItems(items, usualDash(root), false)));
  }

  private List<Splice> insteadOfNull(
      MappingNode root, NodeTuple field, List<AcceptedChange> items) {
    int colon = text.indexOf(':', offsetOf(field.getKeyNode().getEndMark())) + 1;
    int end = Math.max(colon, offsetOf(field.getValueNode().getEndMark()));
    return isFlow(root)
        ? List.of(new Splice(colon, end, " " + flowList(items)))
        : List.of(
            new Splice(colon, end, ""),
            Splice.at(endOfLine(end), blockItems(items, usualDash(root), false)));
  }

  private List<Splice> intoBlock(SequenceNode list, List<AcceptedChange> items) {
    Node last = list.getValue().get(list.getValue().size() - 1);
    int end = endOfContent(list);
    // A text after | or > ends only where the next line starts.
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return List.of(Splice.at(endOfLine(end), blockItems(items, dashOf(list), isFlow(last))));
  }

  /** Each new part gets a line of its own if the last has one, and comments stay where they are. */
  private List<Splice> intoFlow(CollectionNode<?> collection, List<String> parts) {
    List<Node> children = childrenOf(collection);
    if (children.isEmpty()) {
      return List.of(Splice.at(offsetOf(collection.getEndMark()) - 1, String.join(", ", parts)));
    }
    Node last = children.get(children.size() - (collection instanceof MappingNode ? 2 : 1));
    int end = children.stream().mapToInt(this::endOfContent).max().orElseThrow();
    String indent = before(last);
    String separator = indent.isBlank() ? "," + newline + indent : ", ";
    String added = String.join(separator, parts);
    Matcher rest = COMMENT_AFTER_ITEM.matcher(text.substring(end, endOfLine(end)));
    if (!indent.isBlank() || !rest.matches()) {
      return List.of(Splice.at(end, separator + added));
    }
    return List.of(
        Splice.at(end, rest.group(1).isEmpty() ? "," : ""),
        Splice.at(endOfLine(end), newline + indent + added + rest.group(1)));
  }

  /** Returns lines that each start with a line break. */
  private String blockItems(List<AcceptedChange> items, String dash, boolean eachInFlow) {
    String further = newline + dash.replace('-', ' ');
    return items.stream()
        .map(item -> eachInFlow ? ItemText.flow(item) : String.join(further, ItemText.block(item)))
        .map(item -> newline + dash + item)
        .collect(Collectors.joining());
  }

  private static List<String> flowItems(List<AcceptedChange> items) {
    return items.stream().map(ItemText::flow).toList();
  }

  private static String flowList(List<AcceptedChange> items) {
    return "[" + String.join(", ", flowItems(items)) + "]";
  }

  private Splice linesAt(int place, String lines) {
    return Splice.at(place, (lineStarts.contains(place) ? "" : newline) + lines + newline);
  }

  /** Returns how the file starts the items of its lists, or else indents its maps. */
  private String usualDash(MappingNode root) {
    List<Node> blocks =
        childrenOf(root).stream()
            .filter(it -> it instanceof CollectionNode && !isFlow(it))
            .toList();
    return blocks.stream()
        .filter(SequenceNode.class::isInstance)
        .map(list -> dashOf((SequenceNode) list))
        .findFirst()
        .or(() -> blocks.stream().map(map -> indentOf(map) + "- ").findFirst())
        .orElse(indentOf(root) + "  - ");
  }

  private String dashOf(SequenceNode list) {
    String start = before(list.getValue().get(0));
    if (start.matches("\\h*- +")) {
      return start;
    }
    // The list itself may start at its anchor, a line above the dash.
    Matcher dash = Pattern.compile("(?m)^\\h*-").matcher(text);
    int line = offsetOf(list.getStartMark()) - before(list).length();
    return (dash.find(line) ? dash.group() : "-") + " ";
  }

  private String indentOf(Node map) {
    return before(childrenOf(map).get(0));
  }

  /** Returns what stands before a node on its line. */
  private String before(Node node) {
    int line = YamlText.lineOf(node.getStartMark()) - 1;
    return text.substring(lineStarts.get(line), offsetOf(node.getStartMark()));
  }

  /** A block ends only where the next thing starts, which is after the comments on that. */
  private int endOfContent(Node node) {
    return node instanceof CollectionNode && !isFlow(node)
        ? childrenOf(node).stream().mapToInt(this::endOfContent).max().orElseThrow()
        : offsetOf(node.getEndMark());
  }

  private static List<Node> childrenOf(Node node) {
    return node instanceof MappingNode map
        ? map.getValue().stream()
            .flatMap(field -> Stream.of(field.getKeyNode(), field.getValueNode()))
            .toList()
        : ((SequenceNode) node).getValue();
  }

  private static boolean isFlow(Node node) {
    return node instanceof CollectionNode<?> it && it.getFlowStyle() == FlowStyle.FLOW;
  }

  private int endOfLine(int place) {
    Matcher end = Pattern.compile("[\r\n\\x1A]").matcher(text);
    return end.find(place) ? end.start() : text.length();
  }

  private int offsetOf(Optional<Mark> mark) {
    int line = YamlText.lineOf(mark) - 1;
    return line >= lineStarts.size()
        ? text.length()
        : text.offsetByCodePoints(lineStarts.get(line), Math.max(0, yaml.columnOf(mark) - 1));
  }
}
