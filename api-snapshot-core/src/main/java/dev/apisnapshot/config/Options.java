package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Bump;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The immutable settings of a run. Equal options describe the same run. {@link Option} has the
 * defaults.
 *
 * <pre>{@code
 * Options options = Options.builder().packages(Path.of("src/main/js")).build();
 * }</pre>
 */
public final class Options {
  private static final ProgressListener SILENT = (packageName, done, total) -> {};

  private final Path cwd;

  /** As they were set, so that their paths follow when a copy gets another {@link #cwd()}. */
  private final Map<Option<?>, Object> given;

  private final Map<Option<?>, Object> resolved = new HashMap<>();
  private final Hooks hooks;
  private final Map<String, String> hostEnvironment;
  private final Map<String, String> systemProperties;
  private final ProgressListener progress;
  private final String acceptCommand;
  private final @Nullable Function<String, Path> artifactResolver;

  private Options(Builder builder, OptionRules rules) {
    cwd = builder.cwd.toAbsolutePath().normalize();
    given = Map.copyOf(builder.given);
    for (Option<?> option : Option.all()) {
      resolved.put(option, resolve(option));
    }
    hostEnvironment = builder.hostEnvironment;
    systemProperties = builder.systemProperties;
    progress = builder.progress;
    acceptCommand = builder.acceptCommand;
    artifactResolver = builder.artifactResolver;
    hooks =
        builder.createdHooks != null
            ? builder.createdHooks
            : rules.create(valueIn(resolved, Option.HOOKS), valueIn(resolved, Option.CLASS_PATH));
  }

  private <T> T resolve(Option<T> option) {
    return option.type().resolve().apply(valueIn(given, option), cwd);
  }

  @SuppressWarnings("unchecked") // Builder.set takes only a value of the option's type.
  private static <T> T valueIn(Map<Option<?>, Object> values, Option<T> option) {
    return (T) values.getOrDefault(option, option.type().fallback());
  }

  /**
   * Returns a builder with every option at its default. It does not read api-snapshot.yaml; {@code
   * ApiSnapshots.optionsIn} does.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder().cwd(cwd).progress(progress).artifactResolver(artifactResolver);
    builder.given.putAll(given);
    builder.createdHooks = hooks;
    builder.acceptCommand = acceptCommand;
    builder.hostEnvironment = hostEnvironment;
    builder.systemProperties = systemProperties;
    return builder;
  }

  /** Returns an option's value, with its paths made absolute. */
  public <T> T get(Option<T> option) {
    return valueIn(option.equals(Option.HOOKS) ? Map.of(option, hooks) : resolved, option);
  }

  /** Returns whether an option was set, even if to its default. */
  public boolean isSet(Option<?> option) {
    return given.containsKey(option);
  }

  /** Returns the folder that relative paths start from; by default the working folder. */
  public Path cwd() {
    return cwd;
  }

  /**
   * Returns the absolute folders or archives of the packages, and {@linkplain PackageArgument class
   * path locations} as given; by default {@link #cwd()}.
   */
  public List<Path> packages() {
    return get(Option.PACKAGES);
  }

  /**
   * Returns the folder for the snapshots, in which <code>{package}</code> is the package's name; by
   * default <code>__snapshots__/{package}</code>.
   */
  public String outputDir() {
    return get(Option.OUTPUT_DIR);
  }

  /** Returns the file extension of runtime snapshots. */
  public String extensionRuntime() {
    return get(Option.EXTENSION_RUNTIME);
  }

  /** Returns the file extension of declaration snapshots. */
  public String extensionDts() {
    return get(Option.EXTENSION_DTS);
  }

  /** Returns whether parameters are recorded by position instead of by name. */
  public boolean omitArgumentNames() {
    return get(Option.OMIT_ARGUMENT_NAMES);
  }

  /** Returns whether constants are recorded by their type instead of their value. */
  public boolean typeWidening() {
    return get(Option.TYPE_WIDENING);
  }

  /** Returns the kinds of snapshot to check. */
  public Set<Surface> surfaces() {
    return get(Option.SURFACES);
  }

