package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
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
 * The immutable settings of a run. Two that are equal ask for the same run. Unless its accessor
 * says otherwise, a flag is off and a list or map is empty by default.
 *
 * <pre>{@code
 * Options options = Options.builder().packages(Path.of("src/main/js")).build();
 * }</pre>
 */
public final class Options {
  private static final ProgressListener SILENT = (packageName, done, total) -> {};

  private final Path cwd;
  private final List<Path> packages;
  private final String outputDir;
  private final String extensionRuntime;
  private final String extensionDts;
  private final boolean omitArgumentNames;
  private final boolean typeWidening;
  private final Set<Surface> surfaces;
  private final List<String> include;
  private final List<String> exclude;
  private final Map<String, String> entries;
  private final List<String> conditions;
  private final int memberDepth;
  private final List<String> external;
  private final Map<String, String> env;
  private final Duration timeout;
  private final ImportMode importMode;
  private final UnaryOperator<String> resolveSourcePath;
  private final boolean strict;
  private final @Nullable Path report;
  private final boolean cache;
  private final boolean update;
  private final boolean guardBreaking;
  private final boolean allowBreaking;
  private final FailOn failOn;
  private final List<String> sources;
  private final boolean includePrivate;
  private final boolean workspace;
  private final List<Path> classPath;
  private final @Nullable Path importMap;
  private final Map<String, Path> importMapRoots;
  private final Map<String, String> hostEnvironment;
  private final Map<String, String> systemProperties;
  private final ProgressListener progress;
  private final @Nullable Function<String, Path> artifactResolver;
  private final Hooks hooks;
  private final @Nullable String hooksClass;

  private Options(Builder builder) {
    cwd = builder.cwd.toAbsolutePath().normalize();
    packages = builder.packages;
    outputDir = builder.outputDir;
    extensionRuntime = builder.extensionRuntime;
    extensionDts = builder.extensionDts;
    omitArgumentNames = builder.omitArgumentNames;
    typeWidening = builder.typeWidening;
    surfaces = Collections.unmodifiableSet(EnumSet.copyOf(builder.surfaces));
    include = builder.include;
    exclude = builder.exclude;
    entries = builder.entries;
    conditions = builder.conditions;
    memberDepth = builder.memberDepth;
    external = builder.external;
    env = builder.env;
    timeout = builder.timeout;
    importMode = builder.importMode;
    resolveSourcePath = builder.resolveSourcePath;
    strict = builder.strict;
    report = builder.report;
    cache = builder.cache;
    update = builder.update;
    guardBreaking = builder.guardBreaking;
    allowBreaking = builder.allowBreaking;
    failOn = builder.failOn;
    sources = builder.sources;
    includePrivate = builder.includePrivate;
    workspace = builder.workspace;
    classPath = builder.classPath;
    importMap = builder.importMap;
    importMapRoots = builder.importMapRoots;
    hostEnvironment = builder.hostEnvironment;
    systemProperties = builder.systemProperties;
    progress = builder.progress;
    artifactResolver = builder.artifactResolver;
    hooksClass = builder.hooksClass;
    hooks =
        hooksClass != null && builder.hooks.equals(Hooks.NONE)
            ? HooksClass.instantiate(hooksClass, classPath())
            : builder.hooks;
  }

  /** Returns a builder with every option at its default. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    return builder()
        .cwd(cwd)
        .packages(packages)
        .outputDir(outputDir)
        .extensionRuntime(extensionRuntime)
        .extensionDts(extensionDts)
        .omitArgumentNames(omitArgumentNames)
        .typeWidening(typeWidening)
        .surfaces(surfaces)
        .include(include)
        .exclude(exclude)
        .entries(entries)
        .conditions(conditions)
        .memberDepth(memberDepth)
        .external(external)
        .env(env)
        .timeout(timeout)
        .importMode(importMode)
        .resolveSourcePath(resolveSourcePath)
        .strict(strict)
        .report(report)
        .cache(cache)
        .update(update)
        .guardBreaking(guardBreaking)
        .allowBreaking(allowBreaking)
        .failOn(failOn)
        .sources(sources)
        .includePrivate(includePrivate)
        .workspace(workspace)
        .classPath(classPath)
        .importMap(importMap)
        .importMapRoots(importMapRoots)
        .hostEnvironment(hostEnvironment)
        .systemProperties(systemProperties)
        .progress(progress)
        .artifactResolver(artifactResolver)
        .hooks(hooks, hooksClass);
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
    return packages.isEmpty() ? List.of(cwd) : packages.stream().map(this::fromCwd).toList();
  }

  /**
   * Returns the folder for the snapshots, in which <code>{package}</code> is the package's name; by
   * default <code>__snapshots__/{package}</code>.
   */
  public String outputDir() {
    return outputDir;
  }

