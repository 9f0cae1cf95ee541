package dev.apisnapshot.config;

import static java.util.Map.entry;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An option's value as a front end has it, with the ways to read it. */
record OptionText(String name, String value) {
  private static final Map<String, BiConsumer<Options.Builder, OptionText>> SETTERS =
      Map.ofEntries(
          entry("packages", (builder, text) -> builder.packages(text.paths())),
          entry("outputDir", (builder, text) -> builder.outputDir(text.value)),
          entry("extensionRuntime", (builder, text) -> builder.extensionRuntime(text.value)),
          entry("extensionDts", (builder, text) -> builder.extensionDts(text.value)),
          entry("omitArgumentNames", (builder, text) -> builder.omitArgumentNames(text.flag())),
          entry("typeWidening", (builder, text) -> builder.typeWidening(text.flag())),
          entry("surfaces", (builder, text) -> builder.surfaces(text.surfaces())),
          entry("include", (builder, text) -> builder.include(text.list())),
          entry("exclude", (builder, text) -> builder.exclude(text.list())),
          entry("entries", (builder, text) -> builder.entries(text.pairs("./cli=dist/cli.js"))),
          entry("conditions", (builder, text) -> builder.conditions(text.list())),
          entry("memberDepth", (builder, text) -> builder.memberDepth(text.number())),
          entry("external", (builder, text) -> builder.external(text.list())),
          entry("env", (builder, text) -> builder.env(text.pairs("NODE_ENV=production"))),
          entry("timeout", (builder, text) -> builder.timeout(Duration.ofSeconds(text.number()))),
          entry("classPath", (builder, text) -> builder.classPath(text.classPath())),
          entry("workspace", (builder, text) -> builder.workspace(text.flag())),
          entry("includePrivate", (builder, text) -> builder.includePrivate(text.flag())),
          entry("sources", (builder, text) -> builder.sources(text.list())),
          entry("hooks", (builder, text) -> builder.hooks(Hooks.NONE, text.value)),
          entry(
              "importMap",
              (builder, text) ->
                  builder.importMap(text.value.isEmpty() ? null : text.path(text.value))),
          entry("importMapRoots", (builder, text) -> builder.importMapRoots(text.roots())),
          entry("importMode", (builder, text) -> builder.importMode(text.importMode())),
          entry(
              "resolveSourcePath",
              (builder, text) ->
                  builder.resolveSourcePath(
                      SourcePatterns.of(text.pairs("dist/*.js=source/*.ts")))),
          entry("strict", (builder, text) -> builder.strict(text.flag())),
          entry(
              "report",
              (builder, text) -> builder.report(text.fileOr("target/api-snapshot/report.html"))),
          entry("cache", (builder, text) -> builder.cache(text.flag())),
          entry("guardBreaking", (builder, text) -> builder.guardBreaking(text.flag())),
          entry("allowBreaking", (builder, text) -> builder.allowBreaking(text.flag())),
          entry("failOn", (builder, text) -> builder.failOn(text.failOn())),
          entry("update", (builder, text) -> builder.update(text.flag())));

  static void apply(Options.Builder builder, String name, String value) {
    for (var setter : SETTERS.entrySet()) {
      if (setter.getKey().equalsIgnoreCase(name.replace("-", ""))) {
        setter.getValue().accept(builder, new OptionText(setter.getKey(), value.strip()));
        return;
      }
    }
    throw new ApiSnapshotException(
        Diagnostic.of(
            "There is no option `" + name + "`.",
            "The options are: " + String.join(", ", new TreeSet<>(SETTERS.keySet())) + "."));
  }

  /** A bare flag, as in {@code -Dsnapshot.update}, has the empty value and is on. */
  boolean flag() {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw refused("Give true or false.");
    };
  }

  /** Reads a file's name, or a flag that asks for the usual file or for none. */
  private @Nullable Path fileOr(String usual) {
    if (value.matches("(?i)|true|false|1|0")) {
      return flag() ? Path.of(usual) : null;
    }
    try {
      return Path.of(value);
    } catch (InvalidPathException e) {
      throw refused("Give a path that this system allows: " + e.getReason() + ".");
    }
  }

  int number() {
    if (!value.matches("-?[0-9]{1,9}")) {
      throw refused("Give a whole number.");
    }
    return Integer.parseInt(value);
  }

  List<String> list() {
    return items(",");
  }

  private List<String> items(String separator) {
    return Arrays.stream(value.split(separator, -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Takes the separator of {@code java -cp} as well as commas. */
  private List<Path> classPath() {
    return new OptionText(name, value.replace(File.pathSeparatorChar, ',')).paths();
  }

  private List<Path> paths() {
    return list().stream().map(this::path).toList();
  }

  private Map<String, Path> roots() {
    Map<String, Path> roots = new LinkedHashMap<>();
    pairs("/lib/=target/lib").forEach((url, place) -> roots.put(url, path(place)));
    return roots;
  }

  private Path path(String text) {
    try {
      return PackageArgument.parse(text);
    } catch (InvalidPathException e) {
      throw refused("Give paths that this system allows: " + e.getReason() + ".");
    }
  }

  private Set<Surface> surfaces() {
    Set<Surface> surfaces = EnumSet.noneOf(Surface.class);
    for (String item : list()) {
      surfaces.add(choice(item, Surface.values(), OptionRules.SURFACES_REMEDY));
    }
    return surfaces;
  }

  private FailOn failOn() {
    return choice(value, FailOn.values(), "Give any, minor or major.");
  }

  private ImportMode importMode() {
    return choice(value, ImportMode.values(), "Give package, dist or src.");
  }

  private <T extends Enum<T>> T choice(String word, T[] choices, String remedy) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> refused(remedy));
  }

  private Map<String, String> pairs(String example) {
    Map<String, String> pairs = new LinkedHashMap<>();
    // A comma that no further key follows is part of a value.
    for (String item : items(",(?=[^,=]*=)")) {
      int equals = item.indexOf('=');
      if (equals < 1) {
        throw refused("Give pairs such as " + example + ", separated by commas.");
      }
      pairs.put(item.substring(0, equals).strip(), item.substring(equals + 1).strip());
    }
    return pairs;
  }

  private ApiSnapshotException refused(String remedy) {
    return OptionRules.refused(name, value, remedy);
  }
}