  /** Returns the subpath patterns that choose entry points. A star also matches slashes. */
  public List<String> include() {
    return get(Option.INCLUDE);
  }

  /** Returns the subpath patterns of the entry points to skip. */
  public List<String> exclude() {
    return get(Option.EXCLUDE);
  }

  /**
   * Returns the exports and members that are neither recorded nor compared. A dot separates an
   * export from its member, and a star matches any text within one name. A snapshot that loses a
   * name is printed anew: it keeps what a {@code rewrite} hook changed in the API, but not that
   * hook's comments or layout.
   */
  public List<String> ignore() {
    return get(Option.IGNORE);
  }

  /** Returns the files that are entry points, by subpath, as paths from the package's root. */
  public Map<String, String> entries() {
    return get(Option.ENTRIES);
  }

  /** Returns the further conditions in package.json's exports to check, such as {@code deno}. */
  public List<String> conditions() {
    return get(Option.CONDITIONS);
  }

  /** Returns how many levels of nested members a runtime snapshot lists. */
  public int memberDepth() {
    return get(Option.MEMBER_DEPTH);
  }

  /** Returns the dependencies to replace with a placeholder, whether or not they are installed. */
  public List<String> external() {
    return get(Option.EXTERNAL);
  }

  /** Returns the dependencies whose types are recorded as the package's own. */
  public List<String> bundled() {
    return get(Option.BUNDLED);
  }

  /** Returns the environment variables that a package sees while it loads. */
  public Map<String, String> env() {
    return get(Option.ENV);
  }

  /** Returns how long one entry may take to load. */
  public Duration timeout() {
    return get(Option.TIMEOUT);
  }

  /** Returns which of a package's files are loaded. */
  public ImportMode importMode() {
    return get(Option.IMPORT_MODE);
  }

  /**
   * Returns the function that finds a built file's source under {@link ImportMode#SRC}. It is given
   * each path or pattern that package.json names, such as {@code dist/x.mjs}, and returns its
   * argument to keep the default.
   */
  public UnaryOperator<String> resolveSourcePath() {
    return get(Option.RESOLVE_SOURCE_PATH);
  }

  /**
   * Returns whether the check fails, instead of warning, when the scripts and their .d.ts files
   * disagree.
   */
  public boolean strict() {
    return get(Option.STRICT);
  }

  /** Returns the file for the HTML report, if one is wanted. */
  public Optional<Path> report() {
    return get(Option.REPORT);
  }

  /** Returns whether the results of earlier runs may be reused. */
  public boolean cache() {
    return get(Option.CACHE);
  }

  /** Returns the jars and folders that hold WebJars; if none, the running program's are used. */
  public List<Path> classPath() {
    return get(Option.CLASS_PATH);
  }

  /** Returns whether {@link #packages()} are the roots of workspaces, whose members are checked. */
  public boolean workspace() {
    return get(Option.WORKSPACE);
  }

  /** Returns whether the private members of a workspace are checked too. */
  public boolean includePrivate() {
    return get(Option.INCLUDE_PRIVATE);
  }

  /**
   * Returns the source files and folders that must not be newer than the built package. They are
   * relative to the package's root.
   */
  public List<String> sources() {
    return get(Option.SOURCES);
  }

  /** Returns the JSON file or HTML page whose import map resolves imports while a package loads. */
  public Optional<Path> importMap() {
    return get(Option.IMPORT_MAP);
  }

  /** Returns, by URL prefix, the folder or {@code classpath:} location that is served there. */
  public Map<String, Path> importMapRoots() {
    return get(Option.IMPORT_MAP_ROOTS);
  }

  /**
   * Returns whether changes are accepted. {@code UPDATE_SNAPSHOT} or the property {@code
   * snapshot.update} can turn that on as well.
   */
  public boolean update() {
    return get(Option.UPDATE);
  }

  /** Returns whether an update that would accept a major change fails instead. */
  public boolean guardBreaking() {
    return get(Option.GUARD_BREAKING);
  }

  /**
   * Returns whether an update may accept breaking changes despite {@link #guardBreaking()}. The
   * property {@code snapshot.allowBreaking} can allow that as well.
   */
  public boolean allowBreaking() {
    return get(Option.ALLOW_BREAKING);
  }

