package dev.apisnapshot.internal.snapshot;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints and reads package.snapshot.json. */
public final class PackageSnapshot {
  /** The file's name in a package's output folder. */
  public static final String FILE_NAME = "package.snapshot.json";

  private static final String WRITER = "api-snapshot";
  private static final int FORMAT = SnapshotHeader.FORMAT;
  private static final String REMEDY =
      "Restore the file from version control, or update the snapshots.";

  private final String displayName;
  private final List<Fact> facts = new ArrayList<>();

  private PackageSnapshot(String displayName) {
    this.displayName = displayName;
  }

  /** Returns the whole file, with one subpath a line. */
  public static String print(PackageSurface surface) {
    return print(surface, null);
  }

  /** Also records the way from the snapshots to a package that has no name to be known by. */
  public static String print(PackageSurface surface, @Nullable String folder) {
    FactPrinter facts = new FactPrinter(surface);
    List<String> rows = new ArrayList<>();
    surface
        .subpaths()
        .forEach((subpath, kinds) -> rows.add(quote(subpath) + ": " + row(subpath, kinds, facts)));
    List<String> fields = new ArrayList<>();
    fields.add("\"generatedBy\": " + quote(WRITER));
    fields.add("\"format\": " + FORMAT);
    fields.add("\"name\": " + quote(surface.name()));
    if (folder != null) {
      fields.add("\"folder\": " + quote(folder));
    }
    fields.add("\"deepImports\": " + surface.deepImports());
    fields.add(
        surface.bin().stream()
            .map(PackageSnapshot::quote)
            .collect(joining(", ", "\"bin\": [", "]")));
    fields.addAll(facts.fields());
    fields.add("\"subpaths\": " + FactPrinter.block("{", rows, "}"));
    return FactPrinter.block("{", fields, "}") + "\n";
  }

  /** Reads a stored file, however it has been formatted since. */
  public static PackageSurface read(String text, String displayName) {
    String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new PackageSnapshot(displayName).surface(JsonReader.read(json, displayName, REMEDY));
  }

  /** Returns the way to the package that a readable file records, if it does. */
  public static @Nullable String folderIn(String text) {
    return JsonReader.read(text.replaceFirst("^\uFEFF", ""), FILE_NAME, REMEDY).text("folder");
  }

  private static String row(String subpath, Map<String, Kind> kinds, FactPrinter facts) {
    return kinds.entrySet().stream()
        .map(
            entry ->
                quote(entry.getKey())
                    + ": "
                    + quote(entry.getValue().label() + facts.flagsOf(subpath, entry.getKey())))
        .collect(joining(", ", "{ ", " }"));
  }