  /** Returns how the names of runtime snapshots end; by default {@code .snapshot.js}. */
  public String extensionRuntime() {
    return extensionRuntime;
  }

  /** Returns how the names of declaration snapshots end; by default {@code .snapshot.d.ts}. */
  public String extensionDts() {
    return extensionDts;
  }

  /** Returns whether parameters are numbered instead of named; by default true. */
  public boolean omitArgumentNames() {
    return omitArgumentNames;
  }

  /**
   * Returns whether constants are recorded by their type instead of their value; by default true.
   */
  public boolean typeWidening() {
    return typeWidening;
  }

  /** Returns the surfaces to check; by default runtime and types. */
  public Set<Surface> surfaces() {
    return surfaces;
  }

  /** Returns the globs over subpaths that choose entries; {@code *} crosses {@code /}. */
  public List<String> include() {
    return include;
  }

  /** Returns the globs over subpaths that leave entries out. */
  public List<String> exclude() {
    return exclude;
  }

  /** Returns the files that are entry points, by subpath, as paths from the package's root. */
  public Map<String, String> entries() {
    return entries;
  }

  /** Returns the export conditions that are each checked as a further loader. */
  public List<String> conditions() {
    return conditions;
  }

  /** Returns how many levels of members a runtime snapshot lists; by default 1. */
  public int memberDepth() {
    return memberDepth;
  }

  /** Returns the dependencies that are not installed and get an inert stand-in. */
  public List<String> external() {
    return external;
  }

  /** Returns what {@code process.env} holds while a package loads. */
  public Map<String, String> env() {
    return env;
  }

  /** Returns how long one entry may take to load; by default 60 seconds. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns which of a package's files are loaded; by default the built ones. */
  public ImportMode importMode() {
    return importMode;
  }

  /**
   * Returns what finds a built file's source under {@link ImportMode#SRC}. It is given each path or
   * pattern that package.json names, such as {@code dist/x.mjs}, and returns its argument to keep
   * the default.
   */
  public UnaryOperator<String> resolveSourcePath() {
    return resolveSourcePath;
  }

  /** Returns whether scripts and declarations that disagree fail the check, instead of warning. */
  public boolean strict() {
    return strict;
  }

  /** Returns the file for the HTML report, if one is wanted. */
  public Optional<Path> report() {
    return Optional.ofNullable(report).map(this::fromCwd);
  }

  /** Returns whether the results of earlier runs may be reused; by default true. */
  public boolean cache() {
    return cache;
  }

  /** Returns the jars and folders that hold WebJars; if none, the running program's are used. */
  public List<Path> classPath() {
    return classPath.stream().map(this::fromCwd).toList();
  }

  /** Returns whether {@link #packages()} are the roots of workspaces, whose members are checked. */
  public boolean workspace() {
    return workspace;
  }

  /** Returns whether the private members of a workspace are checked too. */
  public boolean includePrivate() {
    return includePrivate;
  }

  /**
   * Returns the folders and files, from a package's root, that must not be newer than its build.
   */
  public List<String> sources() {
    return sources;
  }

  /** Returns the JSON file or HTML page whose import map resolves imports while a package loads. */
  public Optional<Path> importMap() {
    return Optional.ofNullable(importMap).map(this::fromCwd);
  }

  /** Returns, by URL prefix, the folder or {@code classpath:} location that is served there. */
  public Map<String, Path> importMapRoots() {
    Map<String, Path> roots = new LinkedHashMap<>(importMapRoots);
    roots.replaceAll((url, place) -> fromCwd(place));
    return Collections.unmodifiableMap(roots);
  }

  /** Returns whether this option asks to accept changes; the environment may ask too. */
  public boolean update() {
    return update;
  }

  /** Returns whether an update that would accept a major change fails instead. */
  public boolean guardBreaking() {
    return guardBreaking;
  }

  /** Returns whether {@link #guardBreaking()} is lifted; {@code snapshot.allowBreaking} may too. */
  public boolean allowBreaking() {
    return allowBreaking;
  }

  /** Returns the least drift that fails; by default any. */
  public FailOn failOn() {
    return failOn;
  }

  /**
   * Returns where {@code CI} and {@code UPDATE_SNAPSHOT} are looked up; by default this process's
   * environment.
   */
  public Map<String, String> hostEnvironment() {
    return hostEnvironment;
  }

  /**
   * Returns where {@code snapshot.update} is looked up; by default this JVM's system properties.
   */
  public Map<String, String> systemProperties() {
    return systemProperties;
  }

