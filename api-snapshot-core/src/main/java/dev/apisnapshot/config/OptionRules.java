package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Refuses values that have the right type but no meaning. */
final class OptionRules {
  private final Map<Option<?>, OptionValue> written;

  OptionRules(Map<Option<?>, OptionValue> written) {
    this.written = written;
  }

  /** Whoever runs a check in a folder has not agreed to all that a file there might ask for. */
  static void checkFileMaySet(Option<?> option, OptionValue value) {
    if (!value.isFromFile()) {
      return;
    }
    if (option.equals(Option.ACCEPT)) {
      throw value.refused(
          "In this file it would accept every break. List them under `accepted`, or give it for one run, as a flag or as -Dsnapshot.accept=REASON.");
    }
    if (option.isForOneRun() && value.flag()) {
      throw value.refused(
          "In this file it would let changes through in every build. Give it for one run, as a flag or as -Dsnapshot."
              + option.name()
              + "=true.");
    }
    if (option.equals(Option.REPORT)
        && !value.text().matches("(?is).*\\.html?")
        && !FlagText.turnsOn(value.text())
        && !FlagText.isFalse(value.text())) {
      throw value.refused("The report replaces that file, so give a name that ends in .html.");
    }
  }

  /** Returns the hooks, or an instance of the class that they name. */
  Hooks create(Hooks hooks, List<Path> classPath) {
    if (!(hooks instanceof HooksClass named)) {
      return hooks;
    }
    OptionValue value = about(Option.HOOKS, named.name());
    if (value.isFromFile() && about(Option.CLASS_PATH, "").isFromFile()) {
      throw value.refused(
          "Hooks run outside the sandbox, so this file may not set both hooks and classPath. Give hooks or classPath as a flag, attribute or parameter.");
    }
    return named.instantiate(classPath, value);
  }

  void check(Options options) {
    if (options.surfaces().isEmpty()) {
      throw refused(Option.SURFACES, "", "Give any of runtime, types and schemas.");
    }
    if (options.outputDir().isBlank()) {
      throw refused(Option.OUTPUT_DIR, "", "Give a folder, such as __snapshots__/{package}.");
    }
    checkExtensions(options.extensionRuntime(), options.extensionDts());
    if (options.memberDepth() < 0) {
      throw refused(Option.MEMBER_DEPTH, String.valueOf(options.memberDepth()), "Give 0 or more.");
    }
    if (options.timeout().compareTo(Duration.ZERO) <= 0) {
      throw refused(
          Option.TIMEOUT, String.valueOf(options.timeout().toSeconds()), "Give 1 second or more.");
    }
    for (String subpath : options.entries().keySet()) {
      if (!subpath.matches("(?s)\\.(/.+)?")) {
        throw refused(Option.ENTRIES, subpath, "A subpath is `.` or starts with `./`.");
      }
    }
    if (options.importMap().isEmpty() && !options.importMapRoots().isEmpty()) {
      throw refused(
          Option.IMPORT_MAP, "", "importMapRoots needs an import map, so set importMap too.");
    }
    options.ignore().forEach(this::checkIgnored);
    for (String condition : options.conditions()) {
      if (!condition.matches("[^\\s\\p{Cntrl},.*][^\\s\\p{Cntrl},*]*")) {
        throw refused(
            Option.CONDITIONS, condition, "Give names of conditions, such as development.");
      }
    }
  }

  private void checkIgnored(String pattern) {
    if (pattern.matches("[*.]*\\*[*.]*")) {
      throw refused(
          Option.IGNORE,
          pattern,
          "That would ignore every export. Give a part of a name, as in unstable_*.");
    }
    if (pattern.contains("**")) {
      throw refused(
          Option.IGNORE,
          pattern,
          "A star stays within one name. Give one for each level, as in *.*.debug.");
    }
    if (("." + pattern + ".").contains("..")) {
      throw refused(
          Option.IGNORE,
          pattern,
          "Give names with dots between them, as in Client.debug. To leave an entry out, use exclude.");
    }
  }

  private void checkExtensions(String runtime, String types) {
    checkExtension(Option.EXTENSION_RUNTIME, runtime);
    checkExtension(Option.EXTENSION_DTS, types);
    String foldedRuntime = runtime.toLowerCase(Locale.ROOT);
    String foldedTypes = types.toLowerCase(Locale.ROOT);
    if (foldedRuntime.endsWith(foldedTypes) || foldedTypes.endsWith(foldedRuntime)) {
      throw refused(
          Option.EXTENSION_DTS,
          types,
          "Neither it nor extensionRuntime (" + runtime + ") may end with the other.");
    }
  }

  private void checkExtension(Option<String> option, String extension) {
    if (extension.toLowerCase(Locale.ROOT).endsWith(".jsonc")) {
      throw refused(option, extension, "That extension is reserved for the snapshots of schemas.");
    }
    if (!extension.matches("\\.[\\w.-]{0,38}\\w")) {
      throw refused(option, extension, "Give a dot and then letters and dots, as in .snapshot.js.");
    }
  }

  private OptionValue about(Option<?> option, String text) {
    return written.getOrDefault(option, OptionValue.of(text).named(option.name())).about(text);
  }

  private ApiSnapshotException refused(Option<?> option, String text, String remedy) {
    return about(option, text).refused(remedy);
  }
}
