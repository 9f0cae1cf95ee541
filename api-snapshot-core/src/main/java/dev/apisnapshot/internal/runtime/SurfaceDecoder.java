package dev.apisnapshot.internal.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.surface.Compilation;
import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeKey;
import dev.apisnapshot.internal.surface.RuntimeParameters;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.Accessor;
import dev.apisnapshot.internal.surface.RuntimeValue.BuiltIn;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.FunctionKind;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.internal.surface.RuntimeValue.PrimitiveType;
import dev.apisnapshot.internal.surface.RuntimeValue.Reference;
import dev.apisnapshot.internal.surface.RuntimeValue.Unreadable;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the JSON that {@code inspect/index.js} writes into a surface. */
final class SurfaceDecoder {
  // Keys are the package's own, so they may be of any length and may all have one hash.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final JsonNode listings;

  private SurfaceDecoder(JsonNode listings) {
    this.listings = listings;
  }

  /** Decodes what was seen of a file, perhaps through the lens of the toolchain that wrote it. */
  static RuntimeSurface decode(
      String json,
      Optional<Toolchain> toolchain,
      String file,
      List<Diagnostic> warnings,
      @Nullable Diagnostic refusal) {
    JsonNode root;
    try (JsonParser parser = JSON.createParser(LoneSurrogates.unescapeIn(json))) {
      parser.nextToken();
      root = tree(parser);
    } catch (IOException e) {
      throw new UncheckedIOException("The inspector wrote broken JSON", e);
    }
    SurfaceDecoder decoder = new SurfaceDecoder(root.required("listings"));
    Map<String, RuntimeValue> exports = new HashMap<>();
    for (Map.Entry<String, JsonNode> export : root.required("exports").properties()) {
      exports.put(export.getKey(), decoder.value(export.getValue()));
    }
    Compilation compilation =
        Optional.ofNullable(refusal)
            .map(Compilation::refused)
            .or(() -> toolchain.map(known -> compilationOf(root, known, file)))
            .orElse(Compilation.NONE)
            .warning(warnings);
    return Overrides.removeFrom(new RuntimeSurface(exports, originOf(root, compilation)));
  }

  private static RuntimeSurface.Origin originOf(JsonNode root, Compilation compilation) {
    String format = root.required("format").asText().toUpperCase(Locale.ROOT);
    return new RuntimeSurface.Origin(
        RuntimeSurface.Format.valueOf(format),
        names(root.required("unlisted")),
        root.required("marked").asBoolean(),
        compilation);
  }

  private static Compilation compilationOf(JsonNode root, Toolchain toolchain, String file) {
    if (root.has("refused")) {
      return Compilation.refused(toolchain.refusal(file));
    }
    JsonNode lens = root.get("lens");
    if (lens == null) {
      return Compilation.NONE;
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (JsonNode warning : lens.required("warnings")) {
      warnings.add(Diagnostic.in(file, text(warning, "cause"), text(warning, "remedy")));
    }
    return new Compilation(toolchain.name(), names(lens.required("hidden")), warnings, null);
  }

  private static Set<String> names(JsonNode array) {
    Set<String> names = new HashSet<>();
    array.forEach(name -> names.add(name.asText()));
    return Set.copyOf(names);
  }

  // An ObjectMapper would load hundreds of classes for this.
  private static JsonNode tree(JsonParser parser) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        ObjectNode object = nodes.objectNode();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          object.set(name, tree(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = nodes.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(tree(parser));
        }
        yield array;
      }
      case VALUE_NUMBER_INT -> nodes.numberNode(parser.getIntValue());
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
      default -> nodes.textNode(parser.getText());
    };
  }

  private RuntimeValue value(JsonNode json) {
    JsonNode node = json.isInt() ? listings.required(json.intValue()) : json;
    return switch (text(node, "is")) {
      case "function" -> function(node);
      case "object" -> new Instance(base(node), elements(node), members(node.path("members")));
      case "accessor" ->
          new Accessor(
              node.required("get").booleanValue(),
              node.required("set").booleanValue(),
              node.has("value") ? value(node.required("value")) : null);
      case "reference" -> reference(node.required("path"));
      case "built-in" -> new BuiltIn(text(node, "name"));
      case "unreadable" -> new Unreadable();
      default -> primitive(node);
    };
  }

  private Callable function(JsonNode node) {
    FunctionKind kind = FunctionKind.valueOf(text(node, "kind"));
    int length = node.required("length").intValue();
    return new Callable(
        kind,
        node.has("source")
            ? ParameterNames.of(text(node, "source"), length)
            : RuntimeParameters.unnamed(length),
        base(node),
        members(node.path("members")),
        members(node.path("instanceMembers")));
  }

  private Map<RuntimeKey, RuntimeValue> members(JsonNode node) {
    Map<RuntimeKey, RuntimeValue> members = new HashMap<>();
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      members.put(key(member.getKey()), value(member.getValue()));
    }
    return members;
  }

  private static Primitive primitive(JsonNode node) {
    PrimitiveType type = PrimitiveType.valueOf(text(node, "is").toUpperCase(Locale.ROOT));
    String value = node.has("value") ? text(node, "value") : null;
    // The reader spells numbers this way, whichever of several shortest forms the engine chose.
    if (type == PrimitiveType.NUMBER && value != null && !value.equals("-0")) {
      value = Literals.number(Double.parseDouble(value));
    }
    return new Primitive(type, value);
  }

  private static @Nullable List<Primitive> elements(JsonNode node) {
    if (!node.has("elements")) {
      return null;
    }
    List<Primitive> elements = new ArrayList<>();
    node.required("elements").forEach(element -> elements.add(primitive(element)));
    return elements;
  }

  private static Reference reference(JsonNode path) {
    List<RuntimeKey> keys = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      keys.add(key(path.required(i).asText()));
    }
    return new Reference(path.required(0).asText(), keys);
  }

  private static @Nullable RuntimeBase base(JsonNode node) {
    JsonNode base = node.get("base");
    if (base == null) {
      return null;
    }
    if (base.has("export")) {
      return new RuntimeBase.Exported(text(base, "export"));
    }
    return base.has("global")
        ? new RuntimeBase.Global(text(base, "global"))
        : new RuntimeBase.NodeModule(text(base, "module"), text(base, "name"));
  }

  private static RuntimeKey key(String label) {
    RuntimeKey.Kind kind =
        switch (label.charAt(0)) {
          case 'w' -> RuntimeKey.Kind.WELL_KNOWN_SYMBOL;
          case 'e' -> RuntimeKey.Kind.EXPORTED_SYMBOL;
          case 'r' -> RuntimeKey.Kind.REGISTERED_SYMBOL;
          default -> RuntimeKey.Kind.NAME;
        };
    return new RuntimeKey(kind, label.substring(1));
  }

  private static String text(JsonNode node, String field) {
    return node.required(field).asText();
  }
}
