package dev.apisnapshot.config;

import static dev.apisnapshot.config.CommandKind.CHECK;
import static dev.apisnapshot.config.CommandKind.DIFF;
import static dev.apisnapshot.config.CommandKind.MANIFEST;
import static dev.apisnapshot.config.CommandKind.OPENPKG;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Describes one option, and has a constant for each. The flags of the command line, the keys of
 * api-snapshot.yaml, the cache's key and the manual's table are generated from these constants.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** How a value is written. */
  public enum Shape {
    /** True or false. */
    FLAG,
    /** A whole number. */
    NUMBER,
    /** One text, such as a path or one of a few words. */
    TEXT,
    /** A list; as text, its items are separated by commas. */
    LIST,
    /** A map; as text, a list of {@code key=value}. */
    MAP
  }

  private enum Trait {
    /** It says what happens to a surface once that is extracted, so the cache ignores it. */
    AFTER_EXTRACTION,
    /** Left on, it would let changes through in every build. */
    FOR_ONE_RUN,
    /** It is a record that belongs in the repository, and no flag may hide it. */
    FOR_THE_FILE
  }

  private static final List<Option<?>> ALL = new ArrayList<>();

  private static final Set<CommandKind> CHECKING = Set.of(CHECK);
  private static final Set<CommandKind> COMPARING = Set.of(CHECK, DIFF);
  private static final Set<CommandKind> RECORDING = Set.of(CHECK, DIFF, MANIFEST);
  private static final Set<CommandKind> CHOOSING =
      Set.of(CHECK, DIFF, MANIFEST, CommandKind.IMPORT_MAP);
  private static final Set<CommandKind> LOADING = Set.of(CHECK, DIFF, MANIFEST, OPENPKG);
  private static final Set<CommandKind> RESOLVING =
      Set.of(CHECK, DIFF, MANIFEST, OPENPKG, CommandKind.IMPORT_MAP);
  private static final Set<CommandKind> EVERY = Set.of(CommandKind.values());

  /** See {@link Options#packages()}. */
  public static final Option<List<Path>> PACKAGES =
      new Option<>(
          "packages",
          OptionType.packages().byDefault("the module's or the working folder"),
          "PACKAGE",
          "The packages to read: folders, archives or classpath: locations.",
          EVERY);

  /** See {@link Options#update()}. */
  public static final Option<Boolean> UPDATE =
      new Option<>(
          "update",
          OptionType.flag(false),
          "",
          "Accepts the current API: rewrites changed snapshots and deletes obsolete ones.",
          CHECKING,
          Trait.AFTER_EXTRACTION,
          Trait.FOR_ONE_RUN);

  /** See {@link Options#guardBreaking()}. */
  public static final Option<Boolean> GUARD_BREAKING =
      new Option<>(
          "guardBreaking",
          OptionType.flag(false),
          "",
          "Refuses an update that would accept a breaking change.",
          CHECKING,
          Trait.AFTER_EXTRACTION);

  /** See {@link Options#allowBreaking()}. */
  public static final Option<Boolean> ALLOW_BREAKING =
      new Option<>(
          "allowBreaking",
          OptionType.flag(false),
          "",
          "Lets one update accept breaking changes even though guardBreaking is on.",
          CHECKING,
          Trait.AFTER_EXTRACTION,
          Trait.FOR_ONE_RUN);

  /** See {@link Options#failOn()}. */
  public static final Option<FailOn> FAIL_ON =
      new Option<>(
          "failOn",
          OptionType.choice(FailOn.ANY),
          "LEVEL",
          "The smallest change that fails the check: any, minor or major.",
          CHECKING,
          Trait.AFTER_EXTRACTION);

  /** See {@link Options#protect()}. */
  public static final Option<Protect> PROTECT =
      new Option<>(
          "protect",
          OptionType.choice(Protect.EVERYONE),
          "WHOM",
          "Whose code must break for a change to be major: everyone, or only callers.",
          COMPARING,
          Trait.AFTER_EXTRACTION);

  /** See {@link Options#rules()}. */
  public static final Option<Map<String, Bump>> RULES =
      new Option<>(
          "rules",
          OptionType.bumps(),
          "RULE=BUMP",
          "Overrides the version bump that a rule asks for, such as deprecated=patch.",
          COMPARING,
          Trait.AFTER_EXTRACTION);

  /** See {@link Options#accepted()}. */
  public static final Option<List<AcceptedChange>> ACCEPTED =
      new Option<>(
          "accepted",
          OptionType.acceptedChanges(),
          "CHANGE",
          "Breaking changes that you have accepted, each with a reason. Only in api-snapshot.yaml and the Java API.",
          COMPARING,
          Trait.AFTER_EXTRACTION,
          Trait.FOR_THE_FILE);

  /** See {@link Options#accept()}. */
  public static final Option<Optional<String>> ACCEPT =
      new Option<>(
          "accept",
          OptionType.reason(),
          "REASON",
          "Records the current breaking changes as accepted in api-snapshot.yaml, with this reason.",
          COMPARING,
          Trait.AFTER_EXTRACTION,
          Trait.FOR_ONE_RUN);

  /** See {@link Options#strict()}. */
  public static final Option<Boolean> STRICT =
      new Option<>(
          "strict",
          OptionType.flag(false),
          "",
          "Fails, instead of warning, when the scripts and their .d.ts files disagree.",
          CHECKING);

  /** See {@link Options#report()}. */
  public static final Option<Optional<Path>> REPORT =
      new Option<>(
          "report",
          OptionType.fileOr("target/api-snapshot/report.html"),
          "FILE",
          "A file for the HTML report, true for target/api-snapshot/report.html, or false for none.",
          COMPARING,
          Trait.AFTER_EXTRACTION);

  /** See {@link Options#outputDir()}. */
  public static final Option<String> OUTPUT_DIR =
      new Option<>(
          "outputDir",
          OptionType.text("__snapshots__/{package}"),
          "DIR",
          "The folder for a package's snapshots.",
          COMPARING);

  /** See {@link Options#include()}. */
  public static final Option<List<String>> INCLUDE =
      new Option<>(
          "include",
          OptionType.texts(),
          "GLOB",
          "Chooses the entry points whose subpath matches, such as ./plugin/*. A star also matches slashes.",
          CHOOSING);

  /** See {@link Options#exclude()}. */
  public static final Option<List<String>> EXCLUDE =
      new Option<>(
          "exclude",
          OptionType.texts(),
          "GLOB",
          "Skips the entry points whose subpath matches, such as ./internal/*.",
          CHOOSING);

  /** See {@link Options#ignore()}. */
  public static final Option<List<String>> IGNORE =
      new Option<>(
          "ignore",
          OptionType.texts(),
          "NAME",
          "Exports and members to leave out of snapshots and comparisons, such as unstable_* or Client.debug.",
          COMPARING);

  /** See {@link Options#surfaces()}. */
  public static final Option<Set<Surface>> SURFACES =
      new Option<>(
          "surfaces",
          OptionType.choices(Surface.class, Set.of(Surface.RUNTIME, Surface.TYPES)),
          "SURFACE",
          "The kinds of snapshot to check: any of runtime, types and schemas.",
          COMPARING);

  /** See {@link Options#importMode()}. */
  public static final Option<ImportMode> IMPORT_MODE =
      new Option<>(
          "importMode",
          OptionType.choice(ImportMode.DIST),
          "MODE",
          "Which files to read: dist (the built files), package (only those npm would publish) or src (the sources).",
          LOADING);

  /** See {@link Options#resolveSourcePath()}. */
  public static final Option<UnaryOperator<String>> RESOLVE_SOURCE_PATH =
      new Option<>(
          "resolveSourcePath",
          OptionType.sourcePatterns("dist/*.js=source/*.ts"),
          "BUILT=SOURCE",
          "Tells the import mode src where the source of each built file is, such as dist/*.js=source/*.ts.",
          LOADING);

  /** See {@link Options#entries()}. */
  public static final Option<Map<String, String>> ENTRIES =
      new Option<>(
          "entries",
          OptionType.textMap("./cli=dist/cli.js"),
          "SUBPATH=FILE",
          "Lists the entry points and their files for output that has no package.json, such as .=dist/app.js.",
          RESOLVING);

  /** See {@link Options#conditions()}. */
  public static final Option<List<String>> CONDITIONS =
      new Option<>(
          "conditions",
          OptionType.texts(),
          "NAME",
          "Further conditions in package.json's exports to check, such as deno.",
          LOADING);

  /** See {@link Options#external()}. */
  public static final Option<List<String>> EXTERNAL =
      new Option<>(
          "external",
          OptionType.texts(),
          "NAME",
          "Dependencies to replace with a placeholder, whether or not they are installed.",
          RESOLVING);

  /** See {@link Options#bundled()}. */
  public static final Option<List<String>> BUNDLED =
      new Option<>(
          "bundled",
          OptionType.texts(),
          "NAME",
          "Dependencies whose types are recorded as the package's own, in addition to its bundleDependencies.",
          COMPARING);

  /** See {@link Options#env()}. */
  public static final Option<Map<String, String>> ENV =
      new Option<>(
          "env",
          OptionType.textMap("NODE_ENV=production"),
          "NAME=VALUE",
          "The environment variables that the package sees while it loads, such as NODE_ENV=production.",
          LOADING);

  /** See {@link Options#memberDepth()}. */
  public static final Option<Integer> MEMBER_DEPTH =
      new Option<>(
          "memberDepth",
          OptionType.number(1),
          "N",
          "How many levels of nested members a runtime snapshot lists.",
          COMPARING);

  /** See {@link Options#timeout()}. */
  public static final Option<Duration> TIMEOUT =
      new Option<>(
          "timeout",
          OptionType.seconds(60),
          "SECONDS",
          "How many seconds one entry point may take to load.",
          LOADING);

  /** See {@link Options#omitArgumentNames()}. */
  public static final Option<Boolean> OMIT_ARGUMENT_NAMES =
      new Option<>(
          "omitArgumentNames",
          OptionType.flag(true),
          "",
          "Records parameters by position instead of by name.",
          COMPARING);

  /** See {@link Options#typeWidening()}. */
  public static final Option<Boolean> TYPE_WIDENING =
      new Option<>(
          "typeWidening",
          OptionType.flag(true),
          "",
          "Records a constant's type instead of its value.",
          COMPARING);

  /** See {@link Options#classPath()}. */
  public static final Option<List<Path>> CLASS_PATH =
      new Option<>(
          "classPath",
          OptionType.classPath().byDefault("the test class path, if there is one"),
          "PATH",
          "The jars and folders to search for classpath: packages, WebJars and hooks.",
          EVERY);

  /** See {@link Options#workspace()}. */
  public static final Option<Boolean> WORKSPACE =
      new Option<>(
          "workspace",
          OptionType.flag(false),
          "",
          "Treats each package as the root of an npm, pnpm or Yarn workspace, and checks its members.",
          RECORDING);

  /** See {@link Options#includePrivate()}. */
  public static final Option<Boolean> INCLUDE_PRIVATE =
      new Option<>(
          "includePrivate",
          OptionType.flag(false),
          "",
          "Also checks the workspace members that are marked private.",
          RECORDING);

  /** See {@link Options#sources()}. */
  public static final Option<List<String>> SOURCES =
      new Option<>(
          "sources",
          OptionType.texts(),
          "PATH",
          "Fails if one of these source files or folders is newer than the built package.",
          COMPARING);

  /** See {@link Options#hooks()}. */
  public static final Option<Hooks> HOOKS =
      new Option<>(
          "hooks",
          OptionType.hooks(),
          "CLASS",
          "The name of a class that implements dev.apisnapshot.config.Hooks, to edit what is recorded.",
          RECORDING);

  /** See {@link Options#importMap()}. */
  public static final Option<Optional<Path>> IMPORT_MAP =
      new Option<>(
          "importMap",
          OptionType.file(),
          "FILE",
          "A JSON file or HTML page with the import map that resolves the package's imports.",
          LOADING);

  /** See {@link Options#importMapRoots()}. */
  public static final Option<Map<String, Path>> IMPORT_MAP_ROOTS =
      new Option<>(
          "importMapRoots",
          OptionType.pathMap("/lib/=target/lib").byDefault("the map's folder, and WebJars"),
          "URL=DIR",
          "Maps the import map's URLs to folders, such as /lib/=target/lib.",
          LOADING);

  /** See {@link Options#extensionRuntime()}. */
  public static final Option<String> EXTENSION_RUNTIME =
      new Option<>(
          "extensionRuntime",
          OptionType.text(".snapshot.js"),
          "EXT",
          "The file extension of runtime snapshots.",
          RECORDING);

  /** See {@link Options#extensionDts()}. */
  public static final Option<String> EXTENSION_DTS =
      new Option<>(
          "extensionDts",
          OptionType.text(".snapshot.d.ts"),
          "EXT",
          "The file extension of declaration snapshots.",
          RECORDING);

  /** See {@link Options#cache()}. */
  public static final Option<Boolean> CACHE =
      new Option<>(
          "cache",
          OptionType.flag(true),
          "",
          "Reuses earlier results for files that have not changed.",
          LOADING);

  private final String name;
  private final OptionType<T> type;
  private final String valueLabel;
  private final String help;
  private final Set<CommandKind> commands;
  private final Set<Trait> traits;

  private Option(
      String name,
      OptionType<T> type,
      String valueLabel,
      String help,
      Set<CommandKind> commands,
      Trait... traits) {
    this.name = name;
    this.type = type;
    this.valueLabel = valueLabel;
    this.help = help;
    this.commands = commands;
    this.traits = Set.of(traits);
    ALL.add(this);
  }

  /** Returns every option, in the order in which help lists them. */
  public static List<Option<?>> all() {
    return List.copyOf(ALL);
  }

  /**
   * Returns the option of a name in camel, kebab or snake case.
   *
   * @throws ApiSnapshotException if there is none; it names the nearest
   */
  public static Option<?> named(String name) {
    return OptionNames.find(name, ALL);
  }

  /** Returns the name in camel case. */
  public String name() {
    return name;
  }

  /** Returns how a value is written. */
  public Shape shape() {
    return type.shape();
  }

  /** Returns the word that stands for a value in help, such as {@code DIR}; a flag has none. */
  public String valueLabel() {
    return valueLabel;
  }

  /** Returns what the option does, in a sentence or two. */
  public String help() {
    return help;
  }

  /** Returns the default as help shows it; empty if that is no value or an empty list or map. */
  public String defaultText() {
    return type.fallbackText();
  }

  /** Returns whether the option has an effect on a command. */
  public boolean appliesTo(CommandKind command) {
    return commands.contains(command);
  }

  /**
   * Returns whether the option affects what is read from a package, so that changing it invalidates
   * cached results.
   */
  public boolean affectsExtraction() {
    return !traits.contains(Trait.AFTER_EXTRACTION);
  }

  /**
   * Returns whether the option is meant for one run, so that api-snapshot.yaml cannot turn it on.
   */
  public boolean isForOneRun() {
    return traits.contains(Trait.FOR_ONE_RUN);
  }

  /**
   * Returns whether plugins and the command line should offer the option. If not, users set it in
   * api-snapshot.yaml.
   */
  public boolean isOffered() {
    return !traits.contains(Trait.FOR_THE_FILE);
  }

  OptionType<T> type() {
    return type;
  }

  @Override
  public String toString() {
    return name;
  }
}
