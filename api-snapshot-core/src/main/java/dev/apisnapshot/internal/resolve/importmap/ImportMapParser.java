package dev.apisnapshot.internal.resolve.importmap;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.resolve.importmap.ImportMap.Entry;
import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an import map's JSON. It refuses what a browser refuses, and warns where a browser does.
 */
public final class ImportMapParser {
  private static final String REMEDY = "Correct the import map: a browser rejects it too.";
  private static final Set<String> TOP_LEVEL = Set.of("imports", "scopes", "integrity");

  private final String file;
  private final Url base;
  private final Consumer<Diagnostic> warnings;

  /** Creates a parser for the maps in the named file, whose URLs start from the base. */
  public ImportMapParser(String file, Url base, Consumer<Diagnostic> warnings) {
    this.file = file;
    this.base = base;
    this.warnings = warnings;
  }

  /** Returns the map, or throws a located error if the text is not JSON of the right shape. */
  public ImportMap parse(String text) {
    Map<String, Json> top = fields(JsonReader.read(text, file, REMEDY), "an import map");
    Map<String, Entry> imports = entries(fields(top.get("imports"), "\"imports\""));
    Map<String, Map<String, Entry>> scopes = new HashMap<>();
    fields(top.get("scopes"), "\"scopes\"")
        .forEach((prefix, value) -> addScope(prefix, value, scopes));
    // Hashes guard against what a network does, so only their shape matters here.
    fields(top.get("integrity"), "\"integrity\"");
    top.forEach(
        (key, value) -> {
          if (!TOP_LEVEL.contains(key)) {
            warn(
                value,
                "\"" + key + "\" is ignored",
                "An import map has \"imports\", \"scopes\" and \"integrity\".");
          }
        });
    return new ImportMap(imports, scopes);
  }

  private void addScope(String prefix, Json value, Map<String, Map<String, Entry>> scopes) {
    Map<String, Json> fields = fields(value, "the scope \"" + prefix + "\"");
    Url url = base.resolve(prefix);
    if (url == null) {
      warn(
          value,
          "the scope \"" + prefix + "\" is dropped: it is not a URL",
          "Correct it or remove it.");
    } else {
      scopes.put(url.toString(), entries(fields));
    }
  }

  private Map<String, Entry> entries(Map<String, Json> fields) {
    Map<String, Entry> entries = new HashMap<>();
    fields.forEach(
        (key, value) -> {
          if (key.isEmpty()) {
            warn(value, "the entry with an empty key is dropped", "Remove it.");
          } else {
            Url url = ImportMap.asUrl(key, base);
            entries.put(
                url == null ? key : url.toString(), new Entry(address(key, value), value.line()));
          }
        });
    return entries;
  }

  private @Nullable Url address(String key, Json value) {
    String dropped = "the address of \"" + key + "\" is dropped, so importing it fails: ";
    if (!(value instanceof Json.Text text)) {
      // Null is how an author blocks a specifier on purpose.
      if (!(value instanceof Json.Null)) {
        warn(value, dropped + "it is not a string", "Give one URL.");
      }
      return null;
    }
    Url url = ImportMap.asUrl(text.value(), base);
    if (url == null) {
      warn(
          value,
          dropped + "\"" + text.value() + "\" is not a URL",
          "Start it with /, ./, ../ or a scheme.");
    } else if (key.endsWith("/") && !url.toString().endsWith("/")) {
      warn(value, dropped + "only the key ends in a slash", "End both in a slash, or neither.");
      return null;
    }
    return url;
  }

  private Map<String, Json> fields(@Nullable Json value, String what) {
    if (value == null) {
      return Map.of();
    }
    if (value instanceof Json.Fields fields) {
      return fields.byName();
    }
    throw new ApiSnapshotException(
        Diagnostic.at(file, value.line(), 0, what + " must be a JSON object", REMEDY));
  }

  private void warn(Json at, String cause, String remedy) {
    warnings.accept(Diagnostic.at(file, at.line(), 0, cause, remedy));
  }
}