  static String quote(String text) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    return '"' + LoneSurrogates.escapeIn(escaped) + '"';
  }

  private PackageSurface surface(Json root) {
    if (!WRITER.equals(root.text("generatedBy"))) {
      throw fault(root, "this file was not written by " + WRITER, REMEDY);
    }
    int format = formatIn(field(root, "format", Json.Numeral.class));
    List<String> bin = names(root, "bin");
    Json.Fields rows = field(root, "subpaths", Json.Fields.class);
    Map<String, Map<String, Kind>> subpaths = new LinkedHashMap<>();
    for (String subpath : rows.byName().keySet()) {
      subpaths.put(subpath, kinds(subpath, field(rows, subpath, Json.Fields.class)));
    }
    for (FactTopic topic : FactTopic.values()) {
      if (root.get(topic.label()) != null && !FactPrinter.standsInRow(topic)) {
        readFacts(root, topic, FactPrinter.modulesAmong(subpaths));
      }
    }
    return new PackageSurface(
        field(root, "name", Json.Text.class).value(),
        field(root, "deepImports", Json.Flag.class).value(),
        bin,
        subpaths,
        format == SnapshotHeader.FORMAT_ONE ? null : facts);
  }

  private int formatIn(Json.Numeral format) {
    double number = Double.parseDouble(format.digits());
    if (number > FORMAT) {
      throw fault(
          format,
          "this snapshot has format "
              + format.digits()
              + ", and this release reads only up to "
              + FORMAT,
          "A newer release wrote it: upgrade api-snapshot.");
    }
    if (number < SnapshotHeader.FORMAT_ONE || number != Math.rint(number)) {
      throw fault(format, "there is no format " + format.digits(), REMEDY);
    }
    return (int) number;
  }

  private Map<String, Kind> kinds(String subpath, Json.Fields row) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (String loader : row.byName().keySet()) {
      Json.Text cell = field(row, loader, Json.Text.class);
      List<String> words = wordsOf(cell.value());
      kinds.put(loader, kind(words.get(0), cell));
      for (String word : words.subList(1, words.size())) {
        facts.add(Fact.flag(new Fact.Key(flag(word, cell), subpath, loader)));
      }
    }
    return kinds;
  }

  private static List<String> wordsOf(String text) {
    return List.of(text.split(FactPrinter.SEPARATOR, -1));
  }

  private Kind kind(String word, Json cell) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.label().equals(word))
        .findFirst()
        .orElseThrow(() -> fault(cell, quote(word) + " is not a kind of entry", REMEDY));
  }

  private FactTopic flag(String word, Json cell) {
    return Stream.of(FactTopic.values())
        .filter(topic -> FactPrinter.standsInRow(topic) && topic.label().equals(word))
        .findFirst()
        .orElseThrow(() -> fault(cell, quote(word) + " is not a mark of an entry", REMEDY));
  }

  private void readFacts(Json root, FactTopic topic, Set<String> modules) {
    if (topic.scope() == FactTopic.Scope.PACKAGE) {
      facts.add(fact(Fact.Key.ofPackage(topic), root, topic.label()));
      return;
    }
    Json.Fields rows = field(root, topic.label(), Json.Fields.class);
    for (String name : rows.byName().keySet()) {
      Json.Fields row = field(rows, name, Json.Fields.class);
      Set<String> subpaths = name.equals(FactPrinter.EVERY_MODULE) ? modules : Set.of(name);
      for (String loaders : row.byName().keySet()) {
        for (String loader : wordsOf(loaders)) {
          subpaths.forEach(
              subpath -> facts.add(fact(new Fact.Key(topic, subpath, loader), row, loaders)));
        }
      }
    }
  }

  private Fact fact(Fact.Key key, Json holder, String name) {
    return switch (key.topic().shape()) {
      case FLAG -> {
        Json.Flag holds = field(holder, name, Json.Flag.class);
        if (!holds.value()) {
          throw fault(holds, "the field " + quote(name) + " is either true or left out", REMEDY);
        }
        yield Fact.flag(key);
      }
      case NAMES -> Fact.names(key, names(holder, name));
      case TABLE -> {
        Json.Fields table = field(holder, name, Json.Fields.class);
        Map<String, String> values = new LinkedHashMap<>();
        for (String item : table.byName().keySet()) {
          values.put(item, field(table, item, Json.Text.class).value());
        }
        yield Fact.table(key, values);
      }
    };
  }

  private List<String> names(Json holder, String list) {
    List<String> names = new ArrayList<>();
    for (Json item : field(holder, list, Json.Items.class).values()) {
      if (!(item instanceof Json.Text name)) {
        throw fault(item, "expected a name in the field " + quote(list), REMEDY);
      }
      names.add(name.value());
    }
    return names;
  }

  private <T extends Json> T field(Json holder, String name, Class<T> type) {
    Json value = holder.get(name);
    if (value == null) {
      throw fault(holder, "the field " + quote(name) + " is missing", REMEDY);
    }
    if (!type.isInstance(value)) {
      throw fault(value, "the field " + quote(name) + " has the wrong type", REMEDY);
    }
    return type.cast(value);
  }

  private ApiSnapshotException fault(Json at, String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.at(displayName, at.line(), 0, cause, remedy));
  }
}