  /** Returns the smallest change that fails the check. */
  public FailOn failOn() {
    return get(Option.FAIL_ON);
  }

  /** Returns whose code must break for a change to be major. */
  public Protect protect() {
    return get(Option.PROTECT);
  }

  /**
   * Returns the version bumps that override those of the rules, by rule id. They also override
   * {@link #protect()}.
   */
  public Map<String, Bump> rules() {
    return get(Option.RULES);
  }

  /** Returns the breaking changes that were accepted, each with its reason. */
  public List<AcceptedChange> accepted() {
    return get(Option.ACCEPTED);
  }

  /**
   * Returns the reason with which this run adds the breaks that it finds to api-snapshot.yaml in
   * {@link #cwd()}; {@code snapshot.accept} may give one too.
   */
  public Optional<String> accept() {
    return get(Option.ACCEPT);
  }

  /** Returns the command that a failure message suggests for setting {@link #accept()}. */
  public String acceptCommand() {
    return acceptCommand;
  }

  /**
   * Returns the variables in which {@code CI} and {@code UPDATE_SNAPSHOT} are looked up; by default
   * this process's environment.
   */
  public Map<String, String> hostEnvironment() {
    return hostEnvironment;
  }

  /**
   * Returns the properties in which {@code snapshot.update}, {@code snapshot.accept} and {@code
   * snapshot.allowBreaking} are looked up; by default this JVM's system properties.
   */
  public Map<String, String> systemProperties() {
    return systemProperties;
  }

  /** Returns the code that edits what is recorded. */
  public Hooks hooks() {
    return get(Option.HOOKS);
  }

  /** Returns the listener for the run's progress. */
  public ProgressListener progress() {
    return progress;
  }

  /**
   * Returns the function that fetches a jar that a run turns out to need, such as the TypeScript
   * compiler. It is given {@code groupId:artifactId:version}, on any thread, and returns the jar's
   * path or throws. It is not asked for what the project or {@link #classPath()} has.
   */
  public Optional<Function<String, Path>> artifactResolver() {
    return Optional.ofNullable(artifactResolver);
  }

