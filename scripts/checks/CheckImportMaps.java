import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.resolve.importmap.ImportMap;
import dev.apisnapshot.internal.resolve.importmap.ImportMapParser;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * Holds the parser and the resolver to the JSON tests of WICG/import-maps. After `mvn package`:
 *
 * <pre>java -cp api-snapshot-cli/target/api-snapshot.jar scripts/checks/CheckImportMaps.java FOLDER</pre>
 */
final class CheckImportMaps {
  private static final ObjectMapper JSON = new ObjectMapper();

  private int passed;
  private int failed;

  public static void main(String[] args) throws IOException {
    CheckImportMaps check = new CheckImportMaps();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(args[0]), "*.json")) {
      for (Path file : files) {
        check.visit(
            file.getFileName().toString(), JSON.readTree(file.toFile()), JSON.createObjectNode());
      }
    }
    System.out.println(check.passed + " passed, " + check.failed + " failed");
    System.exit(check.passed > 0 && check.failed == 0 ? 0 : 1);
  }

  /** A test inherits the fields of the groups around it. */
  private void visit(String name, JsonNode node, ObjectNode inherited) {
    ObjectNode test = inherited.deepCopy().setAll((ObjectNode) node);
    JsonNode children = test.remove("tests");
    if (children != null) {
      children
          .properties()
          .forEach(child -> visit(name + " > " + child.getKey(), child.getValue(), test));
      return;
    }
    ImportMap map = parse(test);
    if (test.has("expectedParsedImportMap")) {
      expect(
          name, test.get("expectedParsedImportMap"), map == null ? JSON.nullNode() : toJson(map));
    }
    if (test.has("expectedResults") || !test.has("expectedParsedImportMap")) {
      Url importer = Url.parse(test.required("baseURL").asText());
      for (Map.Entry<String, JsonNode> result : test.required("expectedResults").properties()) {
        String url = Objects.toString(map.resolve(result.getKey(), importer), null);
        expect(name + " > " + result.getKey(), result.getValue().textValue(), url);
      }
    }
  }

  /** Returns null where parsing fails. A map given as a string is the text to parse. */
  private static ImportMap parse(JsonNode test) {
    JsonNode map = test.required("importMap");
    Url base = Url.parse(test.required("importMapBaseURL").asText());
    try {
      return new ImportMapParser("map", base, warning -> {})
          .parse(map.isTextual() ? map.asText() : map.toString());
    } catch (ApiSnapshotException refused) {
      return null;
    }
  }

  private static JsonNode toJson(ImportMap map) {
    ObjectNode json = JSON.createObjectNode();
    fill(json.putObject("imports"), map.imports());
    ObjectNode scopes = json.putObject("scopes");
    map.scopes().forEach((scope, entries) -> fill(scopes.putObject(scope), entries));
    return json;
  }

  private static void fill(ObjectNode json, Map<String, ImportMap.Entry> entries) {
    entries.forEach((key, entry) -> json.put(key, Objects.toString(entry.address(), null)));
  }

  private void expect(String name, Object expected, Object actual) {
    if (Objects.equals(expected, actual)) {
      passed++;
    } else {
      failed++;
      System.out.println(name + "\n  expected " + expected + "\n  but got  " + actual);
    }
  }
}