  /** Returns the code that shapes what is recorded. */
  public Hooks hooks() {
    return hooks;
  }

  /** Returns who hears how far the run has come. */
  public ProgressListener progress() {
    return progress;
  }

  /**
   * Returns what fetches a jar that a run turns out to need, such as the TypeScript compiler. It is
   * given {@code groupId:artifactId:version}, on any thread, and returns the jar's path or throws.
   * It is not asked for what the project or {@link #classPath()} has.
   */
  public Optional<Function<String, Path>> artifactResolver() {
    return Optional.ofNullable(artifactResolver);
  }

  private Path fromCwd(Path path) {
    if (PackageArgument.classPathLocation(path).isPresent()) {
      return path;
    }
    boolean sameFileSystem = path.getFileSystem().equals(cwd.getFileSystem());
    return (sameFileSystem ? cwd.resolve(path) : path.toAbsolutePath()).normalize();
  }

  private List<Object> settings() {
    return List.of(
        cwd,
        packages(),
        outputDir,
        extensionRuntime,
        extensionDts,
        omitArgumentNames,
        typeWidening,
        surfaces,
        include,
        exclude,
        entries,
        conditions,
        memberDepth,
        external,
        env,
        timeout,
        importMode,
        resolveSourcePath,
        strict,
        report(),
        cache,
        update,
        guardBreaking,
        allowBreaking,
        failOn,
        classPath,
        workspace,
        includePrivate,
        sources,
        hooksClass == null ? hooks : hooksClass,
        importMap(),
        importMapRoots(),
        hostEnvironment,
        systemProperties);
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
    private Path cwd = Path.of("");
    private List<Path> packages = List.of();
    private String outputDir = "__snapshots__/{package}";
    private String extensionRuntime = ".snapshot.js";
    private String extensionDts = ".snapshot.d.ts";
    private boolean omitArgumentNames = true;
    private boolean typeWidening = true;
    private Set<Surface> surfaces = EnumSet.of(Surface.RUNTIME, Surface.TYPES);
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private Map<String, String> entries = Map.of();
    private List<String> conditions = List.of();
    private int memberDepth = 1;
    private List<String> external = List.of();
    private Map<String, String> env = Map.of();
    private Duration timeout = Duration.ofSeconds(60);
    private ImportMode importMode = ImportMode.DIST;
    private UnaryOperator<String> resolveSourcePath = SourcePatterns.NONE;
    private boolean strict = false;
    private @Nullable Path report;
    private boolean cache = true;
    private boolean update = false;
    private boolean guardBreaking = false;
    private boolean allowBreaking = false;
    private FailOn failOn = FailOn.ANY;
    private List<String> sources = List.of();
    private boolean includePrivate = false;
    private boolean workspace = false;
    private List<Path> classPath = List.of();
    private @Nullable Path importMap;
    private Map<String, Path> importMapRoots = Map.of();
    private Map<String, String> hostEnvironment = System.getenv();
    private Map<String, String> systemProperties = currentSystemProperties();
    private ProgressListener progress = SILENT;
    private @Nullable Function<String, Path> artifactResolver;
    private Hooks hooks = Hooks.NONE;
    private @Nullable String hooksClass;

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

    /** Sets {@link Options#cwd()}. */
    public Builder cwd(Path cwd) {
      this.cwd = cwd;
      return this;
    }

    /** Sets {@link Options#packages()}. */
    public Builder packages(List<Path> packages) {
      this.packages = List.copyOf(packages);
      return this;
    }

    /** Sets {@link Options#packages()}. */
    public Builder packages(Path... packages) {
      return packages(Arrays.asList(packages));
    }

    /** Sets {@link Options#outputDir()}. */
    public Builder outputDir(String outputDir) {
      this.outputDir = outputDir;
      return this;
    }

    /** Sets {@link Options#extensionRuntime()}. */
    public Builder extensionRuntime(String extensionRuntime) {
      this.extensionRuntime = extensionRuntime;
      return this;
    }

    /** Sets {@link Options#extensionDts()}. */
    public Builder extensionDts(String extensionDts) {
      this.extensionDts = extensionDts;
      return this;
    }

    /** Sets {@link Options#omitArgumentNames()}. */
    public Builder omitArgumentNames(boolean omitArgumentNames) {
      this.omitArgumentNames = omitArgumentNames;
      return this;
    }

    /** Sets {@link Options#typeWidening()}. */
    public Builder typeWidening(boolean typeWidening) {
      this.typeWidening = typeWidening;
      return this;
    }

    /** Sets {@link Options#surfaces()}. */
    public Builder surfaces(Set<Surface> surfaces) {
      this.surfaces = Set.copyOf(surfaces);
      return this;
    }

    /** Sets {@link Options#include()}. */
    public Builder include(List<String> include) {
      this.include = List.copyOf(include);
      return this;
    }

    /** Sets {@link Options#exclude()}. */
    public Builder exclude(List<String> exclude) {
      this.exclude = List.copyOf(exclude);
      return this;
    }

    /** Sets {@link Options#entries()}. */
    public Builder entries(Map<String, String> entries) {
      this.entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
      return this;
    }

    /** Sets {@link Options#conditions()}. */
    public Builder conditions(List<String> conditions) {
      this.conditions = List.copyOf(conditions);
      return this;
    }

    /** Sets {@link Options#memberDepth()}. */
    public Builder memberDepth(int memberDepth) {
      this.memberDepth = memberDepth;
      return this;
    }

    /** Sets {@link Options#external()}. */
    public Builder external(List<String> external) {
      this.external = List.copyOf(external);
      return this;
    }

    /** Sets {@link Options#env()}. */
    public Builder env(Map<String, String> env) {
      this.env = Collections.unmodifiableMap(new LinkedHashMap<>(env));
      return this;
    }

    /** Sets {@link Options#timeout()}. */
    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    /** Sets {@link Options#importMode()}. */
    public Builder importMode(ImportMode importMode) {
      this.importMode = importMode;
      return this;
    }

    /** Sets {@link Options#resolveSourcePath()}. As text, it is pairs of {@code built=source}. */
    public Builder resolveSourcePath(UnaryOperator<String> resolveSourcePath) {
      this.resolveSourcePath = resolveSourcePath;
      return this;
    }

    /** Sets {@link Options#strict()}. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /** Sets {@link Options#report()}; null asks for none. */
    public Builder report(@Nullable Path report) {
      this.report = report;
      return this;
    }

    /** Sets {@link Options#cache()}. */
    public Builder cache(boolean cache) {
      this.cache = cache;
      return this;
    }

    /** Sets {@link Options#classPath()}. */
    public Builder classPath(List<Path> classPath) {
      this.classPath = List.copyOf(classPath);
      return this;
    }

    /** Sets {@link Options#workspace()}. */
    public Builder workspace(boolean workspace) {
      this.workspace = workspace;
      return this;
    }

    /** Sets {@link Options#includePrivate()}. */
    public Builder includePrivate(boolean includePrivate) {
      this.includePrivate = includePrivate;
      return this;
    }

    /** Sets {@link Options#sources()}. */
    public Builder sources(List<String> sources) {
      this.sources = List.copyOf(sources);
      return this;
    }

    /** Sets {@link Options#importMap()}; null for none. */
    public Builder importMap(@Nullable Path importMap) {
      this.importMap = importMap;
      return this;
    }

    /** Sets {@link Options#importMapRoots()}. */
    public Builder importMapRoots(Map<String, Path> importMapRoots) {
      this.importMapRoots = Collections.unmodifiableMap(new LinkedHashMap<>(importMapRoots));
      return this;
    }

    /** Sets {@link Options#update()}. */
    public Builder update(boolean update) {
      this.update = update;
      return this;
    }

    /** Sets {@link Options#guardBreaking()}. */
    public Builder guardBreaking(boolean guardBreaking) {
      this.guardBreaking = guardBreaking;
      return this;
    }

    /** Sets {@link Options#allowBreaking()}. */
    public Builder allowBreaking(boolean allowBreaking) {
      this.allowBreaking = allowBreaking;
      return this;
    }

    /** Sets {@link Options#failOn()}. */
    public Builder failOn(FailOn failOn) {
      this.failOn = failOn;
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
      return hooks(hooks, null);
    }

    /** Options that name the same class are equal, though each has an instance of its own. */
    Builder hooks(Hooks hooks, @Nullable String hooksClass) {
      this.hooks = hooks;
      this.hooksClass = hooksClass;
      return this;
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
     * Sets an option from text. Names are in camel or kebab case, lists are separated by commas,
     * maps are lists of {@code key=value}, and the timeout is in seconds.
     *
     * @throws ApiSnapshotException if there is no such option or the value does not fit it
     */
    public Builder set(String name, String value) {
      OptionText.apply(this, name, value);
      return this;
    }

    /**
     * Returns the options.
     *
     * @throws ApiSnapshotException if a value cannot be used
     */
    public Options build() {
      OptionRules.requireSurfaces(surfaces);
      Options options = new Options(this);
      OptionRules.check(options);
      return options;
    }
  }
}
