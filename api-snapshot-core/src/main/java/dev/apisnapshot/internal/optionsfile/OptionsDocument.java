package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Option.Shape;
import dev.apisnapshot.config.OptionValue;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Turns a YAML tree into the values of options. Scalars stay text, so that 1.10 or "no" reaches
 * {@code env} as it is written.
 */
final class OptionsDocument {
  /** No option comes near this; an alias inside its own anchor does. */
  private static final int DEEPEST = 6;

  private final YamlText yaml;

  OptionsDocument(YamlText yaml) {
    this.yaml = yaml;
  }

  Map<Option<?>, OptionValue> values() {
    List<Node> documents = yaml.documents().stream().filter(it -> !isNull(it)).toList();
    Map<Option<?>, OptionValue> values = new LinkedHashMap<>();
    if (documents.isEmpty()) {
      return values;
    }
    if (documents.size() > 1) {
      throw error(documents.get(1), "a second document starts here", "Delete the `---` above it.");
    }
    if (!(documents.get(0) instanceof MappingNode options)) {
      throw error(
          documents.get(0),
          "expected options with their values",
          "Write lines such as `failOn: major`, with a space after the colon.");
    }
    this.<Option<?>>fieldsOf(options, this::optionOf)
        .forEach(
            (option, node) -> {
              if (!isLeftOut(option, node)) {
                values.put(option, valueOf(option, node));
                ruleIdsIn(option, node).forEach(this::requireRule);
              }
            });
    return values;
  }

  private Option<?> optionOf(ScalarNode key) {
    try {
      return Option.named(textOf(key));
    } catch (ApiSnapshotException unknown) {
      throw error(
          key, "there is no option `" + key.getValue() + "`", unknown.diagnostic().remedy());
    }
  }

  /** The catalogue does not know the rules, and only here is the place of an id known. */
  private static Stream<Node> ruleIdsIn(Option<?> option, Node value) {
    if (option.equals(Option.RULES)) {
      return tuplesOf(value).map(NodeTuple::getKeyNode);
    }
    return option.equals(Option.ACCEPTED) && value instanceof SequenceNode items
        ? items.getValue().stream()
            .flatMap(OptionsDocument::tuplesOf)
            .filter(
                it -> it.getKeyNode() instanceof ScalarNode key && key.getValue().equals("rule"))
            .map(NodeTuple::getValueNode)
        : Stream.empty();
  }

  private static Stream<NodeTuple> tuplesOf(Node node) {
    return node instanceof MappingNode map ? map.getValue().stream() : Stream.empty();
  }

  private void requireRule(Node node) {
    if (node instanceof ScalarNode id) {
      try {
        Rule.named(id.getValue());
      } catch (ApiSnapshotException unknown) {
        throw error(id, "there is no rule `" + id.getValue() + "`", unknown.diagnostic().remedy());
      }
    }
  }

  /** A list whose items are all commented out is no mistake, but a flag without a value is. */
  private boolean isLeftOut(Option<?> option, Node node) {
    if (node instanceof ScalarNode scalar
        && scalar.getValue().isBlank()
        && (scalar.isPlain() ? !hasItems(option) : option.shape() == Shape.FLAG)) {
      throw error(
          node, "the option " + option.name() + " has no value", "Give one, or delete the line.");
    }
    return isNull(node);
  }

  private static boolean hasItems(Option<?> option) {
    return option.shape() == Shape.LIST || option.shape() == Shape.MAP;
  }

  private static boolean isNull(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && !hasTag(scalar)
        && scalar.getValue().matches("|~|null|Null|NULL");
  }

  private static boolean hasTag(Node node) {
    return node.getTag().getValue().startsWith("!");
  }

  private OptionValue valueOf(Option<?> option, Node node) {
    OptionValue value = treeOf(node, 0);
    if (!hasItems(option) || !(node instanceof ScalarNode scalar)) {
      return value;
    }
    if (scalar.isPlain() && scalar.getValue().startsWith("-")) {
      throw error(node, "no space follows this dash", "Write each item as `- item`.");
    }
    // In quotes, it is one item whatever commas it holds.
    return scalar.isPlain() ? value : yaml.located(List.of(value), node);
  }

  private OptionValue treeOf(Node node, int depth) {
    if (depth > DEEPEST) {
      throw error(node, "this value is nested too deeply", "Write it out as a plain list or map.");
    }
    if (node instanceof SequenceNode list) {
      return yaml.located(list.getValue().stream().map(it -> treeOf(it, depth + 1)).toList(), node);
    }
    if (node instanceof MappingNode map) {
      Map<String, OptionValue> fields = new LinkedHashMap<>();
      fieldsOf(map, this::textOf)
          .forEach((key, it) -> fields.put(key, fieldOf(key, it, depth + 1)));
      return yaml.located(fields, node);
    }
    return yaml.located(textOf((ScalarNode) node), node);
  }

  /** A reason is prose, which may well run on into the next line. */
  private OptionValue fieldOf(String key, Node node, int depth) {
    return key.equals("reason") && node instanceof ScalarNode prose
        ? yaml.located(isNull(prose) ? "" : proseOf(prose), node)
        : treeOf(node, depth);
  }

  private String proseOf(ScalarNode scalar) {
    String text = scalar.getValue();
    if (hasTag(scalar)) {
      throw error(scalar, "YAML takes what starts with ! for a tag", "Put the value in quotes.");
    }
    if (text.contains("\uFFFD")) {
      throw error(scalar, "this text is not in UTF-8", "Save the file as UTF-8.");
    }
    return text;
  }

  /** Refuses what is valid YAML, but hardly ever what its writer meant. */
  private String textOf(ScalarNode scalar) {
    String text = proseOf(scalar);
    if (scalar.isPlain() && text.matches("(?s)[\u2018-\u201E].*")) {
      throw error(scalar, "these are typographic quotes", "Use ' or \" instead.");
    }
    boolean spansLines =
        YamlText.lineOf(scalar.getStartMark()) != YamlText.lineOf(scalar.getEndMark());
    if (scalar.isPlain() && spansLines) {
      throw error(
          scalar,
          "this value runs on into the next line",
          "Start each item with `- `, and indent all alike. Put a long text in quotes.");
    }
    return text;
  }

  private <K> Map<K, Node> fieldsOf(MappingNode map, Function<ScalarNode, K> keyOf) {
    Map<K, Node> fields = new LinkedHashMap<>();
    Map<K, Integer> lines = new HashMap<>();
    for (NodeTuple field : map.getValue()) {
      if (!(field.getKeyNode() instanceof ScalarNode name)) {
        throw error(field.getKeyNode(), "this key is not a name", "Write `name: value`.");
      }
      K key = keyOf.apply(name);
      Integer first = lines.putIfAbsent(key, YamlText.lineOf(name.getStartMark()));
      if (first != null) {
        throw error(
            name, "`" + key + "` is already given in line " + first, "Keep one of the two.");
      }
      fields.put(key, field.getValueNode());
    }
    return fields;
  }

  private ApiSnapshotException error(Node node, String cause, String remedy) {
    return yaml.error(node.getStartMark(), cause, remedy);
  }
}
