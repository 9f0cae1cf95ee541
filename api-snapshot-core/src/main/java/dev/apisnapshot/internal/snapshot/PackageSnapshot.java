package dev.apisnapshot.internal.snapshot;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.internal.text.LoneSurrogates;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private PackageSnapshot(String displayName) {
    this.displayName = displayName;
  }

  /** Returns the whole file, with one subpath a line. */
  public static String print(PackageSurface surface) {
    return print(surface, null);
  }

  /** Also records the way from the snapshots to a package that has no name to be known by. */
  public static String print(PackageSurface surface, @Nullable String folder) {
    List<String> rows = new ArrayList<>();
    surface
        .subpaths()
        .forEach((subpath, kinds) -> rows.add("    " + quote(subpath) + ": " + row(kinds)));
    return String.join(
        "\n",
        "{",
        "  \"generatedBy\": " + quote(WRITER) + ",",
        "  \"format\": " + FORMAT + ",",
        "  \"name\": "
            + quote(surface.name())
            + ","
            + (folder == null ? "" : "\n  \"folder\": " + quote(folder) + ","),
        "  \"deepImports\": " + surface.deepImports() + ",",
        surface.bin().stream()
            .map(PackageSnapshot::quote)
            .collect(joining(", ", "  \"bin\": [", "],")),
        "  \"subpaths\": {"
            + (rows.isEmpty() ? "" : "\n" + String.join(",\n", rows) + "\n  ")
            + "}",
        "}\n");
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

  private static String row(Map<String, Kind> kinds) {
    return kinds.entrySet().stream()
        .map(entry -> quote(entry.getKey()) + ": " + quote(entry.getValue().label()))
        .collect(joining(", ", "{ ", " }"));
  }

  private static String quote(String text) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    return '"' + LoneSurrogates.escapeIn(escaped) + '"';
  }

  private PackageSurface surface(Json root) {
    if (!WRITER.equals(root.text("generatedBy"))) {
      throw fault(root, "this file was not written by " + WRITER, REMEDY);
    }
    checkFormat(field(root, "format", Json.Numeral.class));
    List<String> bin = new ArrayList<>();
    for (Json command : field(root, "bin", Json.Items.class).values()) {
      if (!(command instanceof Json.Text name)) {
        throw fault(command, "expected the name of a command", REMEDY);
      }
      bin.add(name.value());
    }
    Json.Fields rows = field(root, "subpaths", Json.Fields.class);
    Map<String, Map<String, Kind>> subpaths = new LinkedHashMap<>();
    for (String subpath : rows.byName().keySet()) {
      subpaths.put(subpath, kinds(field(rows, subpath, Json.Fields.class)));
    }
    return new PackageSurface(
        field(root, "name", Json.Text.class).value(),
        field(root, "deepImports", Json.Flag.class).value(),
        bin,
        subpaths);
  }

  private void checkFormat(Json.Numeral format) {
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
  }

  private Map<String, Kind> kinds(Json.Fields row) {
    Map<String, Kind> kinds = new LinkedHashMap<>();
    for (String loader : row.byName().keySet()) {
      kinds.put(loader, kind(field(row, loader, Json.Text.class)));
    }
    return kinds;
  }

  private Kind kind(Json.Text label) {
    for (Kind kind : Kind.values()) {
      if (kind.label().equals(label.value())) {
        return kind;
      }
    }
    throw fault(label, quote(label.value()) + " is not a kind of entry", REMEDY);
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