  private List<Object> settings() {
    return List.of(cwd, resolved, hostEnvironment, systemProperties);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that && settings().equals(that.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** Collects options. Each method replaces what was set before. */
  public static final class Builder {
    private final Map<Option<?>, Object> given = new HashMap<>();

    /** What the user wrote for some of them, which an error points to. */
    private final Map<Option<?>, OptionValue> written = new HashMap<>();

    private @Nullable Hooks createdHooks;
    private Path cwd = Path.of("");
    private Map<String, String> hostEnvironment = System.getenv();
    private Map<String, String> systemProperties = currentSystemProperties();
    private ProgressListener progress = SILENT;
    private String acceptCommand =
        "run again with accept(\"REASON\") on the builder from ApiSnapshots.optionsIn";
    private @Nullable Function<String, Path> artifactResolver;

    private Builder() {}

    private static Map<String, String> currentSystemProperties() {
      Properties properties = System.getProperties();
      Map<String, String> ours = new HashMap<>();
      for (String name : properties.stringPropertyNames()) {
        if (name.startsWith("snapshot.")) {
          ours.put(name, properties.getProperty(name, ""));
        }
      }
      return Map.copyOf(ours);
    }

    /** Returns whether an option was set, even if to its default. */
    public boolean isSet(Option<?> option) {
      return given.containsKey(option);
    }

    /** Sets any option. */
    public <T> Builder set(Option<T> option, T value) {
      given.put(option, option.type().copy().apply(value));
      written.remove(option);
      if (option.equals(Option.HOOKS)) {
        createdHooks = null;
      }
      return this;
    }

    /**
     * Sets an option from text. Names are in camel or kebab case, lists are separated by commas,
     * maps are lists of {@code key=value}, and the timeout is in seconds.
     *
     * @throws ApiSnapshotException if there is no such option or the value does not fit it
     */
    public Builder set(String name, String value) {
      return read(Option.named(name), OptionValue.of(value));
    }

    /**
     * Sets an option from what a user wrote.
     *
     * @throws ApiSnapshotException if the value does not fit it
     */
    public <T> Builder read(Option<T> option, OptionValue value) {
      OptionValue named = value.named(option.name());
      set(option, option.type().read().apply(named));
      written.put(option, named);
      OptionRules.checkFileMaySet(option, named);
      return this;
    }

    /** Sets {@link Options#cwd()}. */
    public Builder cwd(Path cwd) {
      this.cwd = cwd;
      return this;
    }

    /** Sets {@link Options#packages()}. */
    public Builder packages(List<Path> packages) {
      return set(Option.PACKAGES, packages);
    }

    /** Sets {@link Options#packages()}. */
    public Builder packages(Path... packages) {
      return packages(Arrays.asList(packages));
    }

    /** Sets {@link Options#outputDir()}. */
    public Builder outputDir(String outputDir) {
      return set(Option.OUTPUT_DIR, outputDir);
    }

    /** Sets {@link Options#extensionRuntime()}. */
    public Builder extensionRuntime(String extensionRuntime) {
      return set(Option.EXTENSION_RUNTIME, extensionRuntime);
    }

    /** Sets {@link Options#extensionDts()}. */
    public Builder extensionDts(String extensionDts) {
      return set(Option.EXTENSION_DTS, extensionDts);
    }

    /** Sets {@link Options#omitArgumentNames()}. */
    public Builder omitArgumentNames(boolean omitArgumentNames) {
      return set(Option.OMIT_ARGUMENT_NAMES, omitArgumentNames);
    }

    /** Sets {@link Options#typeWidening()}. */
    public Builder typeWidening(boolean typeWidening) {
      return set(Option.TYPE_WIDENING, typeWidening);
    }

    /** Sets {@link Options#surfaces()}. */
    public Builder surfaces(Set<Surface> surfaces) {
      return set(Option.SURFACES, surfaces);
    }

    /** Sets {@link Options#include()}. */
    public Builder include(List<String> include) {
      return set(Option.INCLUDE, include);
    }

    /** Sets {@link Options#exclude()}. */
    public Builder exclude(List<String> exclude) {
      return set(Option.EXCLUDE, exclude);
    }

    /** Sets {@link Options#ignore()}. */
    public Builder ignore(List<String> ignore) {
      return set(Option.IGNORE, ignore);
    }

    /** Sets {@link Options#entries()}. */
    public Builder entries(Map<String, String> entries) {
      return set(Option.ENTRIES, entries);
    }

    /** Sets {@link Options#conditions()}. */
    public Builder conditions(List<String> conditions) {
      return set(Option.CONDITIONS, conditions);
    }

    /** Sets {@link Options#memberDepth()}. */
    public Builder memberDepth(int memberDepth) {
      return set(Option.MEMBER_DEPTH, memberDepth);
    }

    /** Sets {@link Options#external()}. */
    public Builder external(List<String> external) {
      return set(Option.EXTERNAL, external);
    }

    /** Sets {@link Options#bundled()}. */
    public Builder bundled(List<String> bundled) {
      return set(Option.BUNDLED, bundled);
    }

    /** Sets {@link Options#env()}. */
    public Builder env(Map<String, String> env) {
      return set(Option.ENV, env);
    }

    /** Sets {@link Options#timeout()}. */
    public Builder timeout(Duration timeout) {
      return set(Option.TIMEOUT, timeout);
    }

    /** Sets {@link Options#importMode()}. */
    public Builder importMode(ImportMode importMode) {
      return set(Option.IMPORT_MODE, importMode);
    }

    /** Sets {@link Options#resolveSourcePath()}. As text, it is pairs of {@code built=source}. */
    public Builder resolveSourcePath(UnaryOperator<String> resolveSourcePath) {
      return set(Option.RESOLVE_SOURCE_PATH, resolveSourcePath);
    }

    /** Sets {@link Options#strict()}. */
    public Builder strict(boolean strict) {
      return set(Option.STRICT, strict);
    }

    /** Sets {@link Options#report()}; null asks for none. */
    public Builder report(@Nullable Path report) {
      return set(Option.REPORT, Optional.ofNullable(report));
    }

    /** Sets {@link Options#cache()}. */
    public Builder cache(boolean cache) {
      return set(Option.CACHE, cache);
    }

    /** Sets {@link Options#classPath()}. */
    public Builder classPath(List<Path> classPath) {
      return set(Option.CLASS_PATH, classPath);
    }

    /** Sets {@link Options#workspace()}. */
    public Builder workspace(boolean workspace) {
      return set(Option.WORKSPACE, workspace);
    }

    /** Sets {@link Options#includePrivate()}. */
    public Builder includePrivate(boolean includePrivate) {
      return set(Option.INCLUDE_PRIVATE, includePrivate);
    }

    /** Sets {@link Options#sources()}. */
    public Builder sources(List<String> sources) {
      return set(Option.SOURCES, sources);
    }

    /** Sets {@link Options#importMap()}; null for none. */
    public Builder importMap(@Nullable Path importMap) {
      return set(Option.IMPORT_MAP, Optional.ofNullable(importMap));
    }

    /** Sets {@link Options#importMapRoots()}. */
    public Builder importMapRoots(Map<String, Path> importMapRoots) {
      return set(Option.IMPORT_MAP_ROOTS, importMapRoots);
    }

    /** Sets {@link Options#update()}. */
    public Builder update(boolean update) {
      return set(Option.UPDATE, update);
    }

    /** Sets {@link Options#guardBreaking()}. */
    public Builder guardBreaking(boolean guardBreaking) {
      return set(Option.GUARD_BREAKING, guardBreaking);
    }

    /** Sets {@link Options#allowBreaking()}. */
    public Builder allowBreaking(boolean allowBreaking) {
      return set(Option.ALLOW_BREAKING, allowBreaking);
    }

    /** Sets {@link Options#failOn()}. */
    public Builder failOn(FailOn failOn) {
      return set(Option.FAIL_ON, failOn);
    }

    /** Sets {@link Options#protect()}. */
    public Builder protect(Protect protect) {
      return set(Option.PROTECT, protect);
    }

    /** Sets {@link Options#rules()}. */
    public Builder rules(Map<String, Bump> rules) {
      return set(Option.RULES, rules);
    }

    /** Sets {@link Options#accepted()}. */
    public Builder accepted(List<AcceptedChange> accepted) {
      return set(Option.ACCEPTED, accepted);
    }

    /**
     * Sets {@link Options#accept()}.
     *
     * @throws ApiSnapshotException if the reason is empty
     */
    public Builder accept(String reason) {
      return read(Option.ACCEPT, OptionValue.of(reason));
    }

    /** Sets {@link Options#acceptCommand()}. */
    public Builder acceptCommand(String acceptCommand) {
      this.acceptCommand = acceptCommand;
      return this;
    }

    /** Sets {@link Options#hostEnvironment()}. */
    public Builder hostEnvironment(Map<String, String> hostEnvironment) {
      this.hostEnvironment = Collections.unmodifiableMap(new LinkedHashMap<>(hostEnvironment));
      return this;
    }

    /** Sets {@link Options#systemProperties()}. */
    public Builder systemProperties(Map<String, String> systemProperties) {
      this.systemProperties = Collections.unmodifiableMap(new LinkedHashMap<>(systemProperties));
      return this;
    }

    /** Sets {@link Options#hooks()}. As text, they are the name of a class. */
    public Builder hooks(Hooks hooks) {
      return set(Option.HOOKS, hooks);
    }

    /** Sets {@link Options#artifactResolver()}; null for none. */
    public Builder artifactResolver(@Nullable Function<String, Path> artifactResolver) {
      this.artifactResolver = artifactResolver;
      return this;
    }

    /** Sets {@link Options#progress()}. */
    public Builder progress(ProgressListener progress) {
      this.progress = progress;
      return this;
    }

    /**
     * Returns the options.
     *
     * @throws ApiSnapshotException if a value cannot be used
     */
    public Options build() {
      OptionRules rules = new OptionRules(written);
      Options options = new Options(this, rules);
      rules.check(options);
      return options;
    }
  }
}
