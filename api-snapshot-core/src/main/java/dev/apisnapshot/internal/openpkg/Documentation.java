package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.result.Diagnostic;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes what JSDoc says into the document. */
final class Documentation {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?s)(?:<caption>(.*?)</caption>)?\\s*(.*?)```(\\w*)[^\\n]*\\n(.*?)\\n\\s*```");
  private static final Map<String, String> LANGUAGES =
      Map.of(
          "ts",
          "ts",
          "typescript",
          "ts",
          "js",
          "js",
          "javascript",
          "js",
          "tsx",
          "tsx",
          "jsx",
          "jsx",
          "json",
          "json",
          "sh",
          "shell",
          "bash",
          "shell",
          "shell",
          "shell");

  private final IdentityHashMap<Position, String> files;
  private final UnaryOperator<Diagnostic> explain;
  private final Map<String, DocComment> comments = new HashMap<>();

  Documentation(IdentityHashMap<Position, String> files, UnaryOperator<Diagnostic> explain) {
    this.files = files;
    this.explain = explain;
  }

  DocComment read(Doc doc) {
    return comments.computeIfAbsent(doc.comment(), unused -> DocComment.of(doc));
  }

  /** Adds the description, tags, examples and deprecation of a declaration, member or signature. */
  void describe(ObjectNode target, Doc doc) {
    DocComment comment = read(doc);
    Nodes.putText(target, "description", comment.description());
    if (doc.deprecated()) {
      target.put("deprecated", true);
    }
    Nodes.putList(target, "tags", comment.tags().stream().map(Documentation::tag).toList());
    Nodes.putList(
        target,
        "examples",
        comment.tags("example").stream().map(it -> example(it.text())).toList());
  }

  /** Adds JSON Schema's annotations. */
  void annotate(ObjectNode schema, Doc doc) {
    DocComment comment = read(doc);
    Nodes.putText(schema, "description", comment.description());
    if (doc.deprecated()) {
      schema.put("deprecated", true);
      comment
          .tags("deprecated")
          .forEach(it -> Nodes.putText(schema, "x-deprecated-reason", it.text()));
    }
    for (DocComment.Tag tag : comment.tags("default", "defaultValue")) {
      Nodes.parse(tag.text().replaceAll("^`+|`+$", ""))
          .ifPresentOrElse(
              value -> schema.set("default", value),
              () -> Nodes.putText(schema, "x-ts-default", tag.text()));
    }
  }

  /** Adds the source location, if the JSDoc's place is known. */
  void locate(ObjectNode target, Doc doc) {
    String file = files.get(doc.position());
    if (file != null) {
      locate(target, file, doc.position());
    }
  }

  void locate(ObjectNode target, String file, Position position) {
    Diagnostic place =
        explain.apply(Diagnostic.at(file, position.line(), position.column(), "", ""));
    ObjectNode source = target.putObject("source").put("file", place.file().orElse(file));
    if (place.line() > 0) {
      source.put("line", place.line());
    }
  }

  private static ObjectNode tag(DocComment.Tag tag) {
    ObjectNode node = Nodes.object().put("name", tag.name()).put("text", tag.text());
    tag.parameter()
        .ifPresent(
            it -> {
              ObjectNode parameter = node.putObject("param").put("name", it.name());
              Nodes.putText(parameter, "type", tag.type());
              Nodes.putText(parameter, "description", it.description());
              Nodes.putFlag(parameter, "optional", it.optional());
            });
    return node;
  }

  /** An example that ends in its only block of code is taken apart; any other stays text. */
  private static JsonNode example(String text) {
    Matcher parts = FENCED.matcher(text);
    if (text.split("```", -1).length != 3 || !parts.matches()) {
      return JsonNodeFactory.instance.textNode(text);
    }
    ObjectNode example = Nodes.object().put("code", parts.group(4));
    Nodes.putText(example, "title", parts.group(1));
    Nodes.putText(example, "description", parts.group(2).strip());
    Nodes.putText(example, "language", LANGUAGES.get(parts.group(3)));
    return example;
  }
}
